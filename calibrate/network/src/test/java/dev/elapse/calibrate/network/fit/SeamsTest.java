package dev.elapse.calibrate.network.fit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.calibrate.network.read.Benchmark;
import dev.elapse.calibrate.network.read.Layout;
import dev.elapse.calibrate.network.read.Series;
import dev.elapse.calibrate.network.read.Series.Point;
import dev.elapse.calibrate.network.replay.Replay;
import dev.elapse.core.machine.Collectives.Algorithm;
import dev.elapse.core.machine.Collectives.Operation;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeamsTest {
    private static final Method RING = new Method(Algorithm.RING, 0, 0, Method.ANY);

    /** On a free network a block costs 4 us up to 1 KiB, then 1 us, and 8 us at 4 KiB. */
    private static final List<Rule> FALLING = List.of(
            new Rule(RING, 1024, 0, 0, new TreeMap<>(Map.of(1024L, 4.0))),
            new Rule(RING, Method.ANY, 0, 0, new TreeMap<>(Map.of(2048L, 1.0, 4096L, 8.0))));

    @ParameterizedTest
    @CsvSource({"150, 1", "100, 1", "50, 0.5", "10, 0.25"})
    void theTimeFallsNoMoreThanTheMeasurementsDo(double measuredUs, double share) {
        Series run = new Series(
                Benchmark.ALLGATHER,
                new Layout(8, 1, false),
                1,
                List.of(),
                List.of(point(1024, 100), point(2048, measuredUs)));
        Draft draft = new Draft();
        List<Rule> rules = Seams.smooth(Operation.ALLGATHER, FALLING, List.of(run), draft);
        List<Replay.Time> times = Replay.run(
                draft.with("collectives.allgather", Rule.written(Operation.ALLGATHER, rules)),
                run,
                new long[] {1024, 1025, 1536, 2048, 4096});
        double beforeUs = times.getFirst().meanUs();
        assertThat(times.subList(1, 4))
                .allSatisfy(time -> assertThat(time.meanUs() / beforeUs).isBetween(0.999 * share, 1.03 * share));
        assertThat(times.getLast().meanUs() / beforeUs).isBetween(1.999, 2.001);
    }

    private static Point point(long sizeBytes, double us) {
        return new Point(sizeBytes, us, us, us, Double.NaN);
    }
}
