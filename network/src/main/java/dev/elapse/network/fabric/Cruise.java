package dev.elapse.network.fabric;

import dev.elapse.core.time.Picos;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Skips over the middle of a long message that has its route to itself. Once the state of the route's links repeats, it
 * will go on repeating, so they sleep. When another packet wants one of them, or the stretch nears its end, they are
 * moved on by whole periods and simulated for the rest. That gives exactly the state that they would have had.
 */
final class Cruise {
    /** Stretches of fewer parts are cheaper to simulate than to watch. */
    static final int FEWEST_PARTS = 8;

    /** Where much is in flight, states are taken less often, so that they cost about this much for a part and link. */
    private static final int STATE_PER_PART = 32;

    private static final long[] NO_STATE = {};

    private final Train train;
    private final Stretch stretch;
    private final List<PacketLink> route;
    private final Clock clock;
    private final long partPs;
    private final long partBytes;

    // Brent's search for a cycle: one state is kept, for twice as long each time.
    private long[] kept = NO_STATE;
    private long keptPs;
    private long keptLeft;
    private long keepFor = 1;
    private long nextLookLeft = Long.MAX_VALUE;

    private final long[] dueAtPs;
    private long asleepPs;
    private long periodPs;
    private long periodParts;
    private long alarmPs;

    Cruise(Train train, Stretch stretch, List<PacketLink> route, Framing framing, Clock clock) {
        this.train = train;
        this.stretch = stretch;
        this.route = route;
        this.clock = clock;
        this.partPs = framing.psFor(stretch.flitsEach());
        this.partBytes = (long) stretch.flitsEach() * framing.flitBytes;
        this.dueAtPs = new long[route.size()];
    }

    /** Looks at the route, just after parts have left the node, and puts it to sleep if it has been so before. */
    void watch() {
        long left = stretch.left();
        if (left > nextLookLeft || left < FEWEST_PARTS) {
            return;
        }
        long[] state = state();
        nextLookLeft = left - state.length / (STATE_PER_PART * route.size());
        boolean alone = state.length > 0;
        if (alone && Arrays.equals(state, kept)) {
            sleep();
            keep(NO_STATE, 1);
        } else if (!alone || kept.length == 0) {
            keep(state, 1);
        } else if (keptLeft - left >= keepFor) {
            keep(state, 2 * (keptLeft - left));
        }
    }

    private void keep(long[] state, long parts) {
        kept = state;
        keptPs = clock.nowPs();
        keptLeft = stretch.left();
        keepFor = parts;
    }

    /** Returns the state of the route, or nothing if the message does not have it to itself. */
    private long[] state() {
        for (PacketLink link : route) {
            if (!link.lastKnew(train)) {
                return NO_STATE;
            }
        }
        LongStream.Builder state = LongStream.builder();
        for (PacketLink link : route) {
            if (!link.describe(train, clock.nowPs(), stretch.sentOrigin(), state)) {
                return NO_STATE;
            }
        }
        return state.build().toArray();
    }

    private void sleep() {
        asleepPs = clock.nowPs();
        periodPs = asleepPs - keptPs;
        periodParts = keptLeft - stretch.left();
        // The part that the sender hears of may not fall within a period.
        long untilDeparturePs = train.flight.untilDeparturePs;
        long parts = untilDeparturePs < 0 ? stretch.left() : Math.min(stretch.left(), untilDeparturePs / partPs - 1);
        long periods = parts / periodParts;
        if (periods < 2) {
            return;
        }
        for (int i = 0; i < dueAtPs.length; i++) {
            PacketLink link = route.get(i);
            dueAtPs[i] = link.wakePs;
            clock.cancel(link);
            link.cruise = this;
        }
        alarmPs = Picos.add(asleepPs, Picos.times(periods, periodPs));
        clock.wake(route.getFirst(), alarmPs);
    }

    /** Brings the route up to the present. */
    void end() {
        // The last period is simulated, as the present may lie within its final instant.
        long periods = Math.max(0, clock.nowPs() - asleepPs - 1) / periodPs;
        stretch.skip(periods * periodParts, route);
        if (train.flight.untilDeparturePs >= 0) {
            train.flight.untilDeparturePs -= periods * periodParts * partPs;
        }
        clock.cancel(route.getFirst());
        Agenda lagging = new Agenda();
        for (int i = 0; i < dueAtPs.length; i++) {
            shift(route.get(i), periods);
            lagging.wake(route.get(i), Picos.after(dueAtPs[i], periods * periodPs));
        }
        clock.catchUp(lagging);
    }

    /** Adds to a link's account what it has carried in its sleep, for a run that was cut short at this time. */
    void settle(PacketLink link, long endPs) {
        shift(link, Math.max(0, Math.min(endPs, alarmPs) - asleepPs) / periodPs);
    }

    private void shift(PacketLink link, long periods) {
        long parts = periods * periodParts;
        link.cruise = null;
        link.shift(periods * periodPs, parts * partPs, Picos.times(parts, partBytes));
    }
}
