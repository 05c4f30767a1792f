package dev.elapse.network.traffic;

import dev.elapse.core.event.Message;
import dev.elapse.core.event.Queueing;
import dev.elapse.core.time.Picos;
import org.jspecify.annotations.Nullable;

/** A message of no program, and the times that a {@link Testbed} has seen for it. */
public final class Parcel implements Message {
    private final int source;
    private final int destination;
    private final long sequence;
    private final long sizeBytes;
    private final long sentPs;
    private @Nullable Queueing queueing;

    long departedPs = Picos.NEVER;
    long headPs = Picos.NEVER;
    long tailPs = Picos.NEVER;

    Parcel(int source, int destination, long sequence, long sizeBytes, long sentPs) {
        this.source = source;
        this.destination = destination;
        this.sequence = sequence;
        this.sizeBytes = sizeBytes;
        this.sentPs = sentPs;
    }

    public long sentPs() {
        return sentPs;
    }

    /** Returns when its last byte left. */
    public long departedPs() {
        return departedPs;
    }

    public long headPs() {
        return headPs;
    }

    public long tailPs() {
        return tailPs;
    }

    @Override
    public int source() {
        return source;
    }

    @Override
    public int destination() {
        return destination;
    }

    @Override
    public long sequence() {
        return sequence;
    }

    @Override
    public long wireBytes() {
        return sizeBytes;
    }

    @Override
    public boolean expectsReply() {
        return false;
    }

    @Override
    public boolean isReply() {
        return false;
    }

    @Override
    public boolean awaitsDeparture() {
        return true;
    }

    @Override
    public @Nullable Queueing queueing() {
        return queueing;
    }

    @Override
    public void setQueueing(@Nullable Queueing queueing) {
        this.queueing = queueing;
    }

    @Override
    public String toString() {
        return sizeBytes + " B from rank " + source + " to rank " + destination + " at " + sentPs + " ps";
    }
}
