package dev.elapse.network;

import dev.elapse.network.fabric.Routes;

/** How nodes are joined. */
public interface Topology extends Routes {
    /** Returns how many nodes there is room for. */
    long nodes();

    /**
     * Returns the hops of the minimal route between two different nodes, at least 1: its links where each node has a
     * router, and else its switches.
     */
    int hops(int fromNode, int toNode);
}
