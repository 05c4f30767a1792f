package dev.elapse.calibrate.network;

import static dev.elapse.calibrate.network.Benchmarks.BETWEEN;
import static dev.elapse.calibrate.network.Benchmarks.INSIDE;
import static dev.elapse.calibrate.network.Benchmarks.finePingPong;
import static dev.elapse.calibrate.network.Benchmarks.fit;
import static dev.elapse.calibrate.network.Benchmarks.machine;
import static dev.elapse.calibrate.network.Benchmarks.measured;
import static dev.elapse.calibrate.network.Benchmarks.pingPong;
import static dev.elapse.calibrate.network.Benchmarks.powersOfTwo;
import static dev.elapse.calibrate.network.Benchmarks.times;
import static dev.elapse.calibrate.network.Benchmarks.worstFall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.elapse.calibrate.network.Benchmarks.Fitted;
import dev.elapse.calibrate.network.read.Benchmark;
import dev.elapse.calibrate.network.read.Layout;
import dev.elapse.calibrate.network.read.Measurements;
import dev.elapse.calibrate.network.read.Series;
import dev.elapse.calibrate.network.replay.Replay;
import dev.elapse.core.machine.Collectives.Algorithm;
import dev.elapse.core.machine.Collectives.Operation;
import dev.elapse.core.machine.Machine;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A fit finds the machine that made up its measurements. */
class CalibrationTest {
    private static final long[] SIZES = powersOfTwo(1, 4 << 20);

    /** Each of a time's few products is rounded to the picosecond. */
    private static final double ROUNDING_US = 3e-6;

    private static double worstError(Series series, Replay.Machines machine) {
        return Math.abs(Residuals.of(series, machine).worst().error());
    }

    @Test
    void aPingPongIsSimulatedByTheTimingModel() {
        Replay.Machines machine = machine(
                "cluster",
                "network.latency=5us",
                "network.bandwidth=1GB/s",
                "messaging.send_overhead=1us",
                "messaging.receive_overhead=2us");
        assertThat(times(machine, Benchmark.PING_PONG, BETWEEN, 1000, 100_000)).containsExactly(9, 118);
    }

    @Test
    void aStraightLineNeedsNoCurve() {
        Machine machine = fit(0, pingPong(BETWEEN, powersOfTwo(1, 32 << 10), size -> 4 + size / 1000.0))
                .machine();
        assertThat(machine.messaging().extraLatency().isNone()).isTrue();
        assertThat(machine.network().byteTime().psFor(1)).isEqualTo(1000);
        assertThat(machine.network().latencyPs() + 2 * machine.messaging().sendOverheadPs())
                .isCloseTo(4_000_000, within(2000L));
    }

    @Test
    void findsTheBreaksAndTheEagerLimit() {
        Series series = pingPong(
                BETWEEN,
                SIZES,
                size -> 2 + size / 1e4 + Math.clamp(size - 256, 0, 768) / 768.0 + (size > 8192 ? 3 : 0));
        Fitted fitted = fit(0, series);
        assertThat(fitted.machine().messaging().eagerLimitBytes()).isEqualTo(8192);
        assertThat(fitted.calibration().toml())
                .contains("\"256 B: 0 s\", \"1 KiB: 1 us\"")
                .doesNotContain("\"512 B:", "\"64 B:");
        assertThat(worstError(series, fitted)).isLessThan(0.011);
    }

    @Test
    void fitsInsideANodeNearAndFarTogether() {
        List<Series> all = List.of(
                pingPong(INSIDE, SIZES, size -> 0.4 + size / 3e4),
                pingPong(BETWEEN, SIZES, size -> 2 + size / 1e4),
                pingPong(new Layout(2, 1, true), SIZES, size -> 2.6 + size / 1e4));
        Fitted fitted = fit(8, all.toArray(Series[]::new));
        assertThat(fitted.machine().network().hopLatencyPs()).isCloseTo(300_000, within(1000L));
        assertThat(all)
                .allSatisfy(series -> assertThat(worstError(series, fitted)).isLessThan(0.025));
    }

