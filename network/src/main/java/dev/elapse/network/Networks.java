package dev.elapse.network;

import dev.elapse.core.event.Endpoints;
import dev.elapse.core.event.Network;
import dev.elapse.core.event.Surroundings;
import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.NodeBlock;
import dev.elapse.core.machine.RouteTable;
import dev.elapse.core.machine.Switching;
import dev.elapse.core.machine.TopologySpec;
import dev.elapse.network.fabric.FabricNetwork;
import java.util.List;

/** Builds what a machine's {@code [network]} section describes. */
public final class Networks {
    private Networks() {}

    /** Returns the network simulator of the partition that owns a block of nodes. The seed is for routing. */
    public static Network create(
            Machine machine, NodeBlock block, long seed, Surroundings surroundings, Endpoints endpoints) {
        Interconnect network = machine.network();
        Topology topology = topology(network, block.placement().nodes());
        if (network.hasFabric()) {
            Network bypass = new DelayNetwork(machine, topology, block, surroundings, endpoints);
            return new FabricNetwork(machine, topology, block, seed, surroundings, endpoints, bypass);
        }
        return network.model() == Interconnect.Model.DELAY
                ? new DelayNetwork(machine, topology, block, surroundings, endpoints)
                : new LogGpNetwork(machine, topology, block, surroundings, endpoints);
    }

    /** Returns a network's topology, sized to fit the nodes in use if it has no shape. */
    public static Topology topology(Interconnect network, int nodesInUse) {
        RouteTable own = network.supplied().routes();
        return own == null ? topology(network.topology(), network.switching(), nodesInUse) : new Tabled(own);
    }

    /** Returns a topology with no taper and minimal routes. */
    public static Topology topology(TopologySpec spec, int nodesInUse) {
        return topology(spec, Switching.DEFAULT, nodesInUse);
    }

    private static Topology topology(TopologySpec spec, Switching switching, int nodesInUse) {
        List<Integer> shape = spec.shape();
        int nodes = spec.nodes(nodesInUse);
        List<Integer> grid = shape.isEmpty() ? Grid.squareShape(nodes) : shape;
        boolean factored = shape.size() > 1;
        return switch (spec.kind()) {
            case CROSSBAR -> new Crossbar(nodes);
            case RING -> new Grid(List.of(nodes), true);
            case MESH -> new Grid(grid, false);
            case TORUS -> new Grid(grid, true);
            case HYPERCUBE -> new Hypercube(Long.highestOneBit(2L * nodes - 1));
            case BUTTERFLY -> new Butterfly(factored ? shape : Butterfly.fittedShape(nodes));
            case FAT_TREE -> new FatTree(factored ? shape : FatTree.fittedShape(nodes), switching.taper());
            case DRAGONFLY ->
                new Dragonfly(
                        factored ? shape : Dragonfly.fittedShape(nodes),
                        switching.routing() == Switching.Routing.VALIANT);
            case BUS -> new Bus(nodes);
        };
    }
}
