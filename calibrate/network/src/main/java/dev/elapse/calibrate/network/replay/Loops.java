package dev.elapse.calibrate.network.replay;

import dev.elapse.appsim.mpi.Communicator;
import dev.elapse.appsim.mpi.collective.Movements;
import dev.elapse.appsim.mpi.collective.Plan;
import dev.elapse.appsim.mpi.collective.Reductions;
import dev.elapse.appsim.mpi.data.Blocks;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.data.Types;
import dev.elapse.appsim.mpi.reduce.BuiltIn;
import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.rank.Request;
import dev.elapse.appsim.runtime.NoData;
import dev.elapse.calibrate.network.read.Series;
import java.util.ArrayList;
import java.util.List;

/** One rank's part in a benchmark. A simulation has no noise to average out, so the loops are short. */
record Loops(Series series, Rank rank, Communicator world) {
    private static final int CONTEXT = 1 << 20;
    private static final int TAG = 0;
    private static final int ACKNOWLEDGEMENT_BYTES = 4;

    /** A ring takes some rounds to settle into its rhythm. */
    private static final int RING_ROUNDS = 6;

    private static final int STREAM_ROUNDS = 2;

    /** Returns this rank's time at one size, in picoseconds, as the benchmark would report it. */
    double timePs(int sizeBytes) {
        // Intel's suite starts with two, so that the previous size has no say in when each rank leaves.
        Movements.barrier(world).run();
        Movements.barrier(world).run();
        int pairs = world.size() / 2;
        return switch (series.benchmark()) {
            case PING_PONG -> steadyPs(1, () -> pingPong(sizeBytes)) / 2;
            case STREAM -> steadyPs(STREAM_ROUNDS, () -> stream(sizeBytes, false)) / series.window() / pairs;
            case TWO_WAY_STREAM -> steadyPs(STREAM_ROUNDS, () -> stream(sizeBytes, true)) / series.window() / pairs / 2;
            case SEND_RECEIVE -> steadyPs(RING_ROUNDS, () -> shift(sizeBytes));
            default -> elapsedPs(1, () -> collective(sizeBytes).run());
        };
    }

    /** Times rounds in the middle of a loop, so that the other ranks are as busy as in a long one. */
    private double steadyPs(int rounds, Runnable round) {
        elapsedPs(rounds, round);
        double ps = elapsedPs(rounds, round);
        elapsedPs(1, round);
        return ps;
    }

    private double elapsedPs(int rounds, Runnable round) {
        long startPs = rank.nowPs();
        for (int i = 0; i < rounds; i++) {
            round.run();
        }
        return (double) (rank.nowPs() - startPs) / rounds;
    }

    private void pingPong(int sizeBytes) {
        if (!leads()) {
            rank.receive(CONTEXT, peer(), TAG);
        }
        rank.send(peer(), CONTEXT, TAG, new Envelope(sizeBytes), false);
        if (leads()) {
            rank.receive(CONTEXT, peer(), TAG);
        }
    }

    private void stream(int sizeBytes, boolean bothWays) {
        List<Request> requests = new ArrayList<>();
        for (int i = 0; (bothWays || !leads()) && i < series.window(); i++) {
            requests.add(rank.startReceive(CONTEXT, peer(), TAG));
        }
        for (int i = 0; (bothWays || leads()) && i < series.window(); i++) {
            requests.add(rank.startSend(peer(), CONTEXT, TAG, new Envelope(sizeBytes), false));
        }
        requests.forEach(rank::await);
        if (!bothWays && leads()) {
            rank.receive(CONTEXT, peer(), TAG);
        } else if (!bothWays) {
            rank.send(peer(), CONTEXT, TAG, new Envelope(ACKNOWLEDGEMENT_BYTES), false);
        }
    }

    private void shift(int sizeBytes) {
        int size = world.size();
        rank.exchange(
                CONTEXT, (rank.id() + 1) % size, TAG, new Envelope(sizeBytes), (rank.id() + size - 1) % size, TAG);
    }

    /** Both suites sum floats, and move bytes. */
    private Plan collective(int sizeBytes) {
        Region bytes = Region.of(NoData.INSTANCE, 0, sizeBytes, Types.BYTE);
        Region floats = Region.of(NoData.INSTANCE, 0, Math.ceilDiv(sizeBytes, Float.BYTES), Types.FLOAT);
        Blocks blocks = new Blocks.Even(NoData.INSTANCE, 0, sizeBytes, Types.BYTE);
        return switch (series.benchmark()) {
            case BROADCAST -> Movements.broadcast(world, bytes, 0);
            case GATHER -> Movements.gather(world, bytes, blocks, 0);
            case SCATTER -> Movements.scatter(world, blocks, bytes, 0);
            case REDUCE -> Reductions.reduce(world, floats, () -> floats, BuiltIn.SUM, 0);
            case ALLREDUCE -> Reductions.allreduce(world, floats, floats, BuiltIn.SUM);
            case ALLGATHER -> Movements.allgather(world, bytes, blocks);
            case ALLTOALL -> Movements.alltoall(world, blocks, blocks);
            default -> Movements.barrier(world);
        };
    }

    private boolean leads() {
        return rank.id() < world.size() / 2;
    }

    private int peer() {
        return (rank.id() + world.size() / 2) % world.size();
    }
}
