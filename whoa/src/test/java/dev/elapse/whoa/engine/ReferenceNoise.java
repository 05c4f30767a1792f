package dev.elapse.whoa.engine;

import dev.elapse.appsim.noise.ComputeJitter;
import dev.elapse.appsim.noise.Detours;
import dev.elapse.core.machine.Noise;

/** The noise of a {@link ReferenceRank}'s processor. It shares the draws with the product, and walks the detours one by one. */
final class ReferenceNoise {
    private final Noise.Detour detour;
    private final long firstDetour;
    private final ComputeJitter jitter;
    private long work;

    ReferenceNoise(Noise noise, long seed, int rank) {
        this.detour = noise.detour();
        this.firstDetour = noise.hasDetours() ? new Detours(detour, seed, rank).nextPs(0) : Long.MAX_VALUE;
        this.jitter = new ComputeJitter(noise.computeJitter(), seed, rank);
    }

    void beginStretch() {
        jitter.beginStretch(work);
    }

    long slowed(long time) {
        work += time;
        return time + jitter.extraPs(work) - jitter.extraPs(work - time);
    }

    /** Returns when the rank goes on after using its processor for a time. */
    long end(long start, long time) {
        long end = start + time;
        long earlierPeriods = Math.max(0, start - firstDetour) / detour.periodPs();
        for (long begins = firstDetour + earlierPeriods * detour.periodPs();
                begins <= end;
                begins += detour.periodPs()) {
            end += Math.clamp(begins + detour.lengthPs() - start, 0, detour.lengthPs());
        }
        return end;
    }
}
