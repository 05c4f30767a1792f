package dev.elapse.network;

/** One switch, so every node is one hop from every other. */
record Crossbar(long nodes) implements Topology {
    @Override
    public int hops(int fromNode, int toNode) {
        return 1;
    }

    @Override
    public int entry(int node) {
        return 0;
    }

    @Override
    public int next(int at, int fromNode, int toNode, long dice) {
        return EXIT;
    }

    @Override
    public boolean isDirect() {
        return false;
    }

    @Override
    public String name(int at) {
        return "crossbar";
    }
}
