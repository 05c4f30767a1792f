package dev.elapse.network.fabric;

/**
 * The ways through a topology. Switches are numbered, and a link is named by the switches at its two ends. An
 * implementation is immutable.
 */
public interface Routes {
    /** Stands for the destination node, as what follows a switch. */
    int EXIT = -1;

    /** Stands for the source node, as what comes before a switch. */
    int SOURCE = -2;

    /** The most alternatives that a packet weighs at a switch. */
    int MOST_ALTERNATIVES = 32;

    /** Returns the switch into which a node sends. */
    int entry(int node);

    /** Returns the switch after this one, or {@link #EXIT}. {@code dice} is a random number that a packet keeps. */
    int next(int at, int fromNode, int toNode, long dice);

    /** Returns whether the last switch is part of the node, so that leaving it is no hop. */
    boolean isDirect();

    /** Names a switch. */
    String name(int at);

    /** Names a link. */
    default String name(int at, int next) {
        return name(at) + " > " + name(next);
    }

    /** Returns how many classes of virtual channel keep these routes from waiting for each other in a cycle. */
    default int classes() {
        return 1;
    }

    /** Returns the class of channel for the link to {@code next}, of a packet that has come in a given class. */
    default int classOf(int previous, int at, int next, int toNode, int classSoFar) {
        return 0;
    }

    /** Lists the switches that adaptive routing may take in place of {@link #next}, and returns how many. */
    default int alternatives(int at, int toNode, int[] switches) {
        return 0;
    }

    /** Returns whether {@link #alternatives} can form cycles, so that they need channels of their own. */
    default boolean alternativesCycle() {
        return false;
    }
}
