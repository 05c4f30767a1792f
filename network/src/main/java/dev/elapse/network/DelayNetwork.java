package dev.elapse.network;

import dev.elapse.core.event.Endpoints;
import dev.elapse.core.event.Message;
import dev.elapse.core.event.Network;
import dev.elapse.core.event.Surroundings;
import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Interconnect.Channel;
import dev.elapse.core.machine.Interconnect.Pair;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.NodeBlock;
import dev.elapse.core.machine.Placement;
import dev.elapse.core.machine.SizeCurve;
import dev.elapse.core.time.Picos;
import dev.elapse.core.time.Rate;

/** The {@code delay} model: a message takes a time fixed by its distance and size, and nothing contends. */
class DelayNetwork implements Network {
    private static final Channel ORDINARY = new Channel(null, null);

    private final Interconnect links;
    private final WithinNode withinNode;
    private final SizeCurve extraLatency;
    private final Topology topology;
    private final Placement placement;
    private final Surroundings surroundings;
    private final Endpoints endpoints;
    private final long leastLatencyPs;
    private final boolean oneRankEach;

    DelayNetwork(Machine machine, Topology topology, NodeBlock block, Surroundings surroundings, Endpoints endpoints) {
        this.links = machine.network();
        this.withinNode = new WithinNode(machine.node(), block, endpoints);
        this.extraLatency = machine.messaging().extraLatency();
        this.topology = topology;
        this.placement = block.placement();
        this.surroundings = surroundings;
        this.endpoints = endpoints;
        this.oneRankEach = machine.node().ranks() == 1 && placement.isBlock();
        long leastPs = Picos.add(links.latencyPs(), links.hopLatencyPs());
        for (Channel channel : links.pairs().values()) {
            leastPs = channel.latencyPs() == null ? leastPs : Math.min(leastPs, channel.latencyPs());
        }
        this.leastLatencyPs = Math.max(1, leastPs);
    }

    @Override
    public final void send(Message message, long nowPs) {
        int from = placement.nodeOf(message.source());
        int to = placement.nodeOf(message.destination());
        if (from == to) {
            withinNode.send(message, from, nowPs);
        } else {
            long wirePs = wirePs(message);
            long entersPs = enter(message, nowPs, wirePs);
            long crossingPs = crossingPs(message, topology.hops(from, to));
            message.enters(entersPs, crossingPs, wirePs);
            endpoints.departs(message, Picos.add(entersPs, wirePs));
            surroundings.cross(message, Picos.add(entersPs, crossingPs));
        }
    }

    @Override
    public void receive(Message message, long arrivalPs) {
        deliver(message, arrivalPs, wirePs(message));
    }

    @Override
    public final long leastLatencyPs() {
        return leastLatencyPs;
    }

    /** Returns when a message that is handed over now enters the network. */
    long enter(Message message, long nowPs, long wirePs) {
        return nowPs;
    }

    final void deliver(Message message, long headPs, long wirePs) {
        endpoints.arrives(message, headPs, tailPs(message, headPs, wirePs));
    }

    final void deliverNow(Message message, long nowPs, long wirePs) {
        endpoints.arrivesNow(message, nowPs, tailPs(message, nowPs, wirePs));
    }

    private long tailPs(Message message, long headPs, long wirePs) {
        return Picos.add(headPs, Picos.add(wirePs, extraLatency.psFor(message.wireBytes())));
    }

    @Override
    public boolean takesSendsEarly() {
        return oneRankEach;
    }

    final long wirePs(Message message) {
        Rate own = channelOf(message).byteTime();
        return (own == null ? links.byteTime() : own).psFor(message.wireBytes());
    }

    private long crossingPs(Message message, int hops) {
        Long own = channelOf(message).latencyPs();
        return Math.max(1, own == null ? Picos.add(links.latencyPs(), Picos.times(hops, links.hopLatencyPs())) : own);
    }

    private Channel channelOf(Message message) {
        if (links.pairs().isEmpty()) {
            return ORDINARY;
        }
        Pair pair = Pair.of(placement.nodeOf(message.source()), placement.nodeOf(message.destination()));
        return links.pairs().getOrDefault(pair, ORDINARY);
    }
}
