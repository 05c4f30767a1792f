package dev.elapse.core.observe;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of one rank's time, never empty. In a run that completed or deadlocked, a rank's spans add up to its
 * result's three times.
 *
 * @param site the call that it is part of or, for computing, the call that it leads up to
 * @param previousSite for computing, the call that it follows; otherwise the same as the site
 * @param cause what ended a wait or a run of polls, unless that was the mere passing of time
 */
public record Span(
        int rank,
        Activity activity,
        long startPs,
        long endPs,
        Site site,
        Site previousSite,
        Phase phase,
        @Nullable Cause cause) {

    public long durationPs() {
        return endPs - startPs;
    }
}
