package dev.elapse.core.event;

import dev.elapse.core.time.Picos;

/**
 * A partition's pending events, and its clock. It belongs to the partition's worker.
 *
 * <p>Events of one kind mostly come in the order in which they will be executed, but the kinds lie different distances
 * ahead. So each has a {@link Lane} of its own.
 */
public final class EventQueue {
    private static final long FIRST_HEAD = EventKind.HEAD.order(0, 0);
    private static final long FIRST_STEP = EventKind.PROGRAM.order(0, 0);

    private final Lane ports = new Lane();
    private final Lane arrivals = new Lane();
    private final Lane steps = new Lane();
    private long nowPs = -1;

    /** Returns the time of the event being executed, or of the last one; -1 before the first. */
    public long nowPs() {
        return nowPs;
    }

    /** Returns the time of the earliest event, or {@link Picos#NEVER}. */
    public long earliestPs() {
        return Math.min(earliestArrivalPs(), steps.firstPs);
    }

    /** Returns the time of the earliest event that is no step of a program, or {@link Picos#NEVER}. */
    public long earliestArrivalPs() {
        return Math.min(ports.firstPs, arrivals.firstPs);
    }

    /** Returns the time of the earliest head or completion, or {@link Picos#NEVER}. */
    public long earliestHeadPs() {
        return arrivals.firstPs;
    }

    /** Returns the order of the earliest event, or the last possible if there is none. */
    public long earliestOrder() {
        return earliestLane().firstOrder;
    }

    /** Adds an event, with an order from {@link EventKind#order}. */
    public void add(long timePs, long order, Event event) {
        if (timePs < nowPs) {
            throw new CausalityError(event + " was scheduled for " + timePs + " ps at " + nowPs + " ps");
        }
        (order < FIRST_HEAD ? ports : order < FIRST_STEP ? arrivals : steps).add(timePs, order, event);
    }

    /** Removes and executes the earliest event, and returns what {@link Event#occur} did. */
    public boolean runEarliest() {
        Lane lane = earliestLane();
        nowPs = lane.firstPs;
        long order = lane.firstOrder;
        return lane.removeFirst().occur(nowPs, order);
    }

    private Lane earliestLane() {
        Lane message = ports.firstPs <= arrivals.firstPs ? ports : arrivals;
        return message.firstPs <= steps.firstPs ? message : steps;
    }
}
