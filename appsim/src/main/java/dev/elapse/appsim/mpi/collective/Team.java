package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.appsim.mpi.reduce.Reduction;
import dev.elapse.appsim.rank.Request;
import dev.elapse.core.machine.CollectiveRule;
import dev.elapse.core.machine.Collectives.Algorithm;
import dev.elapse.core.machine.Collectives.Operation;
import dev.elapse.core.time.Rate;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The ranks that an algorithm works among, numbered from 0. Each step takes what is to follow it, and starting one is
 * the last thing that its caller does.
 *
 * @param me this rank's number among them
 */
record Team(Run run, int size, int me, IntUnaryOperator worldRanks) {
    /** How many peers a rank talks to at once in a linear algorithm. */
    static final int BATCH = 32;

    void send(int to, Payload payload, Runnable next) {
        startSend(to, payload);
        run.then(next);
    }

    void receive(int from, Consumer<Payload> next) {
        run.await(run.post(worldRanks.applyAsInt(from)), next);
    }

    void exchange(int to, Payload payload, int from, Consumer<Payload> next) {
        Request receive = run.post(worldRanks.applyAsInt(from));
        startSend(to, payload);
        run.await(receive, next);
    }

    /**
     * Talks to every other member, nearest first and {@code batch} at a time: at distance {@code d} it receives from
     * {@code me - d} and sends to {@code me + d}.
     *
     * @param outgoing gives what to send to a member, or null for no message
     * @param incoming gives what to do with a member's message, or null if none is expected
     */
    void sweep(
            int batch,
            IntFunction<@Nullable Payload> outgoing,
            IntFunction<@Nullable Consumer<Payload>> incoming,
            Runnable next) {
        sweep(1, batch, outgoing, incoming, next);
    }

    private void sweep(
            int start,
            int batch,
            IntFunction<@Nullable Payload> outgoing,
            IntFunction<@Nullable Consumer<Payload>> incoming,
            Runnable next) {
        int end = Math.min(size, start + batch);
        for (int distance = start; distance < end; distance++) {
            Consumer<Payload> taker = incoming.apply(ahead(-distance));
            if (taker != null) {
                receive(ahead(-distance), taker);
            }
        }
        for (int distance = start; distance < end; distance++) {
            Payload payload = outgoing.apply(ahead(distance));
            if (payload != null) {
                startSend(ahead(distance), payload);
            }
        }
        run.then(end == size ? next : () -> sweep(end, batch, outgoing, incoming, next));
    }

    /** Hands a payload from one member to another. The receiver goes on with it, and the rest with their own. */
    void pass(int from, int to, Payload own, Consumer<Payload> next) {
        if (from != to && me == from) {
            send(to, own, () -> next.accept(own));
        } else if (from != to && me == to) {
            receive(from, next);
        } else {
            next.accept(own);
        }
    }

    /** Returns the member so many places further round the ring. */
    int ahead(int distance) {
        return Math.floorMod(me + distance, size);
    }

    /** Returns the same ranks, renumbered so that the root is 0. */
    Team rootedAt(int root) {
        return root == 0 ? this : part(size, ahead(-root), member -> (member + root) % size);
    }

    /** Returns some of the ranks, given each one's number in this team. */
    Team part(int count, int own, IntUnaryOperator members) {
        return new Team(run, count, own, members.andThen(worldRanks));
    }

    boolean isPowerOfTwo() {
        return Integer.bitCount(size) == 1;
    }

    /** Returns the algorithm that the machine names for an operation. */
    Algorithm chosen(Operation operation) {
        CollectiveRule rule = run.rule(operation);
        return rule == null ? run.rank().machine().collectives().algorithm(operation) : rule.algorithm();
    }

    /** Returns the radix that the machine gives the operation's trees within a node, or 0. */
    int radix(Operation operation) {
        CollectiveRule rule = run.rule(operation);
        return rule == null ? 0 : rule.radix();
    }

    /** Returns a reduction that costs what the call's rule says. */
    Reduction priced(Reduction reduction) {
        Rate timePerByte = run.combinePerByte();
        return timePerByte == null
                ? reduction
                : new Reduction(reduction.operator(), reduction.contribution(), timePerByte, reduction.payer());
    }

    private void startSend(int to, Payload payload) {
        run.send(worldRanks.applyAsInt(to), payload);
    }
}
