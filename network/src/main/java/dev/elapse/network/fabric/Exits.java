package dev.elapse.network.fabric;

import dev.elapse.core.event.Message;
import dev.elapse.core.event.Queueing;
import dev.elapse.core.event.Surroundings;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.SizeCurve;
import dev.elapse.core.time.Picos;
import java.util.HashMap;
import java.util.Map;

/** Tells the nodes what has happened in the fabric, a fixed time later, and keeps each pair's heads in order. */
final class Exits {
    private final Surroundings surroundings;
    private final long delayPs;
    private final SizeCurve extraLatency;

    /** Between two ranks, the latest message whose head has not been passed on. */
    private final Map<Long, Flight> lastOfPair = new HashMap<>();

    private long flights;

    Exits(Surroundings surroundings, long delayPs, SizeCurve extraLatency) {
        this.surroundings = surroundings;
        this.delayPs = delayPs;
        this.extraLatency = extraLatency;
    }

    /** Returns whether some message's tail has no time yet. */
    boolean awaitsAny() {
        return flights > 0;
    }

    void expect(Flight flight) {
        flights++;
        Flight earlier = lastOfPair.put(pairOf(flight), flight);
        if (earlier != null) {
            earlier.nextOfPair = flight;
            flight.heldBack = true;
        }
    }

    /** Notes that part of a message starts to leave its node now. */
    void leaving(Flight flight, long nowPs, long durationPs) {
        if (flight.untilDeparturePs > durationPs) {
            flight.untilDeparturePs -= durationPs;
        } else if (flight.untilDeparturePs >= 0) {
            depart(flight, Picos.add(nowPs, flight.untilDeparturePs));
        }
    }

    void depart(Flight flight, long timePs) {
        flight.untilDeparturePs = -1;
        surroundings.cross(new Signal.Departure(flight.source, flight.sequence), Picos.add(timePs, delayPs));
    }

    /** Notes that part of a message reaches its node, from now until {@code endPs}. */
    void arriving(Flight flight, long nowPs, long endPs, boolean last) {
        // An empty message is all header, and means nothing until that is in.
        if (flight.headPs == Picos.NEVER && (last || flight.sizeBytes > 0)) {
            flight.headPs = flight.sizeBytes > 0 ? nowPs : endPs;
        }
        if (last) {
            flights--;
            flight.tailPs = endPs;
        }
        if (flight.message != null) {
            passHeads(flight);
        } else if (last) {
            surroundings.cross(
                    new Signal.Tail(flight.source, flight.destination, flight.sequence, flight.chargeQueueing()),
                    tailOf(flight));
        }
    }

    private void passHeads(Flight first) {
        long headPs = 0;
        Flight flight = first;
        while (flight != null && !flight.heldBack && flight.headPs != Picos.NEVER) {
            headPs = Math.max(headPs, flight.headPs);
            flight.headPs = headPs;
            passHead(flight);
            Flight next = flight.nextOfPair;
            flight.nextOfPair = null;
            if (next == null) {
                lastOfPair.remove(pairOf(flight));
            } else {
                next.heldBack = false;
            }
            flight = next;
        }
    }

    private void passHead(Flight flight) {
        Message message = flight.message;
        flight.message = null;
        if (message != null) {
            Queueing queueing = flight.tailPs == Picos.NEVER ? null : flight.chargeQueueing();
            surroundings.cross(
                    new Signal.Head(
                            flight.source, flight.destination, flight.sequence, message, tailOf(flight), queueing),
                    Picos.add(flight.headPs, delayPs));
        }
    }

    private long tailOf(Flight flight) {
        long afterPs = Picos.add(delayPs, extraLatency.psFor(flight.sizeBytes));
        return Picos.after(Math.max(flight.headPs, flight.tailPs), afterPs);
    }

    private static long pairOf(Flight flight) {
        return Scrambler.of((long) flight.source * Machine.MAX_RANKS + flight.destination);
    }
}
