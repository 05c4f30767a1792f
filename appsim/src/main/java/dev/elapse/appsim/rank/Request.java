package dev.elapse.appsim.rank;

import dev.elapse.appsim.match.Matchable;
import dev.elapse.appsim.timeline.Timeline;
import dev.elapse.core.time.Picos;
import org.jspecify.annotations.Nullable;

/** A send or a receive that has been started. It belongs to the rank that started it. */
public class Request extends Matchable {
    /** How a request finds its end. */
    enum Kind {
        /** An eager send or a cancelled receive: there is nothing to wait for. */
        DONE,
        RENDEZVOUS_SEND,
        /** A receive that the mailbox can match by itself. */
        DIRECT_RECEIVE,
        /** A receive whose match depends on timing. */
        DEFERRED_RECEIVE
    }

    /** Stands for every eager send. */
    static final Request SENT = new Request();

    Kind kind = Kind.DONE;
    int slot = Timeline.NO_SLOT;

    /** A receive's position on the timeline. */
    long sequence;

    /** What a send carries, or what a receive has matched. */
    @Nullable
    Envelope envelope;

    // What the simulator last said of its completion; see PollMemory.
    long completePs = Picos.NEVER;
    long answerEpoch;

    /** Creates a request that is done. A {@link Rank} that keeps its own state, as one with no timing does, extends it. */
    protected Request() {}

    /** Returns whether it is a receive of which only the simulator can say what it takes. */
    boolean needsTheSimulator() {
        return kind == Kind.DEFERRED_RECEIVE && envelope == null;
    }

    void expect(int context, int source, int tag) {
        address(context, source, tag);
    }
}
