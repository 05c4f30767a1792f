package dev.elapse.core.machine;

import dev.elapse.core.time.Rate;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The {@code [network]} section. {@code byteTime} is the inverse of one link's bandwidth. */
public record Interconnect(
        Model model,
        TopologySpec topology,
        long latencyPs,
        long hopLatencyPs,
        Rate byteTime,
        long gapPs,
        Map<Pair, Channel> pairs,
        Switching switching,
        Supplied supplied) {

    /** The rules by which messages cross. */
    public enum Model {
        DELAY,
        LOGGP,
        STORE_AND_FORWARD,
        CUT_THROUGH,
        WORMHOLE,
        CIRCUIT
    }

    /** Two nodes, in either direction. */
    public record Pair(int lower, int higher) {
        public static Pair of(int node, int other) {
            return new Pair(Math.min(node, other), Math.max(node, other));
        }
    }

    /** What a pair of nodes has of its own. Its latency stands for the whole crossing, hops included. */
    public record Channel(
            @Nullable Long latencyPs, @Nullable Rate byteTime) {}

    /** What a user of the library has put in place of the topology and of the model. */
    public record Supplied(
            @Nullable RouteTable routes, @Nullable Supplier<Timing> model) {
        public static final Supplied NOTHING = new Supplied(null, null);
    }

    /** A model that gives each message its times as it is handed over. */
    public interface Timing {
        /** Returns times that leave {@code latency} out, and are no earlier than the hand-over. */
        Times of(int fromNode, int toNode, long sizeBytes, long handedOverPs);
    }

    /** The three times of a message. */
    public record Times(long lastBytePs, long headPs, long tailPs) {}

    public Interconnect {
        pairs = Map.copyOf(pairs);
    }

    /** Describes a network with default switching. */
    public Interconnect(
            Model model,
            TopologySpec topology,
            long latencyPs,
            long hopLatencyPs,
            Rate byteTime,
            long gapPs,
            Map<Pair, Channel> pairs) {
        this(model, topology, latencyPs, hopLatencyPs, byteTime, gapPs, pairs, Switching.DEFAULT, Supplied.NOTHING);
    }

    /** Describes a network with default switching, and no pair of nodes set apart. */
    public Interconnect(
            Model model, TopologySpec topology, long latencyPs, long hopLatencyPs, Rate byteTime, long gapPs) {
        this(model, topology, latencyPs, hopLatencyPs, byteTime, gapPs, Map.of());
    }

    /** Returns whether all messages between nodes meet in one fabric. */
    public boolean hasFabric() {
        return supplied.model() != null || (model != Model.DELAY && model != Model.LOGGP);
    }
}
