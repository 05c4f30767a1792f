package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.rank.Rank;
import dev.elapse.core.machine.CollectiveRule;
import dev.elapse.core.machine.Collectives.Operation;
import dev.elapse.core.machine.Placement;
import dev.elapse.core.time.Picos;
import org.jspecify.annotations.Nullable;

/**
 * The machine's rule for one call, and what it charges for each message received.
 *
 * @param rule null for a vector form, in which each message is a block with a rule of its own
 */
record Toll(Operation operation, long blockBytes, @Nullable CollectiveRule rule) {
    /** The block size of a call whose blocks differ. */
    static final long VARIED = -1;

    /** Returns null where the machine has no rule for the call. */
    static @Nullable Toll of(Rank rank, Operation operation, long blockBytes) {
        CollectiveRule rule = rank.machine().collectives().rule(operation, blockBytes);
        return rule == null ? null : new Toll(operation, blockBytes, blockBytes == VARIED ? null : rule);
    }

    void charge(Rank rank, int senderWorldRank, long messageBytes) {
        long bytes = rule == null ? messageBytes : blockBytes;
        CollectiveRule costs = rule == null ? rank.machine().collectives().rule(operation, bytes) : rule;
        if (costs == null) {
            return;
        }
        Placement placement = rank.placement();
        int node = placement.nodeOf(rank.id());
        long blockPs = costs.blockPs(bytes, placement.ranksBefore(node + 1) - placement.ranksBefore(node));
        long blocksPs = bytes == 0 ? blockPs : Math.round((double) blockPs * messageBytes / bytes);
        long ps = Picos.add(blocksPs, placement.nodeOf(senderWorldRank) == node ? 0 : costs.crossingPs());
        if (ps > 0) {
            rank.compute(ps);
        }
    }
}
