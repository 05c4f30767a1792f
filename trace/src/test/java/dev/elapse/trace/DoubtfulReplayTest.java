package dev.elapse.trace;

import static dev.elapse.trace.Fixtures.fingerprint;
import static dev.elapse.trace.Fixtures.record;
import static dev.elapse.trace.Fixtures.replay;
import static dev.elapse.trace.Fixtures.scene;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elapse.core.Outcome;
import dev.elapse.core.Result;
import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.SimulationException;
import dev.elapse.whoa.run.RunSettings;
import dev.elapse.workloads.Knapsack;
import dev.elapse.workloads.Pgl;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs whose path may depend on timing. */
class DoubtfulReplayTest {
    /** Under this, the race in the scenes has the other winner. */
    private static final String DEAR_BYTES = "messaging.send_per_byte=2ns";

    @ParameterizedTest
    @ValueSource(strings = {"collect", "steal", "serve", "spin", "cancel"})
    void theRecordingMachineGivesTheRecordedResult(String name) {
        assertThat(fingerprint(replay(record(scene(name, 3)))))
                .isEqualTo(fingerprint(scene(name, 3).run()));
    }

    @Test
    void soItDoesForWorkloadsThatPoll() {
        for (Simulation program : List.of(
                Simulation.of(Knapsack.class).args("24"),
                Simulation.of(Pgl.class).args("40"))) {
            Simulation placed = Fixtures.on(program.ranks(4), List.of("cpu.instruction_time=1ns"));
            assertThat(fingerprint(replay(record(placed), "cpu.instruction_time=1ns")))
                    .isEqualTo(fingerprint(placed.run()));
        }
    }

    @Test
    void wildcardsThatTakeTheSameMessagesNeedNoWarning() {
        Result replayed = replay(record(scene("collect", 3)), "network.latency=9us");
        assertThat(replayed.warnings()).isEmpty();
        assertThat(fingerprint(replayed))
                .isEqualTo(
                        fingerprint(scene("collect", 3, "network.latency=9us").run()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"collect", "spin"})
    void anOrderOrANumberOfPollsThatDoesNotMatterIsStillExact(String name) {
        for (String[] machines : new String[][] {{"node.ports=1", DEAR_BYTES}, {DEAR_BYTES, "node.ports=1"}}) {
            Result replayed = replay(record(scene(name, 3, machines[0])), machines[1]);
            assertThat(fingerprint(replayed))
                    .isEqualTo(fingerprint(scene(name, 3, machines[1]).run()));
            assertThat(replayed.warnings()).isNotEmpty().allMatch(warning -> warning.contains("depends on timing"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"steal", "serve"})
    void aPathThatDependsOnTheWinnerIsKeptWithAWarning(String name) {
        Result replayed = replay(record(scene(name, 3)), DEAR_BYTES);
        assertThat(replayed.outcome()).isEqualTo(Outcome.COMPLETED);
        assertThat(replayed.warnings())
                .singleElement()
                .asString()
                .matches("The answer to Recv at Scenes.java:\\d+ depends on timing.*");
    }

    @Test
    void aCancelThatWouldNowComeTooLateIsKept() {
        Result replayed = replay(record(scene("cancel", 2)), "network.latency=1us");
        assertThat(replayed.outcome()).isEqualTo(Outcome.COMPLETED);
        assertThat(replayed.warnings()).singleElement().asString().contains("Irecv at Scenes.java");
    }

    @Test
    void anOperationOnOtherLengthsIsEstimated() {
        String time = "cpu.instruction_time=1ns";
        String cutting = "collectives.allreduce=rabenseifner";
        Result replayed = replay(record(scene("operator", 8, cutting)), time, "collectives.allreduce=binomial");
        assertThat(fingerprint(replayed))
                .isEqualTo(fingerprint(scene("operator", 8, time, "collectives.allreduce=binomial")
                        .run()));
        assertThat(replayed.warnings()).singleElement().asString().contains("own operation in Allreduce");
    }

    @Test
    void aLimitOnTimeDoesNotHoldTheWildcards() {
        RunSettings settings = new RunSettings();
        settings.maxTimePs = Fixtures.US;
        Result replayed = replay(record(scene("collect", 3)), List.of(), settings);
        assertThat(replayed.outcome()).isEqualTo(Outcome.LIMIT);
        assertThat(replayed.warnings()).isEmpty();
    }

    @Test
    void similarGroupsAreKeptApart() {
        assertThat(fingerprint(replay(record(scene("groups", 8)))))
                .isEqualTo(fingerprint(scene("groups", 8).run()));
    }

    @Test
    void otherDoubtsAreNamed() {
        assertThat(replay(record(scene("files", 1))).warnings()).isEmpty();
        assertThat(replay(record(scene("files", 2))).warnings())
                .singleElement()
                .asString()
                .contains("opened files");
        assertThat(replay(record(scene("clock", 2))).warnings())
                .singleElement()
                .asString()
                .contains("read the clock");
        Path asksForNode = record(scene("node", 2));
        assertThat(replay(asksForNode).warnings()).isEmpty();
        assertThat(replay(asksForNode, "node.ranks=2").warnings())
                .singleElement()
                .asString()
                .contains("which node");
        assertThat(replay(asksForNode, "cpu.jdk_table=none").warnings())
                .singleElement()
                .asString()
                .contains("JDK's methods");
    }

    @Test
    void aSmallerEagerLimitDeadlocksTheReplayAsItWouldTheProgram() {
        Path file = record(scene("exchange", 2));
        Result replayed = replay(file, "messaging.eager_limit=0B");
        assertThatThrownBy(scene("exchange", 2, "messaging.eager_limit=0B")::run)
                .hasMessage(replayed.report());
        assertThat(replayed.outcome()).isEqualTo(Outcome.DEADLOCK);
    }

    @Test
    void whatCannotBeRecordedLeavesNoFile(@TempDir Path folder) {
        Path file = folder.resolve("run.elapse");
        assertThatThrownBy(() -> Traces.run(scene("stuck", 2), file)).isInstanceOf(SimulationException.class);
        assertThatThrownBy(() -> Traces.run(scene("thread", 2), file))
                .hasMessageContaining("more than its main thread");
        assertThat(folder).isEmptyDirectory();
    }
}
