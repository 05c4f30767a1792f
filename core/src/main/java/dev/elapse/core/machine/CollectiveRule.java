package dev.elapse.core.machine;

import dev.elapse.core.machine.Collectives.Algorithm;
import dev.elapse.core.time.Picos;
import dev.elapse.core.time.Rate;
import org.jspecify.annotations.Nullable;

/**
 * How a collective is done at sizes up to a limit, and what its library spends beyond sends and receives. A call's size
 * is that of one <em>block</em>: a rank's share, or the whole vector of a broadcast or a reduction.
 *
 * @param radix of the trees within each node under {@code node-aware}, or 0 to choose those phases by size
 * @param overheadPs processor time for each block received
 * @param crossingPs processor time for each message received from another node
 * @param memory the time of a node's memory for each block received, by the block's size. All its ranks are taken to
 *     be using it at once, so each waits for that many times as long.
 * @param combinePerByte processor time of a built-in operation, or null to charge it as instructions
 */
public record CollectiveRule(
        long upToBytes,
        Algorithm algorithm,
        int radix,
        long overheadPs,
        long crossingPs,
        SizeCurve memory,
        @Nullable Rate combinePerByte) {
    /** Returns the rule that uses an algorithm at every size, at no cost of its own. */
    public static CollectiveRule of(Algorithm algorithm) {
        return new CollectiveRule(Long.MAX_VALUE, algorithm, 0, 0, 0, SizeCurve.NONE, null);
    }

    /** Returns the cost of receiving one block, on a node with so many ranks. */
    public long blockPs(long blockBytes, int ranksOnNode) {
        return Picos.add(overheadPs, Picos.times(ranksOnNode, memory.psFor(blockBytes)));
    }
}
