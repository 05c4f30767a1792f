package dev.elapse.whoa.machine;

import static java.util.stream.Collectors.joining;

import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.TopologySpec;
import dev.elapse.core.machine.TopologySpec.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Topologies as they are written: {@code torus}, {@code ring:16}, {@code mesh:4x4x2}. */
final class Topologies {
    private static final ValueType<Kind> KIND = ValueTypes.choice(List.of(Kind.values()));
    private static final Set<Kind> UNSHAPED = Set.of(Kind.CROSSBAR, Kind.RING, Kind.HYPERCUBE, Kind.BUS);

    /** The most dimensions that {@link Machine#MAX_RANKS} nodes can fill. */
    private static final int MAX_DIMENSIONS = Integer.numberOfTrailingZeros(Machine.MAX_RANKS);

    private Topologies() {}

    static Value<TopologySpec> parse(String text) throws BadValue {
        int colon = text.indexOf(':');
        Kind kind = KIND.parse((colon < 0 ? text : text.substring(0, colon)).strip())
                .meaning();
        if (colon < 0) {
            return Value.quoted(new TopologySpec(kind, List.of()), Words.nameOf(kind));
        }
        TopologySpec spec = new TopologySpec(kind, shape(text.substring(colon + 1)));
        int nodes = spec.nodes(1);
        if (UNSHAPED.contains(kind) && spec.shape().size() > 1) {
            throw new BadValue("a " + Words.nameOf(kind) + " takes one number, its nodes; write \"" + Words.nameOf(kind)
                    + ":" + nodes + "\"");
        }
        if (kind == Kind.DRAGONFLY && spec.shape().size() != 1 && spec.shape().size() != 3) {
            throw new BadValue("a dragonfly takes the nodes of a router, the routers of a group and the groups, as in"
                    + " \"dragonfly:4x8x33\", or just its nodes, as in \"dragonfly:" + nodes + "\"");
        }
        if (kind == Kind.HYPERCUBE && Integer.bitCount(nodes) != 1) {
            int likely = nodes <= MAX_DIMENSIONS ? 1 << nodes : Integer.highestOneBit(nodes) * 2;
            throw new BadValue(
                    "a hypercube takes its number of nodes, a power of two, such as \"hypercube:" + likely + "\"");
        }
        String shape = spec.shape().stream().map(String::valueOf).collect(joining("x"));
        return Value.quoted(spec, Words.nameOf(kind) + ":" + shape);
    }

    private static List<Integer> shape(String text) throws BadValue {
        String[] sides = text.split("[xX*\u00D7]", MAX_DIMENSIONS + 1);
        if (sides.length > MAX_DIMENSIONS) {
            throw new BadValue("a shape has at most " + MAX_DIMENSIONS + " dimensions");
        }
        List<Integer> shape = new ArrayList<>();
        long nodes = 1;
        for (String written : sides) {
            String side = written.strip();
            if (!side.matches("0*[1-9]\\d*")) {
                throw new BadValue("a shape is whole numbers above 0 joined by x, as in \"mesh:4x4x2\" or \"ring:16\"");
            }
            int length = side.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(side);
            nodes *= length;
            if (nodes > Machine.MAX_RANKS) {
                throw new BadValue("a topology has at most " + Words.grouped(Machine.MAX_RANKS)
                        + " nodes; leave the shape out to have it sized to fit");
            }
            shape.add(length);
        }
        return shape;
    }

    /** Checks that a node is one of so many. */
    static void checkHas(int node, int nodes) throws BadValue {
        if (node >= nodes) {
            throw new BadValue("the topology has no node " + node + "; its nodes are 0 to " + (nodes - 1));
        }
    }

    static void checkFits(TopologySpec spec, int ranks, int ranksPerNode) throws BadValue {
        int nodes = spec.nodes(1);
        int needed = Math.ceilDiv(ranks, ranksPerNode);
        if (!spec.shape().isEmpty() && nodes < needed) {
            throw new BadValue("the topology is too small: " + ranks + " ranks at " + ranksPerNode + " a node need "
                    + needed + " nodes, and it has " + nodes + ". Write \"" + Words.nameOf(spec.kind())
                    + "\" to have it sized to fit, or set node.ranks to " + Math.ceilDiv(ranks, nodes));
        }
    }
}
