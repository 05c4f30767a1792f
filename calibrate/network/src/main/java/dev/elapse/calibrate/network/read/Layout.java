package dev.elapse.calibrate.network.read;

/**
 * Where a benchmark's ranks were. They fill the nodes in turn.
 *
 * @param far whether a pair's two nodes were as far apart as the network allows, and not neighbours
 */
public record Layout(int ranks, int ranksPerNode, boolean far) {
    public int nodes() {
        return Math.ceilDiv(ranks, ranksPerNode);
    }

    /** Writes nodes and ranks on each as {@code --layout} takes them. */
    @Override
    public String toString() {
        return nodes() + "x" + ranksPerNode + (far ? ",far" : "");
    }
}
