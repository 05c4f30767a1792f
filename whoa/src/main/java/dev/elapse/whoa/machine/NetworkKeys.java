package dev.elapse.whoa.machine;

import static dev.elapse.whoa.machine.Section.BANDWIDTH;
import static dev.elapse.whoa.machine.Section.TIME;
import static dev.elapse.whoa.machine.ValueTypes.UNLIMITED;
import static dev.elapse.whoa.machine.ValueTypes.choice;

import dev.elapse.core.InputException;
import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Interconnect.Model;
import dev.elapse.core.machine.Interconnect.Supplied;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Node;
import dev.elapse.core.machine.RouteTable;
import dev.elapse.core.machine.TopologySpec;
import dev.elapse.core.time.Rate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of {@code [network]}. */
final class NetworkKeys {
    static final Section SECTION = new Section("network");

    private static final Key<Model> MODEL = SECTION.key(
            "model",
            choice(List.of(Model.values())),
            "loggp",
            "delay or loggp; where links contend, store-and-forward, cut-through, wormhole or circuit");
    private static final Key<TopologySpec> TOPOLOGY = SECTION.key(
            "topology",
            Topologies::parse,
            "crossbar",
            "crossbar, ring, mesh, torus, hypercube, butterfly, fat-tree, dragonfly or bus; or sized: torus:8x8");
    private static final Key<Long> LATENCY = SECTION.key("latency", TIME, "0 us", "of any crossing between nodes");
    private static final Key<Long> HOP_LATENCY = SECTION.key("hop_latency", TIME, "0 ns", "and for each hop");
    private static final Key<Rate> LINK_BANDWIDTH = SECTION.key("bandwidth", BANDWIDTH, UNLIMITED, "of one link");
    private static final Key<Long> GAP =
            SECTION.key("gap", TIME, "0 ns", "least time between messages at a port, under loggp");
    private static final Key<Map<Interconnect.Pair, Interconnect.Channel>> PAIRS = SECTION.listKey(
            "pairs",
            Pairs::parse,
            "[]",
            "that differ: [{ nodes = [0, 5], latency = \"2 us\", bandwidth = \"1 GB/s\" }]");
    private static final SwitchingKeys SWITCHING = new SwitchingKeys(SECTION);

    private NetworkKeys() {}

    static Interconnect read(Settings set, Node node, int ranks, Supplied supplied) {
        TopologySpec topology = topology(set, node, ranks, supplied.routes());
        int lastNamed = set.get(PAIRS).keySet().stream()
                .mapToInt(Interconnect.Pair::higher)
                .max()
                .orElse(0);
        set.check(PAIRS, () -> Topologies.checkHas(lastNamed, topology.nodes(Machine.MAX_RANKS)));
        Interconnect network = new Interconnect(
                set.get(MODEL),
                topology,
                set.get(LATENCY),
                set.get(HOP_LATENCY),
                set.get(LINK_BANDWIDTH),
                set.get(GAP),
                set.get(PAIRS),
                SWITCHING.read(set),
                supplied);
        SWITCHING.check(set, network, nodesInUse(node, ranks));
        return network;
    }

    /** A user's own topology is known to the rest of the machine by its number of nodes alone. */
    private static TopologySpec topology(Settings set, Node node, int ranks, @Nullable RouteTable own) {
        if (own == null) {
            set.check(TOPOLOGY, () -> Topologies.checkFits(set.get(TOPOLOGY), ranks, node.ranks()));
            return set.get(TOPOLOGY);
        }
        if ((long) own.nodes() * node.ranks() < ranks) {
            throw new InputException("Your topology has " + own.nodes() + " nodes, too few for " + ranks + " ranks at "
                    + node.ranks() + " a node. Give it more, or set node.ranks to " + Math.ceilDiv(ranks, own.nodes())
                    + ".");
        }
        return new TopologySpec(TopologySpec.Kind.CROSSBAR, List.of(own.nodes()));
    }

    private static int nodesInUse(Node node, int ranks) {
        return node.placement() instanceof Node.Listed(List<Integer> nodes)
                ? 1 + nodes.stream().limit(ranks).reduce(0, Math::max)
                : Math.ceilDiv(ranks, node.ranks());
    }
}
