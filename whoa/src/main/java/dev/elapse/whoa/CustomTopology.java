package dev.elapse.whoa;

/**
 * A topology of your own, for {@link Simulation#topology}. It is a set of numbered switches and the routes through them.
 * Switch {@code n} is the router of node {@code n}, and any further switches have no node. A link joins two switches if
 * a route does, and each link is a hop.
 *
 * <p>Elapse asks for every route before the run, and works out the virtual channels that keep them from deadlock. Nodes
 * times switches may be up to 16,777,216.
 */
public interface CustomTopology {
    /** Returns the number of nodes. */
    int nodes();

    /** Returns the switch that follows {@code at} on the way to a node. It is never asked for that node's own router. */
    int next(int at, int toNode);

    /** Returns the number of switches, the nodes' routers included. */
    default int switches() {
        return nodes();
    }

    /** Names a switch, in the names of links. */
    default String name(int at) {
        return (at < nodes() ? "router " : "switch ") + at;
    }
}
