package dev.elapse.network;

/** One link that all nodes share. All send into the switch at its start, and receive from the one at its end. */
record Bus(long nodes) implements Topology {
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
        return at == 0 ? 1 : EXIT;
    }

    @Override
    public boolean isDirect() {
        return true;
    }

    @Override
    public String name(int at) {
        return "bus";
    }

    @Override
    public String name(int at, int next) {
        return "bus";
    }
}
