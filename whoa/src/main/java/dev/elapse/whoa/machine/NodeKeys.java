package dev.elapse.whoa.machine;

import static dev.elapse.whoa.machine.Section.BANDWIDTH;
import static dev.elapse.whoa.machine.Section.TIME;
import static dev.elapse.whoa.machine.ValueTypes.UNLIMITED;
import static dev.elapse.whoa.machine.ValueTypes.count;

import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Node;
import dev.elapse.core.machine.SizeCurve;
import dev.elapse.core.time.Rate;
import java.util.List;

/** The keys of {@code [node]}. */
final class NodeKeys {
    static final Section SECTION = new Section("node");

    private static final Key<Integer> NODE_RANKS =
            SECTION.key("ranks", count(Machine.MAX_RANKS), "1", "ranks on each node");
    private static final Key<Node.Mapping> PLACEMENT = SECTION.listKey(
            "placement", Placements::parse, "block", "block, round-robin, or each rank's node: [0, 1, 0]");
    private static final Key<Integer> NODE_PORTS =
            SECTION.key("ports", count(Node.MAX_PORTS), "1", "network interfaces of each node");
    private static final Key<Long> NODE_LATENCY = SECTION.key("latency", TIME, "0 us", "between ranks of one node");
    private static final Key<Rate> NODE_BANDWIDTH =
            SECTION.key("bandwidth", BANDWIDTH, UNLIMITED, "between ranks of one node");
    private static final Key<SizeCurve> EXTRA_LATENCY =
            SECTION.listKey("extra_latency", Curves::times, "[]", "by size: [\"64 B: 0 us\", \"4 KiB: 0.5 us\"]");
    private static final Key<SizeCurve> MEMORY_BANDWIDTH = SECTION.listKey(
            "memory_bandwidth", Curves::bandwidths, UNLIMITED, "that all messages inside a node share; or by size");

    /** The keys that refine {@code latency} and {@code bandwidth}. */
    static final List<Key<?>> REFINEMENTS = List.of(EXTRA_LATENCY, MEMORY_BANDWIDTH);

    private NodeKeys() {}

    static Node read(Settings set) {
        return new Node(
                set.get(NODE_RANKS),
                set.get(NODE_PORTS),
                set.get(NODE_LATENCY),
                set.get(NODE_BANDWIDTH),
                set.get(PLACEMENT),
                set.get(EXTRA_LATENCY),
                set.get(MEMORY_BANDWIDTH),
                CrossingKeys.busyPort(set));
    }

    static void checkFits(Settings set, Node node, int ranks, int nodes) {
        set.check(PLACEMENT, () -> Placements.checkFits(node, ranks, nodes));
    }
}
