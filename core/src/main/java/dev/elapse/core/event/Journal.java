package dev.elapse.core.event;

/** What a partition of an observed run has noted, as the protocol sees it. It belongs to the partition's worker. */
public interface Journal {
    /** Returns whether enough has been noted to be worth a window. */
    boolean isDue();

    /** Returns whether so much waits for the floor that the partition must execute nothing until that has risen. */
    boolean isFull();

    /** Passes on all that has been noted, before an offer. {@code nowPs} is the partition's clock. */
    void flush(long nowPs);

    /** Says that no partition will note anything before this time, and that the run does not end before it. */
    void floorReached(long floorPs);
}
