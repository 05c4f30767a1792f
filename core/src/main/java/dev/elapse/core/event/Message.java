package dev.elapse.core.event;

import org.jspecify.annotations.Nullable;

/** A message as a network sees it. Whoever it was last handed to owns it. */
public interface Message {
    int source();

    int destination();

    /**
     * Returns the position, on the source's timeline, of the call that this message serves. Only its order is the same in
     * every run: the host's timing adds entries between calls.
     */
    long sequence();

    /** Returns the bytes that cross the network: 0 for a rendezvous request or grant. */
    long wireBytes();

    /** Returns whether its arrival can set off a message back to its source. */
    boolean expectsReply();

    /** Returns whether an arrival set this message off, so that it is on no timeline. */
    boolean isReply();

    /** Returns whether its sender waits for its last byte to leave, as for the data of a rendezvous. */
    default boolean awaitsDeparture() {
        return isReply() && !expectsReply();
    }

    /** Returns what queueing cost it, once its tail has a time. Null if nothing, or if the network's links do not contend. */
    default @Nullable Queueing queueing() {
        return null;
    }

    /** Is told what queueing cost it, in its destination's partition. */
    default void setQueueing(@Nullable Queueing queueing) {}

    /** Is told, at its hand-over, when it enters the network, and how long its head and its bytes then take. */
    default void enters(long entryPs, long latencyPs, long wirePs) {}
}
