package dev.elapse.core.observe;

import dev.elapse.core.time.Picos;
import org.jspecify.annotations.Nullable;

/**
 * One crossing of the network. An eager message makes one; a rendezvous makes a request, a grant and then its data.
 * The same object is given at each mention, and the times of its arrival are {@code NEVER} until it has arrived.
 */
public final class Flight {
    /** The part that a flight plays. */
    public enum Role {
        EAGER,
        REQUEST,
        GRANT,
        DATA;

        /** Returns whether it starts a message. Each message has one such flight. */
        public boolean isFirst() {
            return this == EAGER || this == REQUEST;
        }

        /** Returns whether it carries the message's bytes. Each message that gets through has one such flight. */
        public boolean carriesData() {
            return this == EAGER || this == DATA;
        }
    }

    /**
     * What the program sent.
     *
     * @param number counts from 0 in the order of sending
     * @param collective whether it is inside a collective, so that its tag is not the program's
     * @param sentPs the hand-over of its first flight
     */
    public record Message(
            long number,
            int sender,
            int receiver,
            int tag,
            long sizeBytes,
            boolean collective,
            long sentPs,
            Site site,
            Phase phase) {}

    private final Message message;
    private final Role role;
    private final long handOverPs;
    private long idleLatencyPs;
    private long idleTransferPs;
    private final @Nullable Cause cause;
    private long entryPs = Picos.NEVER;
    private long headPs = Picos.NEVER;
    private long tailPs = Picos.NEVER;
    private long completePs = Picos.NEVER;
    private @Nullable String link;
    private @Nullable Object note;

    /** Takes the latency and the time for its bytes that the flight would have on an idle network, as far as known. */
    public Flight(Message message, Role role, long handOverPs, long latencyPs, long transferPs, @Nullable Cause cause) {
        this.message = message;
        this.role = role;
        this.handOverPs = handOverPs;
        this.idleLatencyPs = latencyPs;
        this.idleTransferPs = transferPs;
        this.cause = cause;
    }

    /** Sets the times of its arrival, and those on an idle network for good. Observers do not call it. */
    public void arrive(long entryPs, long headPs, long tailPs, long completePs, long latencyPs, long transferPs) {
        this.idleLatencyPs = latencyPs;
        this.idleTransferPs = transferPs;
        this.entryPs = entryPs;
        this.headPs = headPs;
        this.tailPs = tailPs;
        this.completePs = completePs;
    }

    /** Sets the {@link #link}. Observers do not call it. */
    public void waitedFor(@Nullable String name) {
        link = name;
    }

    /** Returns the name of the link that it waited for longest, once it has arrived, if links contend and it did wait. */
    public @Nullable String link() {
        return link;
    }

    public Message message() {
        return message;
    }

    public Role role() {
        return role;
    }

    /** Returns the rank that it leaves: for a grant, the message's receiver. */
    public int source() {
        return role == Role.GRANT ? message.receiver() : message.sender();
    }

    public int destination() {
        return role == Role.GRANT ? message.sender() : message.receiver();
    }

    /** Returns the arrival that set it off, or null if its source did: by a send, or by posting a receive late. */
    public @Nullable Cause cause() {
        return cause;
    }

    public long handOverPs() {
        return handOverPs;
    }

    /** Returns when it had its source's port or, where links contend, its hand-over. */
    public long entryPs() {
        return entryPs;
    }

    public long headPs() {
        return headPs;
    }

    public long tailPs() {
        return tailPs;
    }

    public long completePs() {
        return completePs;
    }

    /** Returns the time that its bytes take on an idle network. */
    public long idleTransferPs() {
        return idleTransferPs;
    }

    /** Returns the moment of its completion, with the parts of its whole time. It must have arrived. */
    public Cause completion() {
        return split(completePs, idleLatencyPs, idleTransferPs, completePs - tailPs);
    }

    /** Returns the moment at which its head arrived, which a probe knows before the flight is complete. */
    public Cause headAt(long timePs) {
        return split(timePs, idleLatencyPs, 0, 0);
    }

    /** Returns the moment at which its last byte left. */
    public Cause departureAt(long timePs) {
        return split(timePs, 0, idleTransferPs, 0);
    }

    private Cause split(long timePs, long mostLatencyPs, long mostTransferPs, long receptionPs) {
        long leftPs = timePs - handOverPs - receptionPs;
        long latencyPs = Math.min(leftPs, mostLatencyPs);
        long transferPs = Math.min(leftPs - latencyPs, mostTransferPs);
        return new Cause(this, timePs, latencyPs, transferPs, leftPs - latencyPs - transferPs, receptionPs);
    }

    /** Returns what was left by {@link #note(Object)}. */
    public @Nullable Object note() {
        return note;
    }

    /** Keeps something for as long as the flight can be mentioned. It is for the one observer that follows paths. */
    public void note(Object kept) {
        note = kept;
    }
}
