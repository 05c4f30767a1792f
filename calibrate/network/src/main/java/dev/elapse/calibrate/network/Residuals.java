package dev.elapse.calibrate.network;

import dev.elapse.calibrate.network.read.Series;
import dev.elapse.calibrate.network.read.Series.Point;
import dev.elapse.calibrate.network.replay.Replay;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** How a simulation of a series differs from its measurements. */
record Residuals(Series series, List<Residual> bySize) {
    /** One size. Its error is that of the time, as a share of the time measured. */
    record Residual(Point measured, Replay.Time simulated) {
        double error() {
            return simulated.meanUs() / measured.us() - 1;
        }

        /** Returns how far the repeats lie from their median, at most. */
        double spread() {
            return Math.max(measured.mostUs() / measured.us() - 1, 1 - measured.leastUs() / measured.us());
        }
    }

    static Residuals of(Series series, Replay.Machines machines) {
        List<Replay.Time> times = Replay.run(machines, series, series.sizesBytes());
        return new Residuals(
                series,
                IntStream.range(0, times.size())
                        .mapToObj(i -> new Residual(series.points().get(i), times.get(i)))
                        .toList());
    }

    double medianError() {
        return Series.median(bySize.stream()
                .mapToDouble(residual -> Math.abs(residual.error()))
                .toArray());
    }

    Residual worst() {
        return bySize.stream()
                .max(Comparator.comparingDouble(residual -> Math.abs(residual.error())))
                .orElseThrow();
    }

    double worstSpread() {
        return bySize.stream().mapToDouble(Residual::spread).max().orElseThrow();
    }
}
