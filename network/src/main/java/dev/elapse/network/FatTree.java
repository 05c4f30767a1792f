package dev.elapse.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Levels of switches, from the leaves at 0. Each has as many links up as down, but for tapered leaves. A route climbs by
 * links that its destination's number picks, until it is above the destination, and then has one way down.
 */
final class FatTree implements Topology {
    /** Half the ports of a switch, in a tree that is sized to fit. */
    private static final int MOST_FITTED_CHILDREN = 32;

    private final int levels;
    private final int nodes;

    // By level: the nodes below a switch, the switches that are above the same nodes, and a switch's links up.
    private final int[] spans;
    private final int[] widths;
    private final int[] uplinks;

    FatTree(List<Integer> children, int taper) {
        this.levels = children.size();
        this.spans = new int[levels];
        this.widths = new int[levels];
        this.uplinks = new int[levels];
        for (int level = 0; level < levels; level++) {
            spans[level] = children.get(level) * (level == 0 ? 1 : spans[level - 1]);
            widths[level] = level == 0 ? 1 : widths[level - 1] * uplinks[level - 1];
            uplinks[level] = Math.ceilDiv(children.get(level), level == 0 ? taper : 1);
        }
        this.nodes = spans[levels - 1];
    }

    /** Returns the fewest levels, at least two, of the smallest equal switches that hold the nodes. */
    static List<Integer> fittedShape(int nodes) {
        int levels = 2;
        while (Math.powExact(MOST_FITTED_CHILDREN, levels) < nodes) {
            levels++;
        }
        int children = 1;
        while (Math.powExact(children, levels) < nodes) {
            children++;
        }
        List<Integer> shape = new ArrayList<>(Collections.nCopies(levels - 1, children));
        shape.add(Math.ceilDiv(nodes, Math.powExact(children, levels - 1)));
        return shape;
    }

    @Override
    public long nodes() {
        return nodes;
    }

    @Override
    public int hops(int fromNode, int toNode) {
        int level = 0;
        while (fromNode / spans[level] != toNode / spans[level]) {
            level++;
        }
        return 2 * level + 1;
    }

    @Override
    public int entry(int node) {
        return switchAbove(node, 0, 0);
    }

    @Override
    public int next(int at, int fromNode, int toNode, long dice) {
        int level = at / nodes;
        if (!isAbove(at, toNode)) {
            return parent(at, toNode / widths[level] % uplinks[level]);
        }
        return level == 0 ? EXIT : switchAbove(toNode, level - 1, at % spans[level] % widths[level - 1]);
    }

    @Override
    public int alternatives(int at, int toNode, int[] switches) {
        int level = at / nodes;
        int count = isAbove(at, toNode) ? 0 : Math.min(uplinks[level], MOST_ALTERNATIVES);
        for (int i = 0; i < count; i++) {
            switches[i] = parent(at, (toNode / widths[level] + i) % uplinks[level]);
        }
        return count;
    }

    /** A switch's number is its level, the first node below it, and its place among those above the same nodes. */
    private int switchAbove(int node, int level, int place) {
        return level * nodes + node - node % spans[level] + place;
    }

    private boolean isAbove(int at, int node) {
        int span = spans[at / nodes];
        return at % nodes / span == node / span;
    }

    private int parent(int at, int uplink) {
        int level = at / nodes;
        return switchAbove(at % nodes, level + 1, at % spans[level] + uplink * widths[level]);
    }

    @Override
    public boolean isDirect() {
        return false;
    }

    @Override
    public String name(int at) {
        int level = at / nodes;
        int index = at % nodes / spans[level] * widths[level] + at % spans[level];
        return (level == 0 ? "leaf " : "level " + level + " switch ") + index;
    }
}
