package dev.elapse.core;

/** What one link, in one direction, or one port of a node did in a run. */
public interface LinkResult {
    /** Returns a name such as {@code router 3 > router 4} or {@code node 7 in}. */
    String name();

    /** Returns the bytes that it carried, headers and padding included. */
    long bytes();

    /** Returns the time that it spent carrying them. */
    long busyPs();

    /** Returns the share of the run that it spent so, from 0 to 1. */
    double utilisation();

    /** Returns the time that queueing cost the messages whose longest wait was for this link. */
    long queuedPs();
}
