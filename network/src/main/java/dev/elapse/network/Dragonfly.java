package dev.elapse.network;

import java.util.List;

/**
 * Groups of routers. A link joins every two routers of a group, and at least one global link every two groups. A
 * packet's class of channel is the number of global links that it has crossed.
 */
final class Dragonfly implements Topology {
    private final int nodesPerRouter;
    private final int routersPerGroup;
    private final int groups;
    private final boolean valiant;

    /** The links between two groups: enough for each router to have about as many global links as nodes. */
    private final int parallelLinks;

    Dragonfly(List<Integer> shape, boolean valiant) {
        this.nodesPerRouter = shape.get(0);
        this.routersPerGroup = shape.get(1);
        this.groups = shape.get(2);
        this.valiant = valiant && groups > 2;
        this.parallelLinks = Math.clamp(nodesPerRouter * routersPerGroup / Math.max(1, groups - 1), 1, routersPerGroup);
    }

    /** Returns the smallest balanced groups, of twice as many routers as a router has nodes, that can hold the nodes. */
    static List<Integer> fittedShape(int nodes) {
        int perRouter = 1;
        while (2L * perRouter * perRouter * (2L * perRouter * perRouter + 1) < nodes) {
            perRouter++;
        }
        return List.of(perRouter, 2 * perRouter, Math.ceilDiv(nodes, 2 * perRouter * perRouter));
    }

    @Override
    public long nodes() {
        return (long) nodesPerRouter * routersPerGroup * groups;
    }

    @Override
    public int hops(int fromNode, int toNode) {
        int first = entry(fromNode);
        int last = entry(toNode);
        if (groupOf(first) == groupOf(last)) {
            return first == last ? 1 : 2;
        }
        int leavesBy = gateway(groupOf(first), groupOf(last), fromNode + toNode);
        int entersBy = gateway(groupOf(last), groupOf(first), fromNode + toNode);
        return 2 + (first == leavesBy ? 0 : 1) + (last == entersBy ? 0 : 1);
    }

    @Override
    public int entry(int node) {
        return node / nodesPerRouter;
    }

    @Override
    public int next(int at, int fromNode, int toNode, long dice) {
        int last = entry(toNode);
        int here = groupOf(at);
        int there = groupOf(last);
        if (here == there) {
            return at == last ? EXIT : last;
        }
        int towards = valiant && here == groupOf(entry(fromNode)) ? thirdGroup(here, there, dice) : there;
        int leavesBy = gateway(here, towards, fromNode + toNode);
        return at == leavesBy ? gateway(towards, here, fromNode + toNode) : leavesBy;
    }

    private int thirdGroup(int one, int other, long dice) {
        int group = Math.floorMod(dice, groups - 2);
        group += group >= Math.min(one, other) ? 1 : 0;
        return group >= Math.max(one, other) ? group + 1 : group;
    }

    /** Returns a group's router at the end of the link to another that a pair of nodes uses. */
    private int gateway(int group, int other, int sumOfNodes) {
        int port = Math.floorMod(other - group - 1, groups) * parallelLinks + sumOfNodes % parallelLinks;
        return group * routersPerGroup + port % routersPerGroup;
    }

    private int groupOf(int router) {
        return router / routersPerGroup;
    }

    @Override
    public int classes() {
        return valiant ? 3 : Math.min(groups, 2);
    }

    @Override
    public int classOf(int previous, int at, int next, int toNode, int classSoFar) {
        return previous != SOURCE && groupOf(previous) != groupOf(at) ? classSoFar + 1 : classSoFar;
    }

    @Override
    public boolean isDirect() {
        return false;
    }

    @Override
    public String name(int at) {
        return "group " + groupOf(at) + " router " + at % routersPerGroup;
    }
}
