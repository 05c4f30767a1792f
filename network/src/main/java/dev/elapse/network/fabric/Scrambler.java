package dev.elapse.network.fabric;

/** Mixes bits, one to one. */
final class Scrambler {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Scrambler() {}

    /** Returns a key that hashes well in place of one whose halves are alike. */
    static long of(long key) {
        long mixed = key * GOLDEN_RATIO;
        return (mixed ^ (mixed >>> 29)) * GOLDEN_RATIO;
    }

    /** Returns a packet's random number, by its message's place among all that have entered. */
    static long dice(long seed, Flight flight, long packet) {
        return of(of(of(seed) + flight.serial) + packet) >>> Integer.SIZE;
    }
}
