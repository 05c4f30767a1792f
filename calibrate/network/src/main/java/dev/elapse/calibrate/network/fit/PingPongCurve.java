package dev.elapse.calibrate.network.fit;

import dev.elapse.calibrate.network.read.Series;
import dev.elapse.calibrate.network.read.Series.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;

/**
 * The one-way time of a message, in few straight pieces. It never falls, unless the measurements fall by so much that
 * no rising curve comes within 10% of them.
 *
 * @param sizes those measured
 * @param breaks the microseconds at each break
 */
record PingPongCurve(List<Long> sizes, NavigableMap<Long, Double> breaks) {
    private static final double TOLERANCE = 0.01;

    /** The suites' powers of two are fewer. A denser sweep is taken to scatter, so it never falls. */
    private static final int MOST_CLEAN_SIZES = 64;

    private static final double SCATTERS_IN_TOLERANCE = 3;

    /** Just inside 10%, to leave room for rounding. */
    private static final double WORST_ERROR = 0.095;

    static PingPongCurve of(Series series) {
        List<Point> points = series.points();
        double[] measured = points.stream().mapToDouble(Point::us).toArray();
        double[] weights = Arrays.stream(measured).map(us -> 1 / (us * us)).toArray();
        boolean scatters = measured.length > MOST_CLEAN_SIZES;
        double[] levels = scatters ? Shapes.rising(measured, weights) : risingWithinBounds(points, measured, weights);
        double[] errors = new double[levels.length];
        Arrays.setAll(errors, i -> Math.abs(levels[i] / measured[i] - 1));
        // A break is not worth having where it would only follow the noise.
        double scatter = Math.max(TOLERANCE, SCATTERS_IN_TOLERANCE * Series.median(errors));
        double[] least = new double[levels.length];
        double[] most = new double[levels.length];
        for (int i = 0; i < levels.length; i++) {
            double middle = scatters ? levels[i] : measured[i];
            double tolerance = scatters ? scatter : Math.max(TOLERANCE, errors[i]);
            least[i] = middle * (1 - tolerance);
            most[i] = middle * (1 + tolerance);
        }
        return new PingPongCurve(
                points.stream().map(Point::sizeBytes).toList(),
                Shapes.breaks(series.sizesBytes(), levels, least, most));
    }

    private static double[] risingWithinBounds(List<Point> points, double[] measured, double[] weights) {
        double[] least = new double[measured.length];
        double[] most = new double[measured.length];
        Arrays.setAll(least, i -> Math.min(points.get(i).leastUs(), measured[i] * (1 - WORST_ERROR)));
        Arrays.setAll(most, i -> Math.max(points.get(i).mostUs(), measured[i] * (1 + WORST_ERROR)));
        return Shapes.rising(measured, weights, least, most);
    }

    /** Returns the time at a size. It is level beyond the sizes measured. */
    double us(long sizeBytes) {
        Map.Entry<Long, Double> from = Objects.requireNonNullElse(breaks.floorEntry(sizeBytes), breaks.firstEntry());
        Map.Entry<Long, Double> to = breaks.higherEntry(from.getKey());
        if (to == null || sizeBytes < from.getKey()) {
            return from.getValue();
        }
        return from.getValue()
                + (to.getValue() - from.getValue()) * (sizeBytes - from.getKey()) / (to.getKey() - from.getKey());
    }

    double leastUs() {
        return breaks.values().stream().min(Double::compare).orElseThrow();
    }

    /** Returns the time of a further byte over the largest two octaves, or 0 if they do not rise. */
    double lastSlope() {
        long last = breaks.lastKey();
        long from = Math.max(breaks.firstKey(), last / 4);
        return last == from ? 0 : Math.max(0, (us(last) - us(from)) / (last - from));
    }

    /** Returns the sizes after which the time falls. */
    List<Long> falls() {
        return breaks.headMap(breaks.lastKey(), false).keySet().stream()
                .filter(size -> us(size + 1) < us(size))
                .toList();
    }
}
