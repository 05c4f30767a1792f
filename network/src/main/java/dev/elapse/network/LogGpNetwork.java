package dev.elapse.network;

import dev.elapse.core.event.Endpoints;
import dev.elapse.core.event.Event;
import dev.elapse.core.event.EventKind;
import dev.elapse.core.event.EventQueue;
import dev.elapse.core.event.Message;
import dev.elapse.core.event.Surroundings;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.NodeBlock;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code loggp} model: {@code delay}, with messages queueing for each node's outgoing and incoming ports. */
final class LogGpNetwork extends DelayNetwork {
    private final EventQueue events;
    private final Ports outgoing;
    private final Ports incoming;
    private @Nullable Arrival spare;
    private int askersAtPorts;

    LogGpNetwork(Machine machine, Topology topology, NodeBlock block, Surroundings surroundings, Endpoints endpoints) {
        super(machine, topology, block, surroundings, endpoints);
        this.events = surroundings.events();
        this.outgoing = new Ports(machine, block);
        this.incoming = new Ports(machine, block);
    }

    @Override
    long enter(Message message, long nowPs, long wirePs) {
        return outgoing.take(message.source(), nowPs, wirePs);
    }

    @Override
    public void receive(Message message, long arrivalPs) {
        // The port serves whoever comes first, which is only known once the clock is there.
        Arrival arrival = spare == null ? new Arrival() : spare;
        spare = arrival.nextSpare;
        arrival.message = message;
        askersAtPorts += message.expectsReply() ? 1 : 0;
        events.add(arrivalPs, EventKind.PORT.order(message.source(), message.sequence()), arrival);
    }

    @Override
    public boolean takesSendsEarly() {
        return askersAtPorts == 0 && super.takesSendsEarly();
    }

    /** A message reaching its incoming port. These are used again, so that a message allocates nothing. */
    private final class Arrival implements Event {
        @Nullable
        Message message;

        @Nullable
        Arrival nextSpare;

        @Override
        public boolean occur(long nowPs, long order) {
            Message arrived = Objects.requireNonNull(message);
            message = null;
            nextSpare = spare;
            spare = this;
            long wirePs = wirePs(arrived);
            long headPs = incoming.take(arrived.destination(), nowPs, wirePs);
            askersAtPorts -= arrived.expectsReply() ? 1 : 0;
            if (headPs == nowPs) {
                deliverNow(arrived, nowPs, wirePs);
            } else {
                deliver(arrived, headPs, wirePs);
            }
            return true;
        }
    }
}
