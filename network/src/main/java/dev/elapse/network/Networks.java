package dev.elapse.network;

import dev.elapse.core.event.Endpoints;
import dev.elapse.core.event.Network;
import dev.elapse.core.event.Surroundings;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.NodeBlock;
import dev.elapse.core.machine.TopologySpec;
import java.util.List;

/** Builds what a machine's {@code [network]} section describes. */
public final class Networks {
    private Networks() {}

    /** Returns the network simulator of the partition that owns a block of nodes. */
    public static Network create(Machine machine, NodeBlock block, Surroundings surroundings, Endpoints endpoints) {
        Topology topology =
                topology(machine.network().topology(), block.placement().nodes());
        return switch (machine.network().model()) {
            case DELAY -> new DelayNetwork(machine, topology, block, surroundings, endpoints);
            case LOGGP -> new LogGpNetwork(machine, topology, block, surroundings, endpoints);
        };
    }

    /** Returns the topology, sized to fit the nodes in use if it has no shape. */
    static Topology topology(TopologySpec spec, int nodesInUse) {
        boolean fitted = spec.shape().isEmpty();
        int nodes = fitted ? nodesInUse : spec.shape().getFirst();
        List<Integer> grid = fitted ? Grid.squareShape(nodesInUse) : spec.shape();
        boolean factored = spec.shape().size() > 1;
        return switch (spec.kind()) {
            case CROSSBAR -> new Crossbar(nodes);
            case RING -> new Grid(List.of(nodes), true);
            case MESH -> new Grid(grid, false);
            case TORUS -> new Grid(grid, true);
            case HYPERCUBE -> new Hypercube(Long.highestOneBit(2L * nodes - 1));
            case BUTTERFLY -> new Butterfly(factored ? spec.shape() : Butterfly.fittedShape(nodes));
            case FAT_TREE -> new FatTree(factored ? spec.shape() : FatTree.fittedShape(nodes), 1);
            case DRAGONFLY -> new Dragonfly(factored ? spec.shape() : Dragonfly.fittedShape(nodes), false);
            case BUS -> new Bus(nodes);
        };
    }
}
