package dev.elapse.whoa.run;

/**
 * Chooses how many carriers share the partitions. Where windows are tiny, partitions spend more on telling each other than
 * they gain, and how much depends on the host's cores. So it now and then tries half or twice as many, and keeps the
 * faster. No result depends on it.
 */
final class Width {
    /** With fewer windows than this in a period, the partitions' talk costs too little to matter. */
    private static final long MANY_WINDOWS = 100;

    /** Fewer carriers must be this much faster, so that noise does not leave cores idle. */
    private static final double NARROWER_GAIN = 1.08;

    private static final int SHORTEST_REST = 4;
    private static final int LONGEST_REST = 32;

    private final int most;
    private int kept;
    private int tried;
    private boolean wentWider = true;
    private double keptRate;
    private double triedRate;
    private int rest = SHORTEST_REST;

    /** Counts down the rest; a trial is the period at 0, and is judged against the one before and the one after. */
    private int countdown = SHORTEST_REST;

    Width(int most) {
        this.most = most;
        this.kept = most;
    }

    /** Takes the figures of the period that has ended, and returns the width for the next. */
    int next(double eventsPerSecond, long windows) {
        if (countdown == 0) {
            triedRate = eventsPerSecond;
            countdown--;
        } else if (countdown < 0) {
            judge((keptRate + eventsPerSecond) / 2);
        } else if (windows < MANY_WINDOWS) {
            kept = most;
        } else if (--countdown == 0) {
            keptRate = eventsPerSecond;
            wentWider = kept == 1 || (kept < most && !wentWider);
            tried = wentWider ? Math.min(2 * kept, most) : kept / 2;
            return tried;
        }
        return kept;
    }

    private void judge(double aroundRate) {
        boolean better = wentWider ? triedRate * NARROWER_GAIN > aroundRate : triedRate > aroundRate * NARROWER_GAIN;
        kept = better ? tried : kept;
        rest = better ? SHORTEST_REST : Math.min(2 * rest, LONGEST_REST);
        countdown = rest;
    }
}
