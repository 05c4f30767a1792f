package dev.elapse.network.traffic;

import static dev.elapse.network.Design.NS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.elapse.core.machine.Interconnect.Model;
import dev.elapse.core.machine.Switching.Routing;
import dev.elapse.network.Design;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results of queueing theory and of the literature, under synthetic traffic. */
class KnownResultsTest {
    private static final TrafficPattern UNIFORM = new TrafficPattern.Uniform();

    private static LoadTrial.Point measure(Design design, TrafficPattern pattern, double load, int messages) {
        return new LoadTrial(
                        new LoadTrial.Plan(design.machine(), design.nodes(), pattern, design.packetBytes, messages, 1),
                        load)
                .run();
    }

    /** Half of all traffic, and a little more as none goes to its own node, crosses the middle. */
    @ParameterizedTest
    @CsvSource({
        "WORMHOLE, mesh:8x8, MINIMAL, 8, 0.7",
        "CUT_THROUGH, mesh:8x8, ADAPTIVE, 4, 0.5",
        "WORMHOLE, torus:16x4, MINIMAL, 8, 0.3",
        "CIRCUIT, mesh:8x8, MINIMAL, 1, 0.1"
    })
    void uniformTrafficStaysUnderTheBisectionBound(
            Model model, String shape, Routing routing, int channels, double leastShare) {
        Design design = new Design(model, shape, routing);
        design.virtualChannels = channels;
        design.packetBytes = 1008;
        double bound = 8 / (64 / 2 * (32 / 63.0));
        LoadTrial.Point point = measure(design, UNIFORM, 0.6, 150);
        assertThat(point.acceptedLoad()).isBetween(leastShare * bound, bound);
        assertThat(point.saturated()).isTrue();
    }

    /** Karol, Hluchyj and Morgan's limit is 2 - sqrt(2), and a switch of 128 ports is within half a point of it. */
    @Test
    void aLargeCrossbarWithOneFifoAnInputSaturatesNear58Point6Percent() {
        Design design = new Design(Model.CUT_THROUGH, "crossbar:128");
        assertThat(measure(design, UNIFORM, 1, 400).acceptedLoad()).isBetween(0.58, 0.6);
        design.virtualChannels = 8;
        assertThat(measure(design, UNIFORM, 1, 100).acceptedLoad()).isGreaterThan(0.75);
    }

    /** A port is an M/D/1 queue, whose mean wait at half load is half of a service. */
    @Test
    void aPortQueuesAsPollaczekAndKhinchineSay() {
        LoadTrial.Point point = measure(new Design(Model.WORMHOLE, "ring:8"), new TrafficPattern.Shift(1), 0.5, 5000);
        assertThat(point.meanPs() - (500 + 40 + 128) * NS).isCloseTo(64 * NS, withinPercentage(5));
        assertThat(point.acceptedLoad()).isCloseTo(0.5, withinPercentage(2));
        assertThat(point.saturated()).isFalse();
    }

    /** Minimal routes put all of a group's eight nodes on its one link to the next. */
    @Test
    void valiantCarriesWhatMinimalRoutingCannot() {
        TrafficPattern nextGroup = new TrafficPattern.Shift(8);
        assertThat(measure(new Design(Model.CUT_THROUGH, "dragonfly:2x4x9"), nextGroup, 0.25, 100)
                        .acceptedLoad())
                .isBetween(0.1, 1 / 8.0);
        assertThat(measure(new Design(Model.CUT_THROUGH, "dragonfly:2x4x9", Routing.VALIANT), nextGroup, 0.25, 100)
                        .saturated())
                .isFalse();
    }

    @Test
    void adaptiveRoutingSpreadsATranspose() {
        TrafficPattern transpose = new TrafficPattern.Transpose();
        Design fixed = new Design(Model.WORMHOLE, "mesh:8x8");
        fixed.virtualChannels = 2;
        assertThat(measure(fixed, transpose, 0.3, 100).saturated()).isTrue();
        assertThat(measure(new Design(Model.WORMHOLE, "mesh:8x8", Routing.ADAPTIVE), transpose, 0.3, 100)
                        .saturated())
                .isFalse();
    }

    @Test
    void aHotSpotTakesNoMoreThanItsPortCan() {
        Design design = new Design(Model.WORMHOLE, "crossbar:16");
        assertThat(measure(design, new TrafficPattern.HotSpot(1), 0.5, 100).acceptedLoad())
                .isCloseTo((1 + 0.5) / 16, withinPercentage(10));
    }
}
