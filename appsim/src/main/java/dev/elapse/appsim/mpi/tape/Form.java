package dev.elapse.appsim.mpi.tape;

import dev.elapse.appsim.mpi.data.Blocks;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.reduce.Operator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of a collective that can bear on its time, on any machine.
 *
 * @param own the rank's own data, for kinds that have it
 * @param out the blocks that it sends, and {@code in} those that it receives; a rooted kind has them only at the root
 * @param numbers as the kind defines; asked for once the call has been made
 */
public record Form(
        Kind kind,
        int root,
        @Nullable Region own,
        @Nullable Blocks out,
        @Nullable Blocks in,
        @Nullable Operator operator,
        Supplier<long[]> numbers) {

    /** The collectives. Recordings store their positions, so new ones go at the end. */
    public enum Kind {
        BARRIER,
        BROADCAST,
        GATHER,
        SCATTER,
        ALLGATHER,
        ALLTOALL,
        REDUCE,
        ALLREDUCE,
        SCAN,
        EXCLUSIVE_SCAN,
        /** Its numbers are the ranks' counts. */
        REDUCE_SCATTER,
        /** Its numbers are how many sources there are, those in order, and then each destination with its bytes. */
        NEIGHBOURS,
        // The rest make communicators.
        GREATEST,
        GREATEST_ON_EACH_SIDE,
        /** Its number is the bytes of the leader's note. */
        FROM_LEADER,
        /** Its numbers are the bytes of the rank's question and, at rank 0, of each answer. */
        ANSWERED
    }
}
