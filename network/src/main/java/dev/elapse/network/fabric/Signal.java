package dev.elapse.network.fabric;

import dev.elapse.core.event.Message;
import dev.elapse.core.event.Queueing;
import org.jspecify.annotations.Nullable;

/**
 * What passes between the fabric's partition and those of the nodes. It is addressed to the rank that it concerns. Each
 * is plain values, and at most the message itself, which its sender then forgets.
 */
public sealed interface Signal extends Message {
    /** A message for the fabric, which then owns it. */
    record Entry(int source, int destination, long sequence, Message message, boolean reportsDeparture)
            implements Signal {}

    /** A message's head, and its tail if that is known, or else {@code NEVER}. The destination then owns the message. */
    record Head(
            int source,
            int destination,
            long sequence,
            Message message,
            long tailPs,
            @Nullable Queueing queueing) implements Signal {}

    /** The tail of a message whose head has gone ahead. */
    record Tail(
            int source,
            int destination,
            long sequence,
            @Nullable Queueing queueing) implements Signal {}

    /** The last byte of a rendezvous has left. */
    record Departure(int source, long sequence) implements Signal {
        @Override
        public int destination() {
            return source;
        }
    }

    @Override
    default long wireBytes() {
        return 0;
    }

    /** Partitions that share a fabric keep within a latency of the floor, so a reply needs no bound of its own. */
    @Override
    default boolean expectsReply() {
        return false;
    }

    @Override
    default boolean isReply() {
        return false;
    }
}
