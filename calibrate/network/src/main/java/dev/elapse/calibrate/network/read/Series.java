package dev.elapse.calibrate.network.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * One benchmark in one layout. Tables that share both are its repeats.
 *
 * @param window the messages that a stream has under way before it waits
 * @param files the file of each table
 * @param points in order of size
 */
public record Series(Benchmark benchmark, Layout layout, int window, List<String> files, List<Point> points) {
    /** More sizes than this add noise and time but no detail, so neighbours are thinned out. */
    private static final int MOST_SIZES = 256;

    /**
     * The repeats at one size.
     *
     * @param us their median
     * @param slowestUs the median for the slowest rank, or NaN where no table gives it
     */
    public record Point(long sizeBytes, double us, double leastUs, double mostUs, double slowestUs) {}

    static Series of(Layout layout, List<Table> repeats) {
        NavigableMap<Long, List<Table.Row>> bySize = new TreeMap<>();
        for (Table table : repeats) {
            table.rows.forEach(row -> bySize.computeIfAbsent(row.sizeBytes(), _ -> new ArrayList<>())
                    .add(row));
        }
        List<Point> points = new ArrayList<>();
        bySize.forEach((sizeBytes, rows) -> {
            double[] us = rows.stream().mapToDouble(Table.Row::meanUs).sorted().toArray();
            double[] slowestUs = rows.stream()
                    .mapToDouble(Table.Row::slowestUs)
                    .filter(Double::isFinite)
                    .toArray();
            points.add(new Point(sizeBytes, median(us), us[0], us[us.length - 1], median(slowestUs)));
        });
        Table first = repeats.getFirst();
        return new Series(
                first.benchmark,
                layout,
                first.window,
                repeats.stream().map(table -> table.file).sorted().toList(),
                thinned(points));
    }

    /** Keeps the point with the median time from each run of sizes within 5% of each other. */
    private static List<Point> thinned(List<Point> points) {
        if (points.size() <= MOST_SIZES) {
            return List.copyOf(points);
        }
        List<Point> kept = new ArrayList<>();
        for (int start = 0, end = 0; start < points.size(); start = end) {
            while (end < points.size()
                    && points.get(end).sizeBytes() <= points.get(start).sizeBytes() * 1.05) {
                end++;
            }
            Point middle = points.get((start + end) / 2);
            double[] us = points.subList(start, end).stream()
                    .mapToDouble(Point::us)
                    .sorted()
                    .toArray();
            kept.add(new Point(middle.sizeBytes(), us[us.length / 2], us[0], us[us.length - 1], Double.NaN));
        }
        return List.copyOf(kept);
    }

    /** Returns NaN for no values. */
    public static double median(double... values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    public long[] sizesBytes() {
        return points.stream().mapToLong(Point::sizeBytes).toArray();
    }

    @Override
    public String toString() {
        return benchmark + " " + layout;
    }
}
