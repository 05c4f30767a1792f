package programs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.Result;
import dev.elapse.whoa.Simulation;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.List;
import java.util.stream.IntStream;
import mpi.Intracomm;
import mpi.MPI;
import mpi.MPIException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A worker takes the steps of a small blocking collective. Those of a non-blocking one are the rank's own. */
class StandInTest {
    @ParameterizedTest
    @CsvSource({
        "7, 1, 1, 64KiB, offload",
        "7, 3, 4, 24B, offload",
        "12, 2, 256, 24B, interrupt",
        "70, 3, 8, 64KiB, interrupt",
        "150, 2, 2, none, offload"
    })
    void whoTakesTheStepsChangesNothing(int ranks, int workers, int runAhead, String eagerLimit, String reception) {
        List<Result> results = List.of("blocking", "started").stream()
                .map(name -> simulation(name, ranks)
                        .set("messaging.eager_limit", eagerLimit)
                        .set("messaging.reception", reception)
                        .workers(workers)
                        .runAhead(runAhead)
                        .run())
                .toList();
        assertThat(Runs.returned(results.getFirst()))
                .isEqualTo(Runs.returned(results.getLast()))
                .first()
                .asString()
                .startsWith(ranks * (ranks - 1) / 2 + " ");
        assertThat(finishes(results.getFirst(), ranks)).isEqualTo(finishes(results.getLast(), ranks));
    }

    @ParameterizedTest
    @CsvSource({"1", "2"})
    void ranksMayWaitForOnesThatHaveNoThreadYet(int workers) {
        Result result = simulation("sum", 2500).workers(workers).run();
        assertThat(Runs.returned(result)).hasSize(2500).containsOnly("3123750");
    }

    @Test
    void aBufferMayBelongToTheRanksThreadAlone() {
        assertThat(Runs.returned(simulation("confined", 8).run())).containsOnly("28");
    }

    private static Simulation simulation(String name, int ranks) {
        return new Runs(Programs.class).simulation(name, ranks).set("cpu.instruction_time", "0ns");
    }

    private static List<Long> finishes(Result result, int ranks) {
        return IntStream.range(0, ranks)
                .mapToObj(rank -> result.rank(rank).finishPs())
                .toList();
    }

    static final class Programs {
        static String sum(Intracomm world, int rank) throws MPIException {
            long[] sum = {rank};
            world.allReduce(sum, 1, MPI.LONG, MPI.SUM);
            return "" + sum[0];
        }

        static String confined(Intracomm world, int rank) throws MPIException {
            try (Arena arena = Arena.ofConfined()) {
                ByteBuffer sum = arena.allocate(8, 8).asByteBuffer().order(ByteOrder.nativeOrder());
                world.allReduce(MPI.newLongBuffer(1).put(0, rank), sum, 1, MPI.LONG, MPI.SUM);
                return "" + sum.getLong(0);
            }
        }

        static String blocking(Intracomm world, int rank) throws MPIException {
            LongBuffer own = MPI.newLongBuffer(1).put(0, rank);
            LongBuffer sum = MPI.newLongBuffer(1);
            LongBuffer all = MPI.newLongBuffer(world.getSize());
            LongBuffer swapped = MPI.newLongBuffer(world.getSize());
            world.allReduce(own, sum, 1, MPI.LONG, MPI.SUM);
            world.barrier();
            world.allGather(own, 1, MPI.LONG, all, 1, MPI.LONG);
            world.allToAll(all, 1, MPI.LONG, swapped, 1, MPI.LONG);
            world.bcast(own, 1, MPI.LONG, 2);
            return sum.get(0) + " " + all.hashCode() + " " + swapped.hashCode() + " " + own.get(0);
        }

        static String started(Intracomm world, int rank) throws MPIException {
            LongBuffer own = MPI.newLongBuffer(1).put(0, rank);
            LongBuffer sum = MPI.newLongBuffer(1);
            LongBuffer all = MPI.newLongBuffer(world.getSize());
            LongBuffer swapped = MPI.newLongBuffer(world.getSize());
            world.iAllReduce(own, sum, 1, MPI.LONG, MPI.SUM).waitFor();
            world.iBarrier().waitFor();
            world.iAllGather(own, 1, MPI.LONG, all, 1, MPI.LONG).waitFor();
            world.iAllToAll(all, 1, MPI.LONG, swapped, 1, MPI.LONG).waitFor();
            world.iBcast(own, 1, MPI.LONG, 2).waitFor();
            return sum.get(0) + " " + all.hashCode() + " " + swapped.hashCode() + " " + own.get(0);
        }
    }
}
