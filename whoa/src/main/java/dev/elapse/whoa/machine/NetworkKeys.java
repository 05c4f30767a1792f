package dev.elapse.whoa.machine;

import static dev.elapse.whoa.machine.Section.BANDWIDTH;
import static dev.elapse.whoa.machine.Section.TIME;
import static dev.elapse.whoa.machine.ValueTypes.UNLIMITED;
import static dev.elapse.whoa.machine.ValueTypes.choice;

import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Interconnect.Model;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Node;
import dev.elapse.core.machine.TopologySpec;
import dev.elapse.core.time.Rate;
import java.util.List;
import java.util.Map;

/** The keys of {@code [network]}. */
final class NetworkKeys {
    static final Section SECTION = new Section("network");

    private static final Key<Model> MODEL = SECTION.key(
            "model",
            choice(List.of(Model.values()), "store-and-forward", "cut-through", "wormhole", "circuit"),
            "loggp",
            "delay or loggp");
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

    private NetworkKeys() {}

    /** Returns the most nodes that the network can have. */
    static int nodes(Settings set) {
        return set.get(TOPOLOGY).nodes(Machine.MAX_RANKS);
    }

    static Interconnect read(Settings set, Node node, int ranks) {
        set.check(TOPOLOGY, () -> Topologies.checkFits(set.get(TOPOLOGY), ranks, node.ranks()));
        int lastNamed = set.get(PAIRS).keySet().stream()
                .mapToInt(Interconnect.Pair::higher)
                .max()
                .orElse(0);
        set.check(PAIRS, () -> Topologies.checkHas(lastNamed, nodes(set)));
        return new Interconnect(
                set.get(MODEL),
                set.get(TOPOLOGY),
                set.get(LATENCY),
                set.get(HOP_LATENCY),
                set.get(LINK_BANDWIDTH),
                set.get(GAP),
                set.get(PAIRS));
    }
}
