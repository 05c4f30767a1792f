package dev.elapse.appsim.noise;

import dev.elapse.core.machine.Noise;
import dev.elapse.core.machine.Placement;
import dev.elapse.core.time.Picos;
import java.util.HashMap;
import java.util.Map;

/** Jitter and stalls of the messages that reach one partition. It belongs to that partition's worker. */
public final class MessageDelays {
    private static final int FIRST_SWEEP = 1024;

    private final Noise noise;
    private final long seed;
    private final Placement placement;

    /** By pair of ranks, the latest arrival, which a message that was sent later must not overtake. */
    private final Map<Long, Long> latestHeadPs = new HashMap<>();

    /** By pair of ranks, the sends that could have stalled. */
    private final Map<Long, Long> sends = new HashMap<>();

    private int sweepAt = FIRST_SWEEP;

    public MessageDelays(Noise noise, long seed, Placement placement) {
        this.noise = noise;
        this.seed = seed;
        this.placement = placement;
    }

    /**
     * Returns when the head of a send arrives that would have come at {@code duePs}, which is not before {@code nowPs}. Call
     * it for a pair's sends in their order.
     */
    public long headPs(int source, int destination, long duePs, long nowPs) {
        if (latestHeadPs.size() >= sweepAt) {
            latestHeadPs.values().removeIf(headPs -> headPs <= nowPs);
            sweepAt = Math.max(FIRST_SWEEP, 2 * latestHeadPs.size());
        }
        long pair = pair(source, destination);
        long stallPs = source == destination ? 0 : stallPs(pair, destination);
        return latestHeadPs.merge(pair, Picos.add(replyHeadPs(source, destination, duePs), stallPs), Math::max);
    }

    /**
     * The same for the grant or the data of a rendezvous, which only jitter. These take no part in matching, so they need no place in the
     * pair's order; and the host decides whether a network reports them before or after a later send.
     */
    public long replyHeadPs(int source, int destination, long duePs) {
        if (noise.latencyJitterPs() == 0 || placement.nodeOf(source) == placement.nodeOf(destination)) {
            return duePs;
        }
        long key = key(Draws.LATENCY, pair(source, destination), duePs);
        return Picos.add(duePs, aroundPs(noise.latencyJitterPs(), key));
    }

    /** The odd factor spreads the pairs, whose halves a {@link Long}'s hash would only fold together. */
    private static long pair(int source, int destination) {
        return ((long) source << Integer.SIZE | destination) * Draws.GOLDEN_GAMMA;
    }

    /** Draws by the send's number, not its time, so the same sends stall in a run that differs by a few instructions. */
    private long stallPs(long pair, int destination) {
        Noise.Stall stall = noise.stall();
        if (stall.meanPs() == 0 || !(stall.to().isEmpty() || stall.to().contains(destination))) {
            return 0;
        }
        long number = sends.merge(pair, 1L, Long::sum);
        return Draws.uniform(key(Draws.STALLS, pair, number)) < stall.chance()
                ? aroundPs(stall.meanPs(), key(Draws.STALL_LENGTH, pair, number))
                : 0;
    }

    private long key(int use, long pair, long fact) {
        return Draws.with(Draws.key(seed, use, pair), fact);
    }

    private static long aroundPs(long meanPs, long key) {
        return (long) (meanPs * Draws.exponential(key));
    }
}
