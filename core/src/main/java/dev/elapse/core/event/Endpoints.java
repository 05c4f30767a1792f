package dev.elapse.core.event;

import org.jspecify.annotations.Nullable;

/** The ranks of a partition, as their network sees them. No time given here is before the partition's clock. */
public interface Endpoints {
    /** Says when the last byte of a message from one of these ranks leaves. */
    void departs(Message message, long lastBytePs);

    /**
     * Says when the head and the tail of a message reach one of these ranks. The tail of a message with bytes on the wire
     * may be {@code NEVER}, for not known yet: {@link #tailArrived} then follows the head.
     */
    void arrives(Message message, long headPs, long tailPs);

    /**
     * As {@link #arrives}, for a head that arrives now, and may spare it an event. It must be the last act of the message's
     * {@link EventKind#PORT} event, since the ranks may send again before it returns.
     */
    default void arrivesNow(Message message, long nowPs, long tailPs) {
        arrives(message, nowPs, tailPs);
    }

    /** Says, in place of {@link #departs} and in a completion event, that the last byte of a rendezvous has left now. */
    default void departed(int source, long sequence) {
        throw new UnsupportedOperationException();
    }

    /** Says, in a completion event, that a tail that was not known has arrived now. */
    default void tailArrived(int source, long sequence, @Nullable Queueing queueing) {
        throw new UnsupportedOperationException();
    }
}
