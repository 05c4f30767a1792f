package dev.elapse.appsim.rank;

import dev.elapse.appsim.match.Matchable;
import dev.elapse.core.wire.Portable;
import org.jspecify.annotations.Nullable;

/**
 * A message's payload on its way to a mailbox. An API extends it with its copy of the data. It is sent once, and the
 * sender changes nothing in it afterwards. A subclass needs a {@link #form} of its own, without the address.
 */
public class Envelope extends Matchable implements Portable {
    private final long sizeBytes;

    long sequence;

    @Nullable
    Envelope earlierInInbox;

    /** The sender of a rendezvous, until a receive has taken the message. */
    volatile @Nullable HeldSender heldSender;

    public Envelope(long sizeBytes) {
        this.sizeBytes = sizeBytes;
    }

    /** Returns the size by which the message is timed. */
    public final long sizeBytes() {
        return sizeBytes;
    }

    /** Returns whether the message is eager even above the eager limit. */
    protected boolean skipsRendezvous() {
        return false;
    }

    /** Addresses the envelope. Only a {@link Rank} does that, as it sends. */
    public final void stamp(int context, int source, int tag, long sequence) {
        address(context, source, tag);
        this.sequence = sequence;
    }

    final void releaseSender() {
        HeldSender sender = heldSender;
        if (sender != null) {
            heldSender = null;
            sender.release(this);
        }
    }

    private record Crossing(long sizeBytes) implements Portable.Form {
        @Override
        public Envelope restore() {
            return new Envelope(sizeBytes);
        }
    }

    @Override
    public Portable.Form form() {
        if (getClass() != Envelope.class) {
            throw new IllegalStateException(getClass() + " cannot cross to another JVM");
        }
        return new Crossing(sizeBytes);
    }
}
