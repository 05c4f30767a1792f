package dev.elapse.calibrate.network.fit;

import dev.elapse.calibrate.network.read.Benchmark;
import dev.elapse.calibrate.network.read.Measurements;
import dev.elapse.calibrate.network.read.Series;
import dev.elapse.calibrate.network.read.Series.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Fits the bandwidth that a node's ranks share to a run in which all of them send to each other at once. */
final class MemoryFit {
    private static final double TOLERANCE = 0.05;

    /** Fewer ranks than this wait for each other's latency, not for memory. */
    private static final int LEAST_RANKS = 8;

    private MemoryFit() {}

    static void fit(Measurements measurements, Draft draft, Set<Series> used) {
        int leastRanks = Math.max(LEAST_RANKS, draft.machine().node().ranks());
        measurements.of(Benchmark.SEND_RECEIVE).stream()
                .filter(series -> series.layout().ranksPerNode() >= leastRanks
                        && series.points().getLast().sizeBytes() > 0)
                .findFirst()
                .ifPresent(series -> {
                    used.add(series);
                    fit(series, draft);
                });
    }

    private static void fit(Series series, Draft draft) {
        List<Point> points =
                series.points().stream().filter(point -> point.sizeBytes() > 0).toList();
        double[] holdsUs = points.stream()
                .mapToDouble(point -> point.us() / series.layout().ranksPerNode())
                .toArray();
        // Memory that moves a larger message in some time can move a smaller one in it.
        for (int i = holdsUs.length - 2; i >= 0; i--) {
            holdsUs[i] = Math.min(holdsUs[i], holdsUs[i + 1]);
        }
        long[] sizes = points.stream().mapToLong(Point::sizeBytes).toArray();
        double[] tolerances = Arrays.stream(holdsUs).map(us -> TOLERANCE * us).toArray();
        draft.fit(
                "node.memory_bandwidth",
                Written.bandwidths(Shapes.breaks(sizes, holdsUs, tolerances)),
                "all the ranks of a node in " + series);
    }
}
