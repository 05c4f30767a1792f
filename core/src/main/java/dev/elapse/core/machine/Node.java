package dev.elapse.core.machine;

import dev.elapse.core.time.Rate;
import java.util.List;

/**
 * The {@code [node]} section.
 *
 * @param byteTime the inverse of the bandwidth
 * @param extraLatency what a message inside a node takes beyond its latency and its bytes
 * @param memoryTime how long such a message holds the memory that the node's ranks share
 */
public record Node(
        int ranks,
        int ports,
        long latencyPs,
        Rate byteTime,
        Mapping placement,
        SizeCurve extraLatency,
        SizeCurve memoryTime,
        BusyPort busyPort) {
    public static final int MAX_PORTS = 1024;

    /** How a port serves a message that has had to queue: as if it were larger, and at a share of the bandwidth. */
    public record BusyPort(long overheadBytes, double efficiency) {
        public static final BusyPort IDEAL = new BusyPort(0, 1);
    }

    /** How ranks are dealt to nodes. */
    public sealed interface Mapping {}

    /** Consecutive ranks fill each node in turn. */
    public record Block() implements Mapping {}

    /** Consecutive ranks go to consecutive nodes, round and round. */
    public record RoundRobin() implements Mapping {}

    /** The node of each rank. */
    public record Listed(List<Integer> nodes) implements Mapping {
        public Listed {
            nodes = List.copyOf(nodes);
        }
    }

    /** Describes nodes that are filled in blocks, and whose costs are linear. */
    public Node(int ranks, int ports, long latencyPs, Rate byteTime) {
        this(ranks, ports, latencyPs, byteTime, new Block(), SizeCurve.NONE, SizeCurve.NONE, BusyPort.IDEAL);
    }
}
