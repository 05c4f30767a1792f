package dev.elapse.whoa.protocol;

import dev.elapse.core.machine.NodeBlock;
import dev.elapse.core.machine.Placement;

/** Divides the nodes in use into nearly equal blocks, one to a partition. */
public final class Layout {
    /** The partition that simulates the fabric, where there is one. Giving it no nodes was measured to gain nothing. */
    public static final int FABRIC = 0;

    private final Placement placement;
    private final int partitions;
    private final boolean hasFabric;

    /** Makes as many partitions as there are workers, but no more than there are nodes. */
    public Layout(Placement placement, int workers) {
        this(placement, workers, false);
    }

    /** As above, for a network whose messages may all pass through one fabric. */
    public Layout(Placement placement, int workers, boolean hasFabric) {
        this.hasFabric = hasFabric;
        this.placement = placement;
        this.partitions = Math.min(workers, placement.nodes());
    }

    public int partitions() {
        return partitions;
    }

    boolean hasFabric() {
        return hasFabric;
    }

    public NodeBlock block(int partition) {
        return new NodeBlock(placement, firstNode(partition), firstNode(partition + 1));
    }

    public int partitionOf(int rank) {
        return (int) ((long) placement.nodeOf(rank) * partitions / placement.nodes());
    }

    private int firstNode(int partition) {
        return (int) Math.ceilDiv((long) partition * placement.nodes(), partitions);
    }
}
