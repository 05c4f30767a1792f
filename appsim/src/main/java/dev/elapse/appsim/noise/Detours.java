package dev.elapse.appsim.noise;

import dev.elapse.core.machine.Noise;
import dev.elapse.core.time.Picos;

/**
 * The times at which the operating system has one rank's processor. They are fixed in virtual time, whether the rank
 * works or waits, and the first begins after 0. Immutable.
 */
public final class Detours {
    private final long lengthPs;
    private final long periodPs;
    private final long firstPs;

    public Detours(Noise.Detour detour, long seed, int rank) {
        this.lengthPs = detour.lengthPs();
        this.periodPs = detour.periodPs();
        long key = Draws.key(seed, Draws.DETOUR, detour.phase() == Noise.Phase.ALIGNED ? 0 : rank);
        this.firstPs = 1 + Long.remainderUnsigned(key, periodPs);
    }

    /** Returns when the first detour after a time begins. */
    public long nextPs(long timePs) {
        return timePs < firstPs ? firstPs : Picos.add(latestPs(timePs), periodPs);
    }

    /** Returns the first moment, from a time on, at which the rank has its processor. */
    public long resumptionPs(long timePs) {
        return timePs < firstPs ? timePs : Math.max(timePs, Picos.add(latestPs(timePs), lengthPs));
    }

    /** Returns when the rank can go on after work that starts at a time. Work in pieces ends when the whole would. */
    public long endPs(long startPs, long workPs) {
        long resumedPs = resumptionPs(startPs);
        long endPs = Picos.add(resumedPs, workPs);
        long beyondPs = endPs - nextPs(resumedPs);
        return beyondPs < 0 ? endPs : Picos.add(endPs, Picos.times(1 + beyondPs / (periodPs - lengthPs), lengthPs));
    }

    private long latestPs(long timePs) {
        return timePs - (timePs - firstPs) % periodPs;
    }
}
