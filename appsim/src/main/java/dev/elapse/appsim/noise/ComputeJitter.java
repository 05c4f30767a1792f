package dev.elapse.appsim.noise;

import dev.elapse.core.time.Picos;

/**
 * Slows one rank's computing by a share that is drawn again for each stretch. It works on the rank's total work, so it
 * does not matter how often, or where within a stretch, it is asked. It belongs to the rank's thread.
 */
public final class ComputeJitter {
    private final double meanShare;
    private final long key;

    private long stretches;
    private long startPs;
    private long extraAtStartPs;
    private double share;

    public ComputeJitter(double meanShare, long seed, int rank) {
        this.meanShare = meanShare;
        this.key = Draws.key(seed, Draws.COMPUTE, rank);
        beginStretch(0);
    }

    /** Starts a new stretch, when the rank has done this much work. */
    public void beginStretch(long workPs) {
        extraAtStartPs = extraPs(workPs);
        startPs = workPs;
        share = meanShare * Draws.exponential(Draws.with(key, stretches++));
    }

    /** Returns all that jitter has added by the time of this much work, which lies in the present stretch. */
    public long extraPs(long workPs) {
        return Picos.add(extraAtStartPs, (long) (Math.max(0, workPs - startPs) * share));
    }
}
