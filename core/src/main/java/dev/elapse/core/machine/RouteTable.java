package dev.elapse.core.machine;

import java.util.List;

/** A topology as the next switch from each switch to each node. The first switches are the nodes' own routers. */
public final class RouteTable {
    private final int nodes;
    private final List<String> names;
    private final int[] nexts;

    /** Takes over {@code nexts}, which has a row of switches for each destination. Every route in it must arrive. */
    public RouteTable(int nodes, List<String> names, int[] nexts) {
        this.nodes = nodes;
        this.names = List.copyOf(names);
        this.nexts = nexts;
    }

    public int nodes() {
        return nodes;
    }

    public int switches() {
        return names.size();
    }

    public String name(int at) {
        return names.get(at);
    }

    public int next(int at, int toNode) {
        return nexts[toNode * names.size() + at];
    }
}
