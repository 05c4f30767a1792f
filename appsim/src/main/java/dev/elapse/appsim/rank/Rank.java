package dev.elapse.appsim.rank;

import dev.elapse.appsim.runtime.Host;
import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.appsim.runtime.RankStopped;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Placement;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What every API is built on. Ranks are those of the whole run, and the API has checked them. Tags are not negative,
 * and a receive or probe may give {@link dev.elapse.appsim.match.Matchable#ANY} as its source or tag, or a mask as its tag. Odd contexts are
 * for the messages inside collectives.
 *
 * <p>Each request ends in exactly one {@link #await} or {@link #release}.
 */
public interface Rank extends Host {
    /** Returns the rank that the calling thread works for. It is good for one API call: see {@link #shared}. */
    static Rank current() {
        return (Rank) RankContext.current().host();
    }

    Machine machine();

    Placement placement();

    /** Returns the state that the API keeps for this rank. */
    @Nullable
    Object session();

    void session(Object session);

    /** Starts a send. A synchronous one uses a rendezvous whatever its size. */
    Request startSend(int destination, int context, int tag, Envelope envelope, boolean synchronous);

    Request startReceive(int context, int source, int tag);

    /** Waits for a request and completes it. Returns what it received, or null for a send or a cancelled receive. */
    @Nullable
    Envelope await(Request request);

    /** Gives a request up without waiting. The send or receive still takes place. */
    void release(Request request);

    /** Polls once and says which requests are complete. Those that the caller takes, it must still await. */
    boolean[] test(Request... requests);

    /** Waits until at least one of the requests is complete, then answers as {@link #test} does. */
    boolean[] awaitAny(Request... requests);

    /** As {@link #awaitAny}, but gives up after a time, with nothing complete. */
    boolean[] awaitAnyFor(long patiencePs, Request... requests);

    /** Receives, and may wait for ever: if nothing comes, the rank counts as having finished when it began to wait. */
    Envelope receiveIdly(int context, int source, int tag);

    /** Polls once for the oldest unmatched message that has arrived, and leaves it where it is. */
    @Nullable
    Envelope probeNow(int context, int source, int tag);

    /** Polls once, then waits for a message as {@link #probeNow} would find it. */
    Envelope probe(int context, int source, int tag);

    /** Cancels a receive that is still unmatched, and says whether it did. The request must still be ended. */
    boolean cancel(Request request);

    /** Charges processor time as computation. */
    void compute(long durationPs);

    /** Charges instructions that were not counted, such as those of a built-in reduction. */
    void charge(long instructions);

    /**
     * Ends the run as failed, at the rank's present time and call. The caller throws what this returns.
     *
     * @param problem what is wrong and what to do, without the rank, time, call or line: the report adds those
     */
    RankStopped fail(String problem);

    /** Sends, and waits until the send is complete. */
    default void send(int destination, int context, int tag, Envelope envelope, boolean synchronous) {
        await(startSend(destination, context, tag, envelope, synchronous));
    }

    /** Posts a receive, starts a send, and completes them in that order. */
    default Envelope exchange(
            int context, int destination, int sendTag, Envelope envelope, int source, int receiveTag) {
        Request in = startReceive(context, source, receiveTag);
        Request out = startSend(destination, context, sendTag, envelope, false);
        Envelope received = Objects.requireNonNull(await(in));
        await(out);
        return received;
    }

    /**
     * Sees an errand through. Another thread may take its steps, so they must run none of the program's code, use no rank
     * but the one that they are given, and wait for nothing but the errand's requests, which they must not keep or poll.
     */
    default void carryOut(Errand errand) {
        for (Request request; (request = errand.awaited()) != null; ) {
            errand.resume(this, await(request));
        }
    }

    /** Has every later errand done by the thread that asks, since the program has a buffer that no other may touch. */
    default void keepErrands() {}

    /** Posts a receive and waits for it. */
    default Envelope receive(int context, int source, int tag) {
        return Objects.requireNonNull(await(startReceive(context, source, tag)));
    }
}
