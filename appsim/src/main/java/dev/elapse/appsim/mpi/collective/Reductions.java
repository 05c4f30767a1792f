package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.Communicator;
import dev.elapse.appsim.mpi.collective.Call.Terms;
import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.error.ErrorClass;
import dev.elapse.appsim.mpi.reduce.Operator;
import dev.elapse.appsim.mpi.reduce.Reduction;
import dev.elapse.appsim.mpi.tape.Form.Kind;
import dev.elapse.core.machine.Collectives.Operation;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The collectives that combine data. Input is copied before any output is written, so the two may be the same. */
public final class Reductions {
    private Reductions() {}

    /** Plans a reduction. Only the root is asked for the region of the result. */
    public static Plan reduce(Communicator comm, Region own, Supplier<Region> result, Operator operator, int root) {
        Consumer<Payload> keep = Plan.isRoot(comm, root) ? result.get()::write : _ -> {};
        Reduction reduction = new Reduction(operator, own);
        Terms terms = Terms.of("Reduce", root, own, operator);
        return new Plan(
                        comm,
                        terms,
                        Operation.REDUCE,
                        terms.knownBytes(),
                        team -> Reduce.run(team, root, own.read(), team.priced(reduction), keep))
                .as(Kind.REDUCE, own, null, null);
    }

    public static Plan allreduce(Communicator comm, Region own, Region result, Operator operator) {
        Plan.requireIntra(comm);
        Reduction reduction = new Reduction(operator, own);
        Terms terms = Terms.of("Allreduce", Terms.NO_ROOT, own, operator);
        return new Plan(
                        comm,
                        terms,
                        Operation.ALLREDUCE,
                        terms.knownBytes(),
                        team -> Allreduce.run(
                                team, own.read(), team.priced(reduction), terms.knownBytes(), result::write))
                .as(Kind.ALLREDUCE, own, null, null);
    }

    /** Plans a prefix reduction. An exclusive one leaves rank 0's result alone. */
    public static Plan scan(Communicator comm, Region own, Region result, Operator operator, boolean inclusive) {
        Plan.requireIntra(comm);
        Reduction reduction = new Reduction(operator, own);
        Terms terms = Terms.of(inclusive ? "Scan" : "Exscan", Terms.NO_ROOT, own, operator);
        return new Plan(
                        comm,
                        terms,
                        Operation.SCAN,
                        terms.knownBytes(),
                        team -> new Scan(team, team.priced(reduction), inclusive, result::write).run(own.read()))
                .as(inclusive ? Kind.SCAN : Kind.EXCLUSIVE_SCAN, own, null, null);
    }

    /**
     * Plans a reduce-scatter.
     *
     * @param input gives the region of this rank's input, for the total count
     * @param result gives the region of this rank's result, for its count
     */
    public static Plan reduceScatter(
            Communicator comm,
            IntFunction<Region> input,
            IntFunction<Region> result,
            int @Nullable [] counts,
            Operator operator) {
        int ranks = comm.size();
        if (counts == null
                || counts.length < ranks
                || Arrays.stream(counts, 0, ranks).anyMatch(count -> count < 0)) {
            throw ErrorClass.COUNT.mistake(
                    "The array of counts needs an entry of 0 or more for each of the %d ranks.", ranks);
        }
        long[] starts = new long[ranks + 1];
        for (int rank = 0; rank < ranks; rank++) {
            starts[rank + 1] = starts[rank] + counts[rank];
        }
        return reduceScatter(comm, input, result, rank -> starts[rank], Arrays.hashCode(starts), operator);
    }

    /** Plans a reduce-scatter that gives every rank the same count. */
    public static Plan reduceScatterBlock(
            Communicator comm, IntFunction<Region> input, IntFunction<Region> result, int count, Operator operator) {
        return reduceScatter(comm, input, result, Cuts.every(count), 0, operator);
    }

    private static Plan reduceScatter(
            Communicator comm,
            IntFunction<Region> input,
            IntFunction<Region> result,
            Cuts items,
            int hash,
            Operator operator) {
        Plan.requireIntra(comm);
        Region target = result.apply((int) items.between(comm.rank(), comm.rank() + 1));
        long total = items.start(comm.size());
        if (total > Integer.MAX_VALUE) {
            throw ErrorClass.COUNT.mistake("The counts add up to %d, which is more than a buffer holds.", total);
        }
        Region own = input.apply((int) total);
        Reduction reduction = new Reduction(operator, own);
        Cuts cuts = rank -> items.start(rank) * own.type().sizeBytes();
        Terms terms = Terms.of("Reduce_scatter", Terms.NO_ROOT, own, operator).withCounts(hash);
        return new Plan(
                        comm,
                        terms,
                        Operation.REDUCE_SCATTER,
                        terms.knownBytes(),
                        team -> ReduceScatter.run(team, own.read(), cuts, team.priced(reduction), target::write))
                .as(
                        Kind.REDUCE_SCATTER,
                        own,
                        () -> IntStream.range(0, comm.size())
                                .mapToLong(rank -> items.between(rank, rank + 1))
                                .toArray());
    }
}
