package dev.elapse.core.machine;

import java.util.List;

/**
 * A topology as a machine file names it.
 *
 * @param shape factors of the number of nodes, the one along which nodes are numbered first, or empty if sized to fit.
 *     One entry is the number of nodes.
 */
public record TopologySpec(Kind kind, List<Integer> shape) {
    /** The families of topology. */
    public enum Kind {
        CROSSBAR,
        RING,
        MESH,
        TORUS,
        HYPERCUBE,
        /** The shape is the radix of each stage. */
        BUTTERFLY,
        /** The shape is the children of a switch at each level, leaves first. */
        FAT_TREE,
        /** The shape is the nodes of a router, the routers of a group, and the groups. */
        DRAGONFLY,
        BUS
    }

    public TopologySpec {
        shape = List.copyOf(shape);
    }

    /** Returns the number of nodes, or {@code ifFitted} if there is no shape. */
    public int nodes(int ifFitted) {
        return shape.isEmpty() ? ifFitted : shape.stream().reduce(1, (product, side) -> product * side);
    }
}
