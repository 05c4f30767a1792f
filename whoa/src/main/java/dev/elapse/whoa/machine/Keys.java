package dev.elapse.whoa.machine;

import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Node;
import java.util.List;
import java.util.stream.Stream;

/** Every key, in the order in which they are printed, and the machine that they describe. */
final class Keys {
    private static final Section TOP = new Section("");

    static final Key<String> NAME = TOP.key("name", ValueTypes::text, "machine", "shown in summaries");

    static final List<Key<?>> ALL = Stream.of(
                    TOP,
                    CpuKeys.SECTION,
                    NodeKeys.SECTION,
                    MessagingKeys.SECTION,
                    NetworkKeys.SECTION,
                    CrossingKeys.SECTION,
                    CollectiveKeys.SECTION,
                    NoiseKeys.SECTION)
            .flatMap(section -> section.keys().stream())
            .toList();

    /** The keys that refine their section's {@code latency} and {@code bandwidth}, and lapse when both are replaced. */
    static final List<Key<?>> REFINEMENTS = Stream.concat(
                    NodeKeys.REFINEMENTS.stream(), CrossingKeys.SECTION.keys().stream())
            .toList();

    private Keys() {}

    /** Returns the machine, having checked that it holds so many ranks and has the nodes that it names. */
    static Machine machine(Settings set, int ranks, Interconnect.Supplied supplied) {
        Node node = NodeKeys.read(set);
        Interconnect network = NetworkKeys.read(set, node, ranks, supplied);
        int nodes = network.topology().nodes(Machine.MAX_RANKS);
        NodeKeys.checkFits(set, node, ranks, nodes);
        return new Machine(
                set.get(NAME),
                CpuKeys.read(set, nodes),
                node,
                MessagingKeys.read(set),
                network,
                CollectiveKeys.read(set),
                NoiseKeys.read(set));
    }
}
