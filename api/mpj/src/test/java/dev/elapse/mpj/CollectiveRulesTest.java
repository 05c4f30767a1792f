package dev.elapse.mpj;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.Result;
import dev.elapse.whoa.Simulation;
import fixtures.OneCollective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a machine's rules by size choose and charge. */
class CollectiveRulesTest {
    private static final long US = 1_000_000;

    /** Nothing takes time but a crossing, which takes a millisecond. */
    private static Simulation bare(String operation, int longs, int ranks, String rules) {
        Simulation simulation =
                Simulation.of(OneCollective.class).ranks(ranks).args(operation, Integer.toString(longs));
        for (String key : new String[] {
            "cpu.instruction_time",
            "messaging.send_overhead",
            "messaging.receive_overhead",
            "messaging.copy_per_byte",
            "node.latency",
            "network.gap"
        }) {
            simulation = simulation.set(key, "0");
        }
        return simulation
                .set("node.bandwidth", "unlimited")
                .set("network.bandwidth", "unlimited")
                .set("network.latency", "1 ms")
                .set("collectives." + operation, rules);
    }

    @ParameterizedTest
    @CsvSource({"2, 24", "3, 56"})
    void theSizeOfABlockChoosesTheRule(int longs, long messages) {
        Result result = bare("alltoall", longs, 8, "up_to=16B algorithm=bruck; algorithm=pairwise")
                .run();
        assertThat(result.messages()).isEqualTo(messages);
    }

    /** Bruck's receives two blocks in each of two steps, and the last step crosses for every rank. */
    @ParameterizedTest
    @CsvSource({"overhead=1us, 4, 4", "memory=1us, 4, 16", "crossing=1us, 4, 0", "crossing=1us, 1, 2002"})
    void costsAreChargedForWhatIsReceived(String cost, String ranksPerNode, long us) {
        Result result = bare("alltoall", 1, 4, "algorithm=bruck " + cost)
                .set("node.ranks", ranksPerNode)
                .run();
        assertThat(result.predictedPs()).isEqualTo(us * US);
    }

    @Test
    void aRulesCombineReplacesTheInstructions() {
        Simulation few = bare("allreduce", 1, 2, "algorithm=recursive-doubling combine=1ns");
        Result many = few.args("allreduce", "1000").run();
        assertThat(many.predictedPs()).isEqualTo(1008 * US);
        assertThat(many.instructions())
                .isEqualTo(few.args("allreduce", "1").run().instructions());
    }

    @ParameterizedTest
    @CsvSource({"linear, 9, 3", "pipelined, 9, 1", "pipelined, 10, 2"})
    void aPipelineHasEightPeersAndNoRendezvous(String algorithm, int ranks, long crossings) {
        assertThat(bare("alltoall", 100_000, ranks, algorithm).run().predictedPs())
                .isEqualTo(crossings * 1000 * US);
    }

    @ParameterizedTest
    @CsvSource({"alltoall, 8", "alltoall, 20000", "allreduce, 20000"})
    void aFittedMachineGivesOneResultForAnyWorkers(String operation, String longs) {
        Simulation simulation = Simulation.of(OneCollective.class)
                .machine("archer2")
                .set("node.ranks", "12")
                .ranks(50)
                .args(operation, longs);
        assertThat(simulation.workers(3).run().ranks())
                .isEqualTo(simulation.workers(1).runAhead(1).run().ranks());
    }
}
