package dev.elapse.workloads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.Result;
import dev.elapse.whoa.Simulation;
import org.junit.jupiter.api.Test;

class ProcessorTest {
    @Test
    void timesByMethodGiveOneResultForAnyWorkersAndRunAhead() {
        Simulation plain = Runs.simulation(Lu.class, 4, "200");
        Simulation timed = plain.set(
                "cpu.method_times",
                "method=dev.elapse.workloads.DenseSolver.subtract time=0.0317ns;"
                        + " method=dev.elapse.workloads.Noise.bits time=0.7ns");

        Runs.assertOneResultForAnyWorkersAndRunAhead(timed);
        assertThat(timed.run().predictedPs()).isLessThan(plain.run().predictedPs() / 2);
    }

    @Test
    void aMeasuredRunNeedsNoInstructionTimeAndSaysThatItWillNotRepeat() {
        Result result = Runs.simulation(Lu.class, 4, "50")
                .set("cpu.instruction_time", "0 ns")
                .set("cpu.model", "measured")
                .run();

        assertThat(result.output()).contains("verified");
        assertThat(result.ranks()).allMatch(rank -> rank.computePs() > 0);
        assertThat(result.warnings()).singleElement().asString().contains("will not repeat");
    }
}
