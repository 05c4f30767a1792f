package dev.elapse.calibrate.network.fit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Makes values by size rise, and finds the few breaks that describe them. */
final class Shapes {
    /** Lets a line through a point count as meeting it, whatever the rounding. */
    private static final double SLACK = 1e-9;

    private record Pool(int start, double weight, double mean) {}

    private Shapes() {}

    /** Returns the values that never fall and are nearest in weighted squares: those that would fall are pooled. */
    static double[] rising(double[] values, double[] weights) {
        Deque<Pool> pools = new ArrayDeque<>();
        for (int i = 0; i < values.length; i++) {
            Pool pool = new Pool(i, weights[i], values[i]);
            while (!pools.isEmpty() && pools.getLast().mean() > pool.mean()) {
                Pool before = pools.removeLast();
                double weight = before.weight() + pool.weight();
                pool = new Pool(
                        before.start(),
                        weight,
                        (before.weight() * before.mean() + pool.weight() * pool.mean()) / weight);
            }
            pools.addLast(pool);
        }
        double[] levels = new double[values.length];
        pools.forEach(pool -> Arrays.fill(levels, pool.start(), levels.length, pool.mean()));
        return levels;
    }

    /**
     * As the other, but keeps each value from its {@code least} to its {@code most}. The result falls only where those
     * limits leave no choice.
     */
    static double[] rising(double[] values, double[] weights, double[] least, double[] most) {
        double[] levels = new double[values.length];
        double[] floors = new double[values.length];
        for (int start = 0, end = 0; start < values.length; start = end) {
            floors[end++] = least[start];
            for (; end < values.length && floors[end - 1] <= most[end]; end++) {
                floors[end] = Math.max(floors[end - 1], least[end]);
            }
            double[] pooled = rising(Arrays.copyOfRange(values, start, end), Arrays.copyOfRange(weights, start, end));
            double ceiling = Double.POSITIVE_INFINITY;
            for (int i = end - 1; i >= start; i--) {
                ceiling = Math.min(ceiling, most[i]);
                levels[i] = Math.clamp(pooled[i - start], floors[i], ceiling);
            }
        }
        return levels;
    }

    /** Returns the fewest of the points between which straight lines stay from {@code least} to {@code most}. */
    static NavigableMap<Long, Double> breaks(long[] sizes, double[] values, double[] least, double[] most) {
        int[] segments = new int[sizes.length];
        int[] previous = new int[sizes.length];
        Arrays.fill(segments, 1, sizes.length, Integer.MAX_VALUE);
        for (int from = 0; from < sizes.length; from++) {
            double leastSlope = Double.NEGATIVE_INFINITY;
            double mostSlope = Double.POSITIVE_INFINITY;
            for (int to = from + 1; to < sizes.length && leastSlope <= mostSlope; to++) {
                double run = (double) (sizes[to] - sizes[from]);
                double slope = (values[to] - values[from]) / run;
                if (slope >= leastSlope && slope <= mostSlope && segments[from] + 1 < segments[to]) {
                    segments[to] = segments[from] + 1;
                    previous[to] = from;
                }
                leastSlope = Math.max(leastSlope, (Math.min(least[to], values[to]) - values[from] - SLACK) / run);
                mostSlope = Math.min(mostSlope, (Math.max(most[to], values[to]) - values[from] + SLACK) / run);
            }
        }
        NavigableMap<Long, Double> breaks = new TreeMap<>();
        for (int at = sizes.length - 1; at > 0; at = previous[at]) {
            breaks.put(sizes[at], values[at]);
        }
        breaks.put(sizes[0], values[0]);
        return breaks;
    }

    /** As the other, with a tolerance on both sides of each value. */
    static NavigableMap<Long, Double> breaks(long[] sizes, double[] values, double[] tolerances) {
        double[] least = new double[values.length];
        double[] most = new double[values.length];
        Arrays.setAll(least, i -> values[i] - tolerances[i]);
        Arrays.setAll(most, i -> values[i] + tolerances[i]);
        return breaks(sizes, values, least, most);
    }
}
