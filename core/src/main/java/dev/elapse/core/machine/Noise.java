package dev.elapse.core.machine;

import java.util.Set;

/**
 * The {@code [noise]} section. Noise only ever adds time.
 *
 * @param computeJitter the mean share by which a stretch of computing is slowed
 * @param latencyJitterPs the mean delay of a message between nodes
 */
public record Noise(double computeJitter, long latencyJitterPs, Detour detour, Stall stall) {
    public static final Noise NONE = new Noise(0, 0, new Detour(0, 1_000_000_000, Phase.RANDOM), Stall.NONE);

    /** Whether the ranks take their detours at the same moments. */
    public enum Phase {
        RANDOM,
        ALIGNED
    }

    /** The operating system takes each processor for a time in every period. */
    public record Detour(long lengthPs, long periodPs, Phase phase) {}

    /**
     * A rare, long delay of a message.
     *
     * @param to the ranks whose incoming messages can stall; empty for all
     */
    public record Stall(long meanPs, double chance, Set<Integer> to) {
        public static final Stall NONE = new Stall(0, 0.01, Set.of());

        public Stall {
            to = Set.copyOf(to);
        }
    }

    public boolean hasDetours() {
        return detour.lengthPs() > 0;
    }

    public boolean slowsProcessors() {
        return computeJitter > 0 || hasDetours();
    }

    public boolean delaysMessages() {
        return latencyJitterPs > 0 || stall.meanPs() > 0;
    }
}
