package dev.elapse.report;

import static dev.elapse.report.Reported.example;
import static dev.elapse.report.Reported.line;
import static dev.elapse.report.Reported.program;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.Outcome;
import dev.elapse.report.path.Hop;
import dev.elapse.whoa.Simulation;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected parts are worked out from the timing model, in microseconds. */
class CriticalPathTest {
    private static final long US = 1_000_000;

    private static List<String> parts(Reported run) {
        return run.data().path().lines().stream()
                .map(row -> row.name() + " " + row.cost() + " " + (double) row.timePs() / US)
                .toList();
    }

    private static List<String> losses(Reported run) {
        return run.data().losses().stream()
                .map(row -> row.cause() + " " + (double) row.timePs() / US)
                .toList();
    }

    @Test
    void anEarlyReceiverWaitsForTheSenderAndTheNetwork() {
        Reported run = Reported.of(example("late", "1000"));

        assertThat(parts(run))
                .containsExactlyInAnyOrder(
                        line("late send") + " overhead 1.0",
                        line("late send") + " latency 5.0",
                        line("late send") + " bandwidth 1.0",
                        line("late receive") + " overhead 2.0");
        assertThat(losses(run)).containsExactly("latency 5.0", "overhead 3.0", "bandwidth 1.0");
        assertThat(run.data().timeline().route().hops()).containsExactly(new Hop(0, US, 1, 7 * US));
    }

    @Test
    void aLateReceiverDoesNotWaitSoTheMessageIsOffThePath() {
        Reported run = Reported.of(example("late", "2000"));

        assertThat(parts(run))
                .containsExactly(line("late receive") + " compute 20.0", line("late receive") + " overhead 3.0");
        assertThat(losses(run)).containsExactly("imbalance 10.0", "overhead 3.0");
        assertThat(run.opening().figures().get(1).value()).isEqualTo("43.5%");
    }

    @Test
    void aRendezvousGoesThroughTheLateReceiverItsGrantAndTheData() {
        assertThat(parts(Reported.of(example("late", "10000"))))
                .containsExactlyInAnyOrder(
                        line("late receive") + " compute 20.0",
                        line("late send") + " latency 10.0",
                        line("late send") + " bandwidth 10.0",
                        line("late receive") + " overhead 2.0");
    }

    @Test
    void pollingInVainIsWaitingForTheMessage() {
        assertThat(parts(Reported.of(example("polled"))))
                .containsExactlyInAnyOrder(
                        line("polled send") + " overhead 1.0",
                        line("polled send") + " latency 5.0",
                        line("polled send") + " bandwidth 1.0",
                        line("polled test") + " overhead 2.2");
    }

    @Test
    void costsThatComputingHidesShrinkSoThatTheLossesStillAddUp() {
        // The receiver computes for 20 while the message takes 1 + 50 + 2: the path has no computing, the average has
        // 10.
        Reported run = Reported.of(example("late", "2000").set("network.latency", "50us"));

        assertThat(run.result().predictedPs()).isEqualTo(55 * US);
        assertThat(run.data().losses())
                .extracting(RunData.LossRow::timePs)
                .containsExactly(40_909_091L, 2_454_545L, 1_636_364L);
    }

    @ParameterizedTest
    @CsvSource({
        "1, network.model, loggp",
        "2, network.model, delay",
        "3, messaging.reception, interrupt",
        "4, node.ranks, 3",
        "5, messaging.eager_limit, 0B",
        "6, network.model, wormhole",
        "7, noise.detour, 0.4ms",
        "8, noise.latency_jitter, 3us"
    })
    void everyTableAddsUpExactlyAndThePageIsTheSameForAnyWorkers(String seed, String key, String value)
            throws IOException {
        Simulation simulation = program(7, "random", seed).set(key, value);
        Reported run = Reported.of(simulation.workers(1));

        assertThat(run.result().outcome()).isEqualTo(Outcome.COMPLETED);
        assertAddsUp(run);
        assertThat(Reported.of(simulation.workers(3).runAhead(4)).page()).isEqualTo(run.page());
    }

    static void assertAddsUp(Reported run) {
        RunData data = run.data();
        long predictedPs = run.result().predictedPs();
        for (List<PathTables.Row> table :
                List.of(data.path().lines(), data.path().phases())) {
            assertThat(table.stream().mapToLong(PathTables.Row::timePs).sum()).isEqualTo(predictedPs);
        }
        assertThat(data.losses().stream().mapToLong(RunData.LossRow::timePs).sum())
                .isEqualTo(predictedPs - data.meanComputePs());
        assertThat(data.traffic().cells().stream()
                        .mapToLong(cell -> cell.bytes())
                        .sum())
                .isEqualTo(run.result().bytes());
        for (var histogram : List.of(data.traffic().sizes(), data.traffic().latencies())) {
            assertThat(histogram.stream().mapToLong(bar -> bar.count()).sum())
                    .isEqualTo(run.result().messages());
        }
    }
}
