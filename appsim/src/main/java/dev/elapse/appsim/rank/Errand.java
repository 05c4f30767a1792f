package dev.elapse.appsim.rank;

import org.jspecify.annotations.Nullable;

/** A series of requests to wait for, one after another, with some work after each. */
public interface Errand {
    /** Returns the request that it waits for now, or null once it is over. */
    @Nullable
    Request awaited();

    /** Goes on after {@link #awaited} has been completed, with what that received. */
    void resume(Rank rank, @Nullable Envelope received);
}
