package dev.elapse.appsim.timing;

import dev.elapse.appsim.match.Matchable;
import dev.elapse.core.event.Event;
import dev.elapse.core.event.Message;
import dev.elapse.core.event.Queueing;
import dev.elapse.core.wire.Portable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A message in virtual time, and the event of its head's arrival. It carries no payload. */
class Transfer extends Matchable implements Message, Event, Portable {
    /** The part that a message plays. */
    enum Role {
        EAGER,
        REQUEST,
        GRANT,
        DATA
    }

    Role role = Role.EAGER;
    long sizeBytes;
    private int destination;
    private long sequence;

    /** For a grant or data, the sequence of the destination's call that it serves. */
    long peerSequence;

    int site;

    /** When the send was first handed over: for a rendezvous, its request. */
    long sentPs;

    // Set by the destination's partition.
    long headPs;
    long completePs;
    private @Nullable Queueing queueing;

    @Nullable
    Transport arrivesAt;

    void become(Role role, int context, int source, int tag, int destination, long sequence, long sizeBytes) {
        address(context, source, tag);
        this.role = role;
        this.destination = destination;
        this.sequence = sequence;
        this.sizeBytes = sizeBytes;
        this.queueing = null;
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
        return role == Role.EAGER || role == Role.DATA ? sizeBytes : 0;
    }

    @Override
    public boolean expectsReply() {
        return role == Role.REQUEST || role == Role.GRANT;
    }

    @Override
    public boolean isReply() {
        return role == Role.GRANT || role == Role.DATA;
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
    public boolean occur(long timePs, long order) {
        Objects.requireNonNull(arrivesAt).headArrived(this);
        return true;
    }

    @Override
    public String toString() {
        return role + " message " + sequence + " from rank " + source() + " to rank " + destination;
    }

    /** What its sender has set. */
    record Crossing(
            Role role,
            int context,
            int source,
            int tag,
            int destination,
            long sequence,
            long sizeBytes,
            long peerSequence,
            int site,
            long sentPs)
            implements Portable.Form {
        @Override
        public Transfer restore() {
            return fill(new Transfer());
        }

        <T extends Transfer> T fill(T transfer) {
            transfer.become(role, context, source, tag, destination, sequence, sizeBytes);
            transfer.peerSequence = peerSequence;
            transfer.site = site;
            transfer.sentPs = sentPs;
            return transfer;
        }
    }

    @Override
    public Portable.Form form() {
        return new Crossing(
                role, context(), source(), tag(), destination, sequence, sizeBytes, peerSequence, site, sentPs);
    }
}
