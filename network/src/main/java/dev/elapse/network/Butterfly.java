package dev.elapse.network;

import java.util.Collections;
import java.util.List;

/**
 * Stages of switches, each of which sets one digit of a packet's position to that of its destination. So there is one
 * route between two nodes, through every stage. A switch's number is its stage and the first position that it serves.
 */
final class Butterfly implements Topology {
    private final int stages;

    /** The weight of each stage's digit, and last the number of nodes. */
    private final int[] strides;

    Butterfly(List<Integer> radices) {
        this.stages = radices.size();
        this.strides = new int[stages + 1];
        strides[0] = 1;
        for (int stage = 0; stage < stages; stage++) {
            strides[stage + 1] = strides[stage] * radices.get(stage);
        }
    }

    /** Returns the fewest stages of two-way switches that hold the nodes. */
    static List<Integer> fittedShape(int nodes) {
        return Collections.nCopies(Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(nodes - 1)), 2);
    }

    @Override
    public long nodes() {
        return strides[stages];
    }

    @Override
    public int hops(int fromNode, int toNode) {
        return stages;
    }

    @Override
    public int entry(int node) {
        return node - digit(node, 0);
    }

    @Override
    public int next(int at, int fromNode, int toNode, long dice) {
        int stage = at / strides[stages];
        if (stage == stages - 1) {
            return EXIT;
        }
        int position = at % strides[stages] + digit(toNode, stage);
        return (stage + 1) * strides[stages] + position - digit(position, stage + 1);
    }

    /** Returns a stage's digit of a position, times its weight. */
    private int digit(int position, int stage) {
        return position % strides[stage + 1] - position % strides[stage];
    }

    @Override
    public boolean isDirect() {
        return false;
    }

    @Override
    public String name(int at) {
        int stage = at / strides[stages];
        int position = at % strides[stages];
        return "stage " + stage + " switch "
                + (position / strides[stage + 1] * strides[stage] + position % strides[stage]);
    }
}
