package dev.elapse.network;

import java.util.List;

/**
 * A mesh or, when its dimensions wrap round, a torus or ring. Nodes are numbered with the first dimension fastest, and
 * routes go in dimension order. The link that closes a ring is its dateline.
 */
final class Grid implements Topology {
    /** No route takes two links of a ring this short, so none waits for another round it. */
    private static final int LONGEST_SAFE_RING = 3;

    private final int[] shape;
    private final boolean wraps;
    private final boolean needsDatelines;

    Grid(List<Integer> shape, boolean wraps) {
        this.shape = shape.stream().mapToInt(Integer::intValue).toArray();
        this.wraps = wraps;
        this.needsDatelines = wraps && shape.stream().anyMatch(length -> length > LONGEST_SAFE_RING);
    }

    /** Returns the most nearly square two dimensions that hold the nodes, the longer first. */
    static List<Integer> squareShape(int nodes) {
        int columns = (int) Math.ceil(Math.sqrt(nodes));
        return List.of(columns, Math.ceilDiv(nodes, columns));
    }

    @Override
    public long nodes() {
        long nodes = 1;
        for (int length : shape) {
            nodes *= length;
        }
        return nodes;
    }

    @Override
    public int hops(int fromNode, int toNode) {
        int hops = 0;
        for (int length : shape) {
            int distance = Math.abs(fromNode % length - toNode % length);
            hops += wraps ? Math.min(distance, length - distance) : distance;
            fromNode /= length;
            toNode /= length;
        }
        return hops;
    }

    @Override
    public int entry(int node) {
        return node;
    }

    @Override
    public int next(int at, int fromNode, int toNode, long dice) {
        int stride = 1;
        for (int length : shape) {
            int step = step(at, toNode, stride, length);
            if (step != 0) {
                return at + step;
            }
            stride *= length;
        }
        return EXIT;
    }

    @Override
    public int alternatives(int at, int toNode, int[] switches) {
        int count = 0;
        int stride = 1;
        for (int length : shape) {
            int step = step(at, toNode, stride, length);
            if (step != 0) {
                switches[count++] = at + step;
            }
            stride *= length;
        }
        return count;
    }

    /** Returns what one hop along a dimension adds to a node's number, or 0 if none is needed. */
    private int step(int at, int toNode, int stride, int length) {
        int here = at / stride % length;
        int there = toNode / stride % length;
        if (here == there) {
            return 0;
        }
        int place = here + (goesUp(here, there, length) ? 1 : -1);
        return ((place == length ? 0 : place < 0 ? length - 1 : place) - here) * stride;
    }

    /** Half way round, even places go up and odd ones down, so that both directions carry the same. */
    private boolean goesUp(int here, int there, int length) {
        if (!wraps) {
            return there > here;
        }
        int upwards = there > here ? there - here : there - here + length;
        return 2 * upwards == length ? here % 2 == 0 : 2 * upwards < length;
    }

    @Override
    public int classes() {
        return needsDatelines ? 2 : 1;
    }

    /** A packet is in class 0 while the dateline is still ahead. That depends on its place alone, as adapting needs. */
    @Override
    public int classOf(int previous, int at, int next, int toNode, int classSoFar) {
        int stride = 1;
        for (int dimension = 0; needsDatelines && dimension < shape.length; dimension++) {
            int length = shape[dimension];
            int here = at / stride % length;
            if (here != next / stride % length) {
                int there = toNode / stride % length;
                return goesUp(here, there, length) == (there > here) ? 1 : 0;
            }
            stride *= length;
        }
        return 0;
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
