package dev.elapse.appsim.noise;

/** Random numbers that are functions of their keys, and the same on every JVM. */
final class Draws {
    // Each use of chance mixes in a number of its own.
    static final int COMPUTE = 1;
    static final int DETOUR = 2;
    static final int LATENCY = 3;
    static final int STALLS = 4;
    static final int STALL_LENGTH = 5;

    static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private Draws() {}

    /** Returns the key of a seed, a use and a subject, such as a rank. */
    static long key(long seed, int use, long subject) {
        return with(with(mix(seed), use), subject);
    }

    /** Returns a key that also depends on one more fact. */
    static long with(long key, long fact) {
        return mix(key + GOLDEN_GAMMA * (fact + 1));
    }

    /** Returns a number from 0 up to 1. */
    static double uniform(long key) {
        return (key >>> 11) * 0x1p-53;
    }

    /** Returns a number that is exponentially distributed with a mean of 1. */
    static double exponential(long key) {
        return -StrictMath.log(1 - uniform(key));
    }

    /** The finaliser of SplitMix64. */
    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }
}