    @Property(tries = 25, seed = "7", shrinking = ShrinkingMode.OFF)
    void noiseNeverMakesALargerMessageCheaper(@ForAll long seed, @ForAll boolean inside) {
        Random random = new Random(seed);
        double latencyUs = 0.3 + 30 * random.nextDouble();
        double bytesPerUs = 100 + 20_000 * random.nextDouble();
        long stepBytes = 1L << random.nextInt(6, 20);
        Layout layout = inside ? INSIDE : BETWEEN;
        Series series = pingPong(
                layout,
                SIZES,
                size -> (latencyUs * (size > stepBytes ? 2 : 1) + size / bytesPerUs) * random.nextDouble(0.93, 1.07));
        Fitted fitted = fit(0, series);
        assertThat(worstFall(finePingPong(fitted, layout))).isLessThan(ROUNDING_US);
        assertThat(worstError(series, fitted)).isLessThan(0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cluster", "csd3", "alaska-roce", "aws-hpc6a", "archer2"})
    void noBundledMachineMakesALargerMessageCheaper(String name) {
        assertThat(worstFall(finePingPong(machine(name), BETWEEN))).isLessThan(ROUNDING_US);
        assertThat(worstFall(finePingPong(machine(name), INSIDE))).isLessThan(ROUNDING_US);
    }

    @Test
    void aFallTooLargeForNoiseIsKeptAndNamed() {
        Series series = pingPong(BETWEEN, SIZES, size -> (size == 256 ? 3 : 2) + size / 1e4);
        Fitted fitted = fit(0, series);
        assertThat(worstError(series, fitted)).isLessThan(0.011);
        assertThat(fitted.calibration().toml()).contains("the measurements themselves fall after 256 B");
    }

    @Test
    void aDenseNoisySweepGivesFewBreaks() {
        Random random = new Random(7);
        long[] sizes = LongStream.range(1, 250).map(step -> step * 200).toArray();
        Fitted fitted = fit(
                0,
                pingPong(
                        BETWEEN,
                        sizes,
                        size -> (3 + size / 5e3) * random.nextDouble(0.97, 1.03) * (size == 9000 ? 1.5 : 1)));
        assertThat(fitted.calibration().toml().split("B: ", -1)).hasSizeLessThan(12);
        assertThat(worstFall(times(fitted, Benchmark.PING_PONG, BETWEEN, sizes)))
                .isLessThan(ROUNDING_US);
        assertThat(times(fitted, Benchmark.PING_PONG, BETWEEN, 25_000)[0]).isCloseTo(8, withinPercentage(3));
    }

    @Test
    void aGivenTopologyMustHoldThePair() {
        Measurements pair = new Measurements(List.of(pingPong(BETWEEN, SIZES, _ -> 2)), 0, List.of());
        assertThatThrownBy(() -> fit(pair, "network.topology=fat-tree:1x1")).hasMessageContaining("too small");
    }

    @Test
    void oneRowGivesALatency() {
        Fitted fitted = fit(0, pingPong(BETWEEN, new long[] {8}, _ -> 2));
        assertThat(times(fitted, Benchmark.PING_PONG, BETWEEN, 8)[0]).isCloseTo(2, withinPercentage(1));
        assertThat(fitted.calibration().toml()).containsPattern("(?m)^bandwidth = .*# assumed: the ping-pong does not");
    }

    @Test
    void streamsGiveTheOverheadTheGapAndThePorts() {
        Replay.Machines truth = machine(
                "cluster",
                "node.ports=2",
                "network.latency=1us",
                "network.bandwidth=5GB/s",
                "network.gap=80ns",
                "messaging.send_overhead=200ns",
                "messaging.receive_overhead=200ns");
        long[] sizes = {1, 2, 4, 8, 16, 1024, 16 << 10, 64 << 10, 1 << 20};
        Machine machine = fit(
                        16,
                        measured(truth, Benchmark.PING_PONG, BETWEEN, sizes),
                        measured(truth, Benchmark.STREAM, BETWEEN, sizes),
                        measured(truth, Benchmark.STREAM, new Layout(32, 16, false), sizes))
                .machine();
        assertThat(machine.node().ports()).isEqualTo(2);
        assertThat(machine.network().gapPs()).isCloseTo(80_000, withinPercentage(15));
        assertThat(machine.messaging().sendOverheadPs()).isCloseTo(200_000, withinPercentage(5));
        assertThat(machine.network().byteTime().psFor(1000)).isCloseTo(200_000, withinPercentage(2));
    }

    @Test
    void collectivesOnTwoNodesPredictSixteen() {
        Replay.Machines truth = machine(
                "cluster",
                "network.latency=2us",
                "network.bandwidth=5GB/s",
                "network.gap=25ns",
                "messaging.send_overhead=90ns",
                "messaging.receive_overhead=90ns",
                "collectives.barrier=algorithm=node-aware radix=16",
                "collectives.allreduce=up_to=4KiB algorithm=node-aware radix=2 overhead=300ns crossing=1us combine=0.1ns;"
                        + " algorithm=rabenseifner overhead=300ns combine=0.1ns");
        long[] sizes = powersOfTwo(16, 1 << 20);
        Fitted fitted = fit(
                8,
                measured(truth, Benchmark.PING_PONG, INSIDE, SIZES),
                measured(truth, Benchmark.PING_PONG, BETWEEN, SIZES),
                measured(truth, Benchmark.ALLREDUCE, new Layout(8, 8, false), sizes),
                measured(truth, Benchmark.ALLREDUCE, new Layout(16, 8, false), sizes));
        assertThat(fitted.machine()
                        .collectives()
                        .rule(Operation.ALLREDUCE, 1 << 20)
                        .algorithm())
                .isEqualTo(Algorithm.RABENSEIFNER);
        Series large = measured(truth, Benchmark.ALLREDUCE, new Layout(128, 8, false), sizes);
        assertThat(Residuals.of(large, fitted).medianError()).isLessThan(0.05);
    }

    @ParameterizedTest
    @EnumSource(names = {"BARRIER", "BROADCAST", "GATHER", "SCATTER", "REDUCE", "ALLGATHER", "ALLTOALL"})
    void everyCollectiveIsFittedWithItsOwnCosts(Benchmark benchmark) {
        Replay.Machines truth = machine(
                "cluster",
                "collectives.barrier=algorithm=node-aware radix=16",
                "collectives." + benchmark.operation().orElseThrow().key() + "=algorithm=auto overhead=2us");
        long[] sizes = benchmark == Benchmark.BARRIER ? new long[] {0} : new long[] {4, 64, 1024, 8192};
        Series series = measured(truth, benchmark, new Layout(8, 4, false), sizes);
        Fitted fitted = fit(4, measured(truth, Benchmark.PING_PONG, BETWEEN, SIZES), series);
        assertThat(Residuals.of(series, machine("cluster")).medianError()).isGreaterThan(0.2);
        assertThat(Residuals.of(series, fitted).medianError()).isLessThan(0.05);
    }

    @Test
    void smallAllToAllsDoNotBundleLargeBlocks() {
        Machine machine = fit(
                        4, measured(machine("csd3"), Benchmark.ALLTOALL, new Layout(8, 4, false), powersOfTwo(1, 128)))
                .machine();
        assertThat(machine.collectives().rule(Operation.ALLTOALL, 256).algorithm())
                .isEqualTo(Algorithm.BRUCK);
        assertThat(machine.collectives().rule(Operation.ALLTOALL, 257).algorithm())
                .isEqualTo(Algorithm.PIPELINED);
    }

    @ParameterizedTest
    @CsvSource({
        "archer2,     ALLTOALL,  128, 128, 512",
        "archer2,     ALLTOALL,  256, 128, 512",
        "archer2,     ALLGATHER, 128, 128, 1024",
        "archer2,     ALLGATHER, 256, 128, 1024",
        "csd3,        ALLTOALL,  64,  32,  256",
        "alaska-roce, ALLTOALL,  64,  32,  64"
    })
    void aBundledCollectiveIsNoCheaperAfterItsRuleChanges(
            String name, Benchmark benchmark, int ranks, int onNode, long bytes) {
        long[] sizes = {bytes, bytes + 1, bytes * 3 / 2, 2 * bytes};
        double[] times = Benchmarks.times(machine(name), benchmark, new Layout(ranks, onNode, false), sizes);
        assertThat(Benchmarks.worstFall(times)).as("%s", Arrays.toString(times)).isLessThan(0.01 * times[0]);
    }

    @Test
    void theFileSaysWhereEachValueComesFrom() {
        Series series = pingPong(BETWEEN, SIZES, size -> 2 + size / 1e4);
        Fitted fitted =
                fit(new Measurements(List.of(series), 0, List.of("Skipped\0row.")), "messaging.send_overhead=0.4us");
        assertThat(fitted.calibration().toml())
                .contains("#   ping-pong 2x1, 1 B to 4 MiB\n#     made-up.out\n", "# Skipped?row.")
                .containsPattern("(?m)^# +ping-pong +2x1 +23 +0.\\d% .* fitted$")
                .containsPattern("(?m)^send_overhead = \"0.4 us\" +# given$")
                .containsPattern("(?m)^latency = \"1.2\\d* us\" +# fitted: ")
                .containsPattern("(?m)^poll_overhead = .*# assumed$");
        assertThat(fitted.calibration().toml().lines().filter(line -> line.matches("\\w+ = .*")))
                .allMatch(line -> line.matches(".*# (fitted|assumed|given).*"));
    }
}
