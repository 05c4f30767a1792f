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
        return latestHeadPs.merge(pair(source, destination), replyHeadPs(source, destination, duePs), Math::max);
    }

    /**
     * The same for the grant or the data of a rendezvous. These take no part in matching, so they need no place in the
     * pair's order; and the host decides whether a network reports them before or after a later send.
     */
    public long replyHeadPs(int source, int destination, long duePs) {
        if (source == destination) {
            return duePs;
        }
        long pair = pair(source, destination);
        long headPs = Picos.add(duePs, stallPs(pair, destination, duePs));
        boolean jitters = noise.latencyJitterPs() > 0 && placement.nodeOf(source) != placement.nodeOf(destination);
        return jitters ? Picos.add(headPs, aroundPs(noise.latencyJitterPs(), key(Draws.LATENCY, pair, duePs))) : headPs;
    }

    /** The odd factor spreads the pairs, whose halves a {@link Long}'s hash would only fold together. */
    private static long pair(int source, int destination) {
        return ((long) source << Integer.SIZE | destination) * Draws.GOLDEN_GAMMA;
    }

    private long stallPs(long pair, int destination, long duePs) {
        Noise.Stall stall = noise.stall();
        boolean stalls = stall.meanPs() > 0
                && (stall.to().isEmpty() || stall.to().contains(destination))
                && Draws.uniform(key(Draws.STALLS, pair, duePs)) < stall.chance();
        return stalls ? aroundPs(stall.meanPs(), key(Draws.STALL_LENGTH, pair, duePs)) : 0;
    }

    private long key(int use, long pair, long duePs) {
        return Draws.with(Draws.key(seed, use, pair), duePs);
    }

    private static long aroundPs(long meanPs, long key) {
        return (long) (meanPs * Draws.exponential(key));
    }
}
