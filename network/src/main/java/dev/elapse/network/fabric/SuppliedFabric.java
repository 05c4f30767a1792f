package dev.elapse.network.fabric;

import dev.elapse.core.LinkResult;
import dev.elapse.core.event.EventQueue;
import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.time.Picos;
import java.util.List;

/** Puts a user's model where a fabric stands, so that it sees all messages in order, on one thread. */
final class SuppliedFabric implements Fabric {
    private final Interconnect.Timing model;
    private final EventQueue events;
    private final Exits exits;
    private final long inPs;
    private final long outPs;

    /** {@code inPs} and {@code outPs} are the ways into the fabric and out of it, which the model does not see. */
    SuppliedFabric(Setting setting, Interconnect.Timing model, long inPs, long outPs) {
        this.model = model;
        this.events = setting.events();
        this.exits = setting.exits();
        this.inPs = inPs;
        this.outPs = outPs;
    }

    @Override
    public void enter(Flight flight) {
        Interconnect.Times times =
                model.of(flight.from.node(), flight.to.node(), flight.sizeBytes, flight.enteredPs - inPs);
        if (flight.untilDeparturePs >= 0) {
            exits.depart(flight, Math.max(flight.enteredPs, times.lastBytePs() - outPs));
        }
        events.add(Picos.add(times.headPs(), inPs), flight.order(), (headPs, order) -> {
            exits.arriving(flight, headPs, headPs, false);
            events.add(Picos.add(times.tailPs(), inPs), order, (tailPs, _) -> {
                exits.arriving(flight, tailPs, tailPs, true);
                return true;
            });
            return true;
        });
    }

    @Override
    public List<LinkResult> links(long endPs) {
        return List.of();
    }
}
