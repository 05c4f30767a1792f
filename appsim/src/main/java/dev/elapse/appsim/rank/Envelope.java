package dev.elapse.appsim.rank;

import dev.elapse.appsim.match.Matchable;
import org.jspecify.annotations.Nullable;

/**
 * A message's payload on its way to a mailbox. An API extends it with its copy of the data. It is sent once, and the
 * sender changes nothing in it afterwards.
 */
public class Envelope extends Matchable {
    private final long sizeBytes;

    long sequence;

    @Nullable
    Envelope earlierInInbox;

    /** The sender of a rendezvous, until a receive has taken the message. */
    volatile @Nullable Mailbox heldSender;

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
}
