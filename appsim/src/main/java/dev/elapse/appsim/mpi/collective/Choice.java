package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.data.Element;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.reduce.Reduction;
import dev.elapse.core.machine.CollectiveRule;
import dev.elapse.core.machine.Collectives.Algorithm;
import dev.elapse.core.machine.Collectives.Operation;
import org.jspecify.annotations.Nullable;

/** Which algorithm a collective uses: the machine's, or else one that suits the size. Every rank reaches the same. */
final class Choice {
    private static final long KIB = 1024;
    private static final int PIPELINED_PEERS = 8;

    private Choice() {}

    /** Returns the nodes of a team if the operation is to go through one leader on each, and otherwise null. */
    static @Nullable Nodes nodes(Team team, Operation operation) {
        Algorithm chosen = team.chosen(operation);
        boolean byNode =
                chosen == Algorithm.NODE_AWARE || (chosen == Algorithm.AUTO && operation != Operation.ALLGATHER);
        return byNode ? Nodes.of(team, team.radix(operation)) : null;
    }

    static Algorithm barrier(Team team) {
        return or(team, Operation.BARRIER, Algorithm.DISSEMINATION);
    }

    static Algorithm broadcast(Team team, long bytes) {
        boolean small = bytes < 12 * KIB || team.size() < 8;
        return or(team, Operation.BROADCAST, small ? Algorithm.BINOMIAL : Algorithm.SCATTER_ALLGATHER);
    }

    /** Chooses for a gather or a scatter. A tree forwards large blocks more often than it is worth. */
    static Algorithm rooted(Team team, Operation operation, long blockBytes) {
        return or(team, operation, blockBytes <= 8 * KIB ? Algorithm.BINOMIAL : Algorithm.LINEAR);
    }

    static Algorithm allgather(Team team, long totalBytes) {
        return or(team, Operation.ALLGATHER, allgatherBySize(team, totalBytes));
    }

    static Algorithm allgatherBySize(Team team, long totalBytes) {
        if (totalBytes >= (team.isPowerOfTwo() ? 512 : 80) * KIB && fillsRing(team, totalBytes)) {
            return Algorithm.RING;
        }
        return team.isPowerOfTwo() ? Algorithm.RECURSIVE_DOUBLING : Algorithm.BRUCK;
    }

    static Algorithm alltoall(Team team, long blockBytes) {
        if (blockBytes <= 256 && team.size() >= 8) {
            return or(team, Operation.ALLTOALL, Algorithm.BRUCK);
        }
        return or(team, Operation.ALLTOALL, blockBytes <= 32 * KIB ? Algorithm.LINEAR : Algorithm.PAIRWISE);
    }

    /** The ranks of a vector form share no size, so they go by the rule for the largest blocks. */
    static Algorithm variedAlltoall(Team team) {
        CollectiveRule rule = team.run().rank().machine().collectives().rule(Operation.ALLTOALL, Long.MAX_VALUE);
        return rule == null ? team.chosen(Operation.ALLTOALL) : rule.algorithm();
    }

    /** Returns how many peers a rank talks to at once in an all-to-all that sends each block directly. */
    static int peersAtOnce(Algorithm algorithm) {
        return switch (algorithm) {
            case PAIRWISE -> 1;
            case PIPELINED -> PIPELINED_PEERS;
            default -> Team.BATCH;
        };
    }

    static Algorithm reduce(Team team, Reduction reduction) {
        return or(team, Operation.REDUCE, isLong(team, reduction) ? Algorithm.RABENSEIFNER : Algorithm.BINOMIAL);
    }

    static Algorithm allreduce(Team team, Reduction reduction) {
        if (!isLong(team, reduction)) {
            return or(team, Operation.ALLREDUCE, Algorithm.RECURSIVE_DOUBLING);
        }
        boolean ring = !team.isPowerOfTwo() && bytes(reduction) / team.size() >= 64 * KIB;
        return or(team, Operation.ALLREDUCE, ring ? Algorithm.RING : Algorithm.RABENSEIFNER);
    }

    static Algorithm reduceScatter(Team team, Reduction reduction) {
        boolean large = bytes(reduction) >= 512 * KIB && fillsRing(team, bytes(reduction));
        return or(team, Operation.REDUCE_SCATTER, large ? Algorithm.PAIRWISE : Algorithm.RECURSIVE_HALVING);
    }

    static Algorithm scan(Team team) {
        return or(team, Operation.SCAN, Algorithm.RECURSIVE_DOUBLING);
    }

    /** Returns whether the blocks are large enough to be worth a step for each rank. */
    private static boolean fillsRing(Team team, long totalBytes) {
        return totalBytes / team.size() >= KIB;
    }

    private static boolean isLong(Team team, Reduction reduction) {
        return bytes(reduction) > 2 * KIB && reduction.contribution().count() >= Integer.highestOneBit(team.size());
    }

    private static long bytes(Reduction reduction) {
        Region data = reduction.contribution();
        return data.type().element() == Element.OBJECT ? 0 : data.length();
    }

    private static Algorithm or(Team team, Operation operation, Algorithm bySize) {
        Algorithm chosen = team.chosen(operation);
        return chosen == Algorithm.AUTO || chosen == Algorithm.NODE_AWARE ? bySize : chosen;
    }
}
