package dev.elapse.report;

import dev.elapse.api.Elapse;
import java.time.Duration;
import java.util.Random;
import mpi.Intracomm;
import mpi.MPI;
import mpi.Request;

/** Programs to report on. The argument names one. A comment at the end of a line lets a test find its number. */
public final class Programs {
    static final String MARKUP = "</script><!--<img src=x.png onerror=\"x\">&amp; \u2028 größe 😀";

    private final Intracomm world = MPI.COMM_WORLD;
    private final int rank = world.Rank();
    private final int size = world.Size();
    private final int next = (rank + 1) % size;
    private final int previous = (rank + size - 1) % size;

    @SuppressWarnings("UnusedVariable") // Only the instructions that fill it matter.
    private double sink;

    public static void main(String[] args) throws InterruptedException {
        String[] own = MPI.Init(args);
        new Programs().run(own[0], own.length > 1 ? Integer.parseInt(own[1]) : 0);
        MPI.Finalize();
    }

    private void run(String name, int number) throws InterruptedException {
        switch (name) {
            case "slow-rank" -> slowRank();
            case "serial-master" -> serialMaster();
            case "tiny-messages" -> tinyMessages();
            case "incast" -> incast();
            case "hot-link" -> hotLink();
            case "relay" -> relay();
            case "large-messages" -> largeMessages();
            case "sleeper" -> Thread.sleep(1); // sleeper
            case "late" -> late(number);
            case "polled" -> polled();
            case "ring" -> ring(number);
            case "many-phases" -> manyPhases(number);
            case "random" -> random(number);
            case "deadlock" -> deadlock(number);
            case "failure" -> failure();
            case "markup" -> markup();
            case "nothing" -> {}
            default -> throw new IllegalArgumentException(name);
        }
    }

    /** The evenly shared work is the longer, so that blaming the longest line would be wrong. */
    private void slowRank() {
        for (int step = 0; step < 3; step++) {
            work(30_000);
            world.Barrier();
            Elapse.phase("uneven", () -> {
                work(rank == 5 ? 20_000 : 2_000);
                world.Barrier(); // slow rank
            });
        }
    }

    private void serialMaster() {
        if (rank == 0) {
            for (int job = 0; job < 4 * (size - 1); job++) {
                int asker = world.Recv(Elapse.NO_DATA, 0, 8, MPI.BYTE, MPI.ANY_SOURCE, 0).source; // master is asked
                work(10_000);
                world.Send(Elapse.NO_DATA, 0, 8, MPI.BYTE, asker, 0); // master answers
            }
        } else {
            for (int job = 0; job < 4; job++) {
                world.Sendrecv(Elapse.NO_DATA, 0, 8, MPI.BYTE, 0, 0, Elapse.NO_DATA, 0, 8, MPI.BYTE, 0, 0);
                work(10_000);
            }
        }
    }

    private void tinyMessages() {
        work(10_000);
        for (int i = 0; i < 500; i++) {
            world.Send(Elapse.NO_DATA, 0, 8, MPI.BYTE, next, 0); // tiny send
        }
        for (int i = 0; i < 500; i++) {
            world.Recv(Elapse.NO_DATA, 0, 8, MPI.BYTE, previous, 0);
        }
    }

    private void incast() {
        if (rank > 0) {
            world.Send(Elapse.NO_DATA, 0, 60_000, MPI.BYTE, 0, 0); // incast
        } else {
            Request[] receives = new Request[size - 1];
            for (int i = 0; i < receives.length; i++) {
                receives[i] = world.Irecv(Elapse.NO_DATA, 0, 60_000, MPI.BYTE, i + 1, 0);
            }
            Request.Waitall(receives); // incast awaited
        }
    }

    /** In a line of nodes, every message crosses the middle link. */
    private void hotLink() {
        if (rank < size / 2) {
            world.Send(Elapse.NO_DATA, 0, 60_000, MPI.BYTE, rank + size / 2, 0); // hot link
        } else {
            world.Recv(Elapse.NO_DATA, 0, 60_000, MPI.BYTE, rank - size / 2, 0);
        }
    }

    private void relay() {
        if (rank > 0) {
            world.Recv(Elapse.NO_DATA, 0, 8, MPI.BYTE, previous, 0);
        }
        if (next > 0) {
            world.Send(Elapse.NO_DATA, 0, 8, MPI.BYTE, next, 0); // relay
        }
    }

