package dev.elapse.core.event;

import dev.elapse.core.LinkResult;
import java.util.List;

/** One partition's share of the network. It reports to that partition's {@link Endpoints}. */
public interface Network {
    /** Takes a message from a rank of this partition, now. */
    void send(Message message, long nowPs);

    /**
     * Returns whether {@link #send} may for now be given a time ahead of the clock: no rank's messages share a way out with
     * another's, and none that {@link Message#expectsReply} has been received but not yet reported as arriving.
     */
    default boolean takesSendsEarly() {
        return false;
    }

    /** Takes a message that {@link Surroundings#cross} has brought to a node of this partition. */
    void receive(Message message, long arrivalPs);

    /** Returns the least time from a hand-over to the crossing of any message between nodes: at least 1 ps. */
    long leastLatencyPs();

    /** Returns whether some message is in it that has no time of arrival yet. */
    default boolean holdsMessages() {
        return false;
    }

    /** Returns the use of the links that it simulated, busiest first, once a run has ended at this time. */
    default List<LinkResult> links(long endPs) {
        return List.of();
    }
}
