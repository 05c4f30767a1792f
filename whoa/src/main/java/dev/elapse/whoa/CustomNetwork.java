package dev.elapse.whoa;

/**
 * A network model of your own, for {@link Simulation#network}. One thread calls it, in the order of virtual time, for every
 * message between nodes that have no channel of their own. So it may keep state, and if it uses nothing else, its results are as exact as any.
 */
@FunctionalInterface
public interface CustomNetwork {
    /**
     * The times of a message, in picoseconds from the start of the run. None may be before its hand-over, nor the tail
     * before the head.
     *
     * @param lastBytePs when its last byte leaves the source. A sender that waits for this goes on no sooner than the
     *     machine's {@code network.latency} after the hand-over
     * @param headPs when its first byte arrives, less {@code network.latency}, which Elapse adds
     * @param tailPs when its last byte arrives, less the same and any {@code network.extra_latency}
     */
    record Passage(long lastBytePs, long headPs, long tailPs) {}

    /** Returns the times of a message that is handed over at {@code nowPs}. */
    Passage carry(int fromNode, int toNode, long sizeBytes, long nowPs);
}