    /** Each message waits for the port, but only behind its own sender's. */
    private void largeMessages() {
        Request[] receives = new Request[20];
        for (int i = 0; i < receives.length; i++) {
            receives[i] = world.Irecv(Elapse.NO_DATA, 0, 60_000, MPI.BYTE, previous, 0);
            world.Send(Elapse.NO_DATA, 0, 60_000, MPI.BYTE, next, 0); // large send
        }
        Request.Waitall(receives);
    }

    /** Rank 0 sends at once, to a rank that first computes for 20 us if the message is not of 1,000 bytes. */
    private void late(int bytes) {
        if (rank == 0) {
            world.Send(Elapse.NO_DATA, 0, bytes, MPI.BYTE, 1, 7); // late send
        } else {
            Elapse.compute(Duration.ofNanos(bytes == 1000 ? 0 : 20_000));
            world.Recv(Elapse.NO_DATA, 0, bytes, MPI.BYTE, 0, 7); // late receive
        }
    }

    private void polled() {
        if (rank == 0) {
            world.Send(Elapse.NO_DATA, 0, 1000, MPI.BYTE, 1, 0); // polled send
        } else {
            Request receive = world.Irecv(Elapse.NO_DATA, 0, 1000, MPI.BYTE, 0, 0);
            while (receive.Test() == null) { // polled test
                sink++;
            }
        }
    }

    private void ring(int rounds) {
        for (int round = 0; round < rounds; round++) {
            work(100);
            world.Sendrecv(Elapse.NO_DATA, 0, 8, MPI.BYTE, next, 0, Elapse.NO_DATA, 0, 8, MPI.BYTE, previous, 0);
        }
    }

    private void manyPhases(int phases) {
        for (int phase = 0; phase < phases; phase++) {
            Elapse.phase("step " + phase, () -> ring(1));
        }
    }

    /** All ranks draw the same steps, and their own amounts of work. */
    private void random(int seed) throws InterruptedException {
        Random shared = new Random(seed);
        Random own = new Random(31L * seed + rank);
        for (int step = 0; step < 40; step++) {
            int kind = shared.nextInt(5);
            int shift = 1 + shared.nextInt(size - 1);
            int bytes = 1 << shared.nextInt(19);
            work(own.nextInt(3000));
            Thread.sleep(0, kind == 0 ? own.nextInt(2000) : 0);
            int tag = step;
            Elapse.phase("kind " + kind, () -> exchange(kind, shift, bytes, tag));
        }
    }

    private void exchange(int kind, int shift, int bytes, int tag) {
        Request send = world.Isend(Elapse.NO_DATA, 0, bytes, MPI.BYTE, (rank + shift) % size, tag);
        if (kind == 1) {
            world.Probe(MPI.ANY_SOURCE, tag);
        }
        Request receive = world.Irecv(Elapse.NO_DATA, 0, bytes, MPI.BYTE, (rank + size - shift) % size, tag);
        if (kind == 2) {
            while (receive.Test() == null) {
                work(50);
            }
        } else if (kind == 3) {
            Request.Waitany(new Request[] {receive});
            world.Allreduce(new int[8], 0, new int[8], 0, 8, MPI.INT, MPI.SUM);
        } else {
            receive.Wait();
        }
        send.Wait();
    }

    private void deadlock(int roundsBefore) {
        ring(roundsBefore);
        if (rank < 2) {
            world.Send(Elapse.NO_DATA, 0, 1_000_000, MPI.BYTE, 1 - rank, 3); // head to head
        } else if (rank == 2) {
            world.Recv(Elapse.NO_DATA, 0, 8, MPI.BYTE, 0, 4); // never sent
        }
    }

    private void failure() {
        world.Barrier(); // before the failure
        work(1000);
        if (rank == 1) {
            throw new IllegalStateException(MARKUP);
        }
        world.Barrier();
    }

    private void markup() {
        Elapse.phase(MARKUP, () -> {
            work(rank == 0 ? 100_000 : 10);
            world.Barrier();
        });
    }

    private void work(int steps) {
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            sum += i;
        }
        sink += sum;
    }
}
