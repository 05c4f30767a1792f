package dev.elapse.whoa.engine;

import static dev.elapse.whoa.engine.Engine.US;
import static dev.elapse.whoa.engine.Engine.finishes;
import static dev.elapse.whoa.engine.Engine.send;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.Result;
import dev.elapse.core.machine.Machine;
import dev.elapse.whoa.protocol.SharedMemory;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Extra latency, shared memory and busy ports, on the machine of the worked examples. */
class CostsBySizeTest {
    /** The first half of the ranks each send one message to the second half. */
    private static Result halves(int ranks, long sizeBytes, String... overrides) {
        return Engine.run(
                ranks,
                rank -> {
                    if (rank.id() < ranks / 2) {
                        send(rank, rank.id() + ranks / 2, 0, sizeBytes);
                    } else {
                        rank.receive(0, rank.id() - ranks / 2, 0);
                    }
                },
                overrides);
    }

    @ParameterizedTest
    @CsvSource({"0, 9", "1000, 10", "1500, 11.5", "2000, 13", "4000, 19"})
    void aCurveIsLevelBeforeItsPointsAndKeepsItsLastSlope(long sizeBytes, double us) {
        assertThat(halves(2, sizeBytes, "network.extra_latency=1000B: 1us, 2000B: 3us")
                        .predictedPs())
                .isEqualTo((long) (us * US));
    }

    @Test
    void aSmallMessageThatEndsFirstIsStillMatchedSecond() {
        List<Long> sizes = new ArrayList<>();
        Engine.run(
                2,
                rank -> {
                    for (long sizeBytes : new long[] {2000, 8}) {
                        if (rank.id() == 0) {
                            send(rank, 1, 0, sizeBytes);
                        } else {
                            sizes.add(rank.receive(0, Engine.ANY, 0).sizeBytes());
                        }
                    }
                },
                "network.extra_latency=8B: 0us, 2000B: 50us");
        assertThat(sizes).containsExactly(2000L, 8L);
    }

    @Test
    void messagesInsideANodeTakeItsMemoryInTurn() {
        Result result = halves(4, 4000, "node.ranks=4", "node.bandwidth=4GB/s", "node.memory_bandwidth=1GB/s");
        assertThat(finishes(result)).containsExactly(US, US, 7 * US, 11 * US);
    }

    @Test
    void onlyAMessageThatQueuedHoldsItsPortForLonger() {
        Result result = halves(
                6,
                1000,
                "network.model=loggp",
                "node.ranks=3",
                "network.port_overhead=500B",
                "network.port_efficiency=0.5");
        assertThat(finishes(result)).containsExactly(US, US, US, 9 * US, 10 * US, 13 * US);
    }

    @Property(tries = 100, seed = "7", shrinking = ShrinkingMode.OFF)
    void theHostHasNoSay(@ForAll long seed, @ForAll boolean interrupts) {
        Scenario scenario = Scenario.generate(seed, "loggp", interrupts ? "interrupt" : "offload");
        List<String> overrides = new ArrayList<>(scenario.overrides());
        overrides.addAll(List.of(
                "network.extra_latency=8B: 0us, 1000B: 7us, 4097B: 0.5us",
                "network.port_overhead=500B",
                "network.port_efficiency=0.5",
                "node.extra_latency=0B: 0.5us, 1000B: 4us, 4096B: 0us",
                "node.memory_bandwidth=8B: 8MB/s, 4096B: 1GB/s"));
        Machine machine = Engine.machine(scenario.ranks(), overrides.toArray(String[]::new));
        Observed expected = ScriptedRank.run(scenario, machine, 1, 1, n -> new SharedMemory(n)::end);
        for (int workers : new int[] {1, 2, 8}) {
            assertThat(ScriptedRank.run(scenario, machine, workers, 256, n -> new SharedMemory(n)::end))
                    .as("%d workers, %s", workers, scenario)
                    .isEqualTo(expected);
        }
    }
}
