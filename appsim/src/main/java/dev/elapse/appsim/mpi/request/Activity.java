package dev.elapse.appsim.mpi.request;

import dev.elapse.appsim.rank.Errand;
import dev.elapse.appsim.rank.Rank;

/** An operation under way. */
public interface Activity extends Errand {
    /** Returns its result, once it is over. */
    Receipt receipt();

    /** Gives up whatever it still waits for. */
    void abandon(Rank rank);

    /** Takes back what can be taken back. It must still be completed. */
    default void cancel(Rank rank) {}

    /** Returns whether it has anything to do once its request is complete. */
    default boolean needsResuming() {
        return true;
    }
}
