package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.Communicator;
import dev.elapse.appsim.mpi.data.Blocks;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.error.ErrorClass;
import dev.elapse.appsim.mpi.group.Cartesian;
import dev.elapse.appsim.mpi.group.DistributedGraph;
import dev.elapse.appsim.mpi.group.Graph;
import dev.elapse.appsim.mpi.group.RankGroup;
import dev.elapse.appsim.mpi.tape.Form.Kind;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The collectives among a rank's neighbours in a topology. Each posts all its receives, then starts all its sends. */
public final class Neighbourhoods {
    private Neighbourhoods() {}

    public static Plan allgather(Communicator comm, Region own, Blocks in) {
        return exchange(comm, "Neighbor_allgather", _ -> own, in);
    }

    public static Plan alltoall(Communicator comm, Blocks out, Blocks in) {
        return exchange(comm, "Neighbor_alltoall", out::block, in);
    }

    private static Plan exchange(Communicator comm, String name, IntFunction<Region> out, Blocks in) {
        int[] sources = neighbours(comm, true);
        int[] destinations = neighbours(comm, false);
        Region[] targets = regions(sources, in::block);
        Region[] data = regions(destinations, out);
        // On a ring of one or two both neighbours are one rank, and what it sends downwards first arrives from above.
        int swap = comm.topology() instanceof Cartesian ? 1 : 0;
        return new Plan(comm, Call.Terms.of(name, Call.Terms.NO_ROOT), team -> {
                    for (int i = 0; i < sources.length; i++) {
                        int source = sources[i ^ swap];
                        Region target = targets[i ^ swap];
                        if (source != RankGroup.ABSENT) {
                            team.receive(source, block -> Packer.deliver(block, source, target));
                        }
                    }
                    for (int i = 0; i < destinations.length; i++) {
                        if (destinations[i] != RankGroup.ABSENT) {
                            team.run().send(comm.group().worldRank(destinations[i]), data[i].read());
                        }
                    }
                })
                .as(Kind.NEIGHBOURS, null, () -> numbers(sources, swap, destinations, data));
    }

    private static long[] numbers(int[] sources, int swap, int[] destinations, Region[] data) {
        long[] present = IntStream.range(0, sources.length)
                .mapToLong(i -> sources[i ^ swap])
                .filter(source -> source != RankGroup.ABSENT)
                .toArray();
        LongStream sends = IntStream.range(0, destinations.length)
                .filter(i -> destinations[i] != RankGroup.ABSENT)
                .boxed()
                .flatMapToLong(i -> LongStream.of(destinations[i], data[i].length()));
        return LongStream.concat(LongStream.concat(LongStream.of(present.length), LongStream.of(present)), sends)
                .toArray();
    }

    private static Region[] regions(int[] neighbours, IntFunction<Region> blocks) {
        return IntStream.range(0, neighbours.length).mapToObj(blocks).toArray(Region[]::new);
    }

    private static int[] neighbours(Communicator comm, boolean incoming) {
        return switch (comm.topology()) {
            case Cartesian grid ->
                IntStream.range(0, 2 * grid.dimensions().length)
                        .map(side -> grid.neighbour(comm.rank(), side / 2, side % 2 == 0 ? -1 : 1))
                        .toArray();
            case Graph graph -> graph.neighbours(comm.rank());
            case DistributedGraph graph ->
                incoming
                        ? graph.in().stream()
                                .mapToInt(DistributedGraph.Edge::source)
                                .toArray()
                        : graph.out().stream()
                                .mapToInt(DistributedGraph.Edge::destination)
                                .toArray();
            case null, default ->
                throw ErrorClass.TOPOLOGY.mistake(
                        "The communicator has no topology, so its ranks have no neighbours. Make a grid or a graph of it first.");
        };
    }
}
