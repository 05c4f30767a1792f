package dev.elapse.network.fabric;

import dev.elapse.core.event.EventKind;
import dev.elapse.core.event.Message;
import dev.elapse.core.event.Queueing;
import dev.elapse.core.time.Picos;
import org.jspecify.annotations.Nullable;

/** A message in the fabric. */
final class Flight {
    /** One of a node's network interfaces. */
    record Port(int node, int index) {}

    /** Its place among all that have entered, from 1. Unlike a sequence, that is the same on every host. */
    final long serial;

    final int source;
    final int destination;
    final long sequence;
    final Port from;
    final Port to;
    final long sizeBytes;
    final long wirePs;
    final long enteredPs;

    /** Null once its head has been passed on, since the destination then owns it. */
    @Nullable
    Message message;

    /** The wire time still to be sent before the source hears of the last byte, or -1 if it is not waiting to. */
    long untilDeparturePs = -1;

    long headPs = Picos.NEVER;
    long tailPs = Picos.NEVER;

    /** Whether the head of an earlier message between the same ranks is still to come. */
    boolean heldBack;

    @Nullable
    Flight nextOfPair;

    /** The hops of its longest route. */
    int hops;

    /** What it would take from entry to tail if it met nothing. Known once its last part is arriving. */
    long idlePs;

    /** The links that it has waited for, latest first, and its port. */
    private @Nullable Wait waits;

    /** How long all its parts together have waited for one link. */
    private static final class Wait {
        final Link link;
        final @Nullable Wait next;
        long totalPs;

        Wait(Link link, @Nullable Wait next) {
            this.link = link;
            this.next = next;
        }
    }

    Flight(long serial, Message message, Port from, Port to, long wirePs, long enteredPs) {
        this.serial = serial;
        this.message = message;
        this.source = message.source();
        this.destination = message.destination();
        this.sequence = message.sequence();
        this.sizeBytes = message.wireBytes();
        this.from = from;
        this.to = to;
        this.wirePs = wirePs;
        this.enteredPs = enteredPs;
    }

    /** Returns the order of this message's events in the partition's queue. */
    long order() {
        return EventKind.PORT.order(source, sequence);
    }

    /** Notes a wait. The first call is for its port, which answers for whatever no other link does. */
    void waited(Link link, long durationPs) {
        if (durationPs <= 0 && waits != null) {
            return;
        }
        Wait wait = waits;
        while (wait != null && wait.link.id != link.id) {
            wait = wait.next;
        }
        if (wait == null) {
            wait = new Wait(link, waits);
            waits = wait;
        }
        wait.totalPs = Picos.add(wait.totalPs, durationPs);
    }

    /** Charges what it took beyond its idle time to the link that it waited for longest, and returns that, if any. */
    @Nullable
    Queueing chargeQueueing() {
        long lostPs = Math.max(headPs, tailPs) - enteredPs - idlePs;
        if (waits == null || lostPs <= 0) {
            return null;
        }
        Wait longest = waits;
        for (Wait wait = waits.next; wait != null; wait = wait.next) {
            longest = wait.totalPs > longest.totalPs ? wait : longest;
        }
        longest.link.queuedPs = Picos.add(longest.link.queuedPs, lostPs);
        return new Queueing(lostPs, Math.max(0, tailPs - headPs - wirePs), longest.link.name());
    }
}
