package dev.elapse.report;

import static dev.elapse.report.Reported.line;
import static dev.elapse.report.Reported.program;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.report.page.Opening;
import dev.elapse.whoa.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The opening of the page names the cause that was planted, and its line. */
class PlantedBottlenecksTest {
    /** Checks the figure of the largest loss, and returns the sentences. */
    private static String assertBlames(Simulation simulation, String cause, String comment) {
        Opening opening = Reported.of(simulation).opening();
        Opening.Figure loss = opening.figures().getLast();
        assertThat(loss.value()).isEqualTo(cause);
        assertThat(loss.detail()).endsWith(" " + line(comment));
        return String.join(" ", opening.sentences());
    }

    @Test
    void aSlowRank() {
        assertThat(assertBlames(program(8, "slow-rank"), "Imbalance", "slow rank"))
                .contains("The largest loss is imbalance", "in the phase “uneven”", "Rank 5 computes for");
    }

    @Test
    void aSerialMaster() {
        assertThat(assertBlames(program(16, "serial-master"), "Imbalance", "master answers"))
                .contains("from " + line("master is asked") + " to " + line("master answers"))
                .contains("Rank 0 computes for");
    }

    @Test
    void manyTinyMessages() {
        assertThat(assertBlames(program(4, "tiny-messages"), "Overhead", "tiny send"))
                .contains("that line sends 2,000 messages, of 8 bytes on average.");
    }

    @Test
    void tinyMessagesThatWaitOutThePortsGapAreOverheadToo() {
        assertBlames(program(4, "tiny-messages").set("network.gap", "5us"), "Overhead", "tiny send");
    }

    @Test
    void oneCrowdedPort() {
        assertThat(assertBlames(program(32, "incast"), "Contention", "incast"))
                .contains("on the way to rank 0.", "The waiting is in Waitall at " + line("incast awaited"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"store-and-forward", "cut-through", "wormhole", "circuit"})
    void oneHotLink(String model) {
        Simulation line = program(16, "hot-link").set("network.model", model).set("network.topology", "mesh:16");

        assertThat(assertBlames(line, "Contention", "hot link")).contains("The busiest link, “router 7 > router 8”");
    }

    @Test
    void detours() {
        Simulation noisy = program(8, "ring", "100").set("noise.detour", "10us").set("noise.detour_period", "40us");

        assertThat(Reported.of(noisy).opening().figures().getLast().value()).isEqualTo("Noise");
    }

    @Test
    void aChainOfShortMessages() {
        assertBlames(program(16, "relay"), "Latency", "relay");
    }

    @Test
    void largeMessagesThatQueueOnlyBehindEachOther() {
        assertBlames(program(4, "large-messages"), "Bandwidth", "large send");
    }

    @Test
    void sleep() {
        assertBlames(program(2, "sleeper"), "Sleep", "sleeper");
    }

    @Test
    void aRunThatOnlyComputesLosesNothing() {
        assertThat(Reported.of(program(1, "slow-rank")).opening().figures())
                .extracting(Opening.Figure::value)
                .endsWith("100.0%", "None");
    }
}
