package dev.elapse.network;

/** Nodes are neighbours when their numbers differ in one bit. Routes put the lowest bit right first. */
record Hypercube(long nodes) implements Topology {
    @Override
    public int hops(int fromNode, int toNode) {
        return Integer.bitCount(fromNode ^ toNode);
    }

    @Override
    public int entry(int node) {
        return node;
    }

    @Override
    public int next(int at, int fromNode, int toNode, long dice) {
        return at == toNode ? EXIT : at ^ Integer.lowestOneBit(at ^ toNode);
    }

    @Override
    public int alternatives(int at, int toNode, int[] switches) {
        int count = 0;
        for (int wrong = at ^ toNode; wrong != 0; wrong &= wrong - 1) {
            switches[count++] = at ^ Integer.lowestOneBit(wrong);
        }
        return count;
    }

    @Override
    public boolean alternativesCycle() {
        return true;
    }

    @Override
    public boolean isDirect() {
        return true;
    }

    @Override
    public String name(int at) {
        return "router " + at;
    }
}
