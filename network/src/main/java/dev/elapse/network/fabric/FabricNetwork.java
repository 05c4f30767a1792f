package dev.elapse.network.fabric;

import dev.elapse.core.LinkResult;
import dev.elapse.core.event.Endpoints;
import dev.elapse.core.event.EventKind;
import dev.elapse.core.event.Message;
import dev.elapse.core.event.Network;
import dev.elapse.core.event.Surroundings;
import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.NodeBlock;
import dev.elapse.core.machine.Placement;
import dev.elapse.core.time.Picos;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One partition's ends of a contended network, and in one partition the fabric as well. The least time of a crossing is
 * spent half on the way into the fabric and half on the way out, so both have lookahead.
 */
public final class FabricNetwork implements Network {
    private final Interconnect network;
    private final Placement placement;
    private final Surroundings surroundings;
    private final Endpoints endpoints;
    private final Network bypass;
    private final Framing framing;
    private final Setting setting;
    private final long inPs;
    private final long outPs;
    private final int firstNode;
    private final int ports;

    /** When each port here would be free if the fabric never held it up. */
    private final long[] portFreePs;

    /** Made by the first message to enter, and so only in the partition that they are sent to. */
    private @Nullable Fabric fabric;

    private long entered;

    private PacketFabric.@Nullable Witness witness;

    /** {@code bypass} takes the messages inside a node, and those of pairs of nodes with a channel of their own. */
    public FabricNetwork(
            Machine machine,
            Routes routes,
            NodeBlock block,
            long seed,
            Surroundings surroundings,
            Endpoints endpoints,
            Network bypass) {
        this.network = machine.network();
        this.placement = block.placement();
        this.surroundings = surroundings;
        this.endpoints = endpoints;
        this.bypass = bypass;
        this.framing = new Framing(network);
        long leastPs = Math.max(2, Picos.add(network.latencyPs(), isSupplied() ? 0 : network.hopLatencyPs()));
        this.inPs = leastPs / 2;
        this.outPs = leastPs - inPs;
        this.firstNode = block.firstNode();
        this.ports = Math.min(machine.node().ports(), Math.min(machine.node().ranks(), placement.ranks()));
        this.portFreePs = new long[block.nodes() * ports];
        Exits exits = new Exits(surroundings, outPs, machine.messaging().extraLatency());
        this.setting = new Setting(network, routes, ports > 1, seed, surroundings.events(), exits);
    }

    /** Has every burst reported, from before the first message. */
    void showTo(PacketFabric.Witness witness) {
        this.witness = witness;
    }

    @Override
    public void send(Message message, long nowPs) {
        int from = placement.nodeOf(message.source());
        int to = placement.nodeOf(message.destination());
        if (from == to || (!network.pairs().isEmpty() && network.pairs().containsKey(Interconnect.Pair.of(from, to)))) {
            bypass.send(message, nowPs);
            return;
        }
        long wirePs = framing.wirePs(message.wireBytes());
        int port = (from - firstNode) * ports + portOf(message.source());
        portFreePs[port] = Picos.add(Math.max(nowPs, portFreePs[port]), wirePs);
        // The ways in and out hold as many bytes as they take time, so back-pressure cannot reach a shorter message.
        boolean reported = message.awaitsDeparture() && (isSupplied() || wirePs > inPs + outPs);
        if (!reported) {
            endpoints.departs(message, portFreePs[port]);
        }
        surroundings.crossToFabric(
                new Signal.Entry(message.source(), message.destination(), message.sequence(), message, reported),
                Picos.add(nowPs, inPs));
    }

    @Override
    public void receive(Message message, long arrivalPs) {
        switch (message) {
            case Signal.Entry entry -> at(arrivalPs, EventKind.PORT, entry, () -> enter(entry, arrivalPs));
            case Signal.Head head -> {
                head.message().setQueueing(head.queueing());
                endpoints.arrives(head.message(), arrivalPs, head.tailPs());
            }
            case Signal.Tail tail ->
                at(
                        arrivalPs,
                        EventKind.COMPLETION,
                        tail,
                        () -> endpoints.tailArrived(tail.source(), tail.sequence(), tail.queueing()));
            case Signal.Departure gone ->
                at(arrivalPs, EventKind.COMPLETION, gone, () -> endpoints.departed(gone.source(), gone.sequence()));
            default -> bypass.receive(message, arrivalPs);
        }
    }

    private void at(long timePs, EventKind kind, Signal signal, Runnable action) {
        surroundings.events().add(timePs, kind.order(signal.source(), signal.sequence()), (_, _) -> {
            action.run();
            return true;
        });
    }

    private void enter(Signal.Entry entry, long nowPs) {
        Message message = entry.message();
        Flight flight = new Flight(
                ++entered,
                message,
                new Flight.Port(placement.nodeOf(entry.source()), portOf(entry.source())),
                new Flight.Port(placement.nodeOf(entry.destination()), portOf(entry.destination())),
                framing.wirePs(message.wireBytes()),
                nowPs);
        if (entry.reportsDeparture()) {
            flight.untilDeparturePs = Math.max(0, flight.wirePs - inPs - outPs);
        }
        if (fabric == null) {
            fabric = buildFabric();
        }
        setting.exits().expect(flight);
        fabric.enter(flight);
    }

    private Fabric buildFabric() {
        Supplier<Interconnect.Timing> own = network.supplied().model();
        if (own != null) {
            return new SuppliedFabric(setting, own.get(), inPs, outPs);
        }
        return network.model() == Interconnect.Model.CIRCUIT
                ? new CircuitFabric(setting)
                : new PacketFabric(setting, witness);
    }

    private boolean isSupplied() {
        return network.supplied().model() != null;
    }

    private int portOf(int rank) {
        return ports == 1 ? 0 : placement.placeOf(rank) % ports;
    }

    @Override
    public long leastLatencyPs() {
        return Math.min(inPs, bypass.leastLatencyPs());
    }

    @Override
    public boolean holdsMessages() {
        return setting.exits().awaitsAny();
    }

    @Override
    public List<LinkResult> links(long endPs) {
        return fabric == null ? List.of() : fabric.links(endPs);
    }
}
