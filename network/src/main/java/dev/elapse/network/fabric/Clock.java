package dev.elapse.network.fabric;

import dev.elapse.core.event.Event;
import dev.elapse.core.event.EventKind;
import dev.elapse.core.event.EventQueue;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.time.Picos;
import java.util.Arrays;
import java.util.function.Consumer;

/** Serves links when they are due, after all messages that enter at that instant. */
final class Clock implements Event {
    private static final long ORDER = EventKind.PORT.order(Machine.MAX_RANKS - 1, EventKind.MAX_SEQUENCE);
    private static final long BEFORE_ALL_LINKS = -1;

    /** Links that are due together share one of the partition's events, which spares each a trip through its queue. */
    private static final int LINKS_PER_EVENT = 16;

    private final EventQueue events;
    private final Consumer<PacketLink> server;
    private Agenda agenda = new Agenda();
    private long nowPs;
    private boolean replaying;

    /** The last in order of the links served at this instant. A link can wake an earlier one, so not always the latest. */
    private long furthestLink = BEFORE_ALL_LINKS;

    /** The times of this event's entries in the queue, latest first, since it has no way to take one out. */
    private long[] queuedPs = {Picos.NEVER, 0};

    private int top;

    Clock(EventQueue events, Consumer<PacketLink> server) {
        this.events = events;
        this.server = server;
    }

    long nowPs() {
        return nowPs;
    }

    boolean isReplaying() {
        return replaying;
    }

    void advanceTo(long timePs) {
        if (timePs > nowPs) {
            nowPs = timePs;
            furthestLink = BEFORE_ALL_LINKS;
        }
    }

    /** Has a link served at a time, or once it is free, unless it will be earlier. */
    void wake(PacketLink link, long timePs) {
        agenda.wake(link, Math.max(timePs, link.freePs));
    }

    void cancel(PacketLink link) {
        agenda.remove(link);
    }

    /** Makes sure that the partition comes back for the first link that is due. */
    void stayQueued() {
        long firstPs = agenda.firstPs();
        if (firstPs < queuedPs[top]) {
            if (++top == queuedPs.length) {
                queuedPs = Arrays.copyOf(queuedPs, 2 * top);
            }
            queuedPs[top] = firstPs;
            events.add(firstPs, ORDER, this);
        }
    }

    @Override
    public boolean occur(long timePs, long order) {
        top--;
        for (int left = LINKS_PER_EVENT; left > 0 && agenda.firstPs() == timePs; left--) {
            advanceTo(timePs);
            PacketLink link = agenda.removeFirst();
            furthestLink = Math.max(furthestLink, link.id);
            server.accept(link);
        }
        stayQueued();
        return true;
    }

    /** Brings links that have lagged behind, and have met no others, up to this point of this instant. */
    void catchUp(Agenda lagging) {
        Agenda all = agenda;
        long presentPs = nowPs;
        agenda = lagging;
        replaying = true;
        while (lagging.startsBefore(presentPs, furthestLink)) {
            nowPs = lagging.firstPs();
            server.accept(lagging.removeFirst());
        }
        replaying = false;
        agenda = all;
        nowPs = presentPs;
        for (long dueAtPs; (dueAtPs = lagging.firstPs()) != Picos.NEVER; ) {
            all.wake(lagging.removeFirst(), dueAtPs);
        }
    }

    @Override
    public String toString() {
        return "the service of a link";
    }
}
