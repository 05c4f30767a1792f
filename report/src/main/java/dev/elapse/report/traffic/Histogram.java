package dev.elapse.report.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** Exact counts in bars whose ends are round numbers. */
public final class Histogram {
    private final long[] ends;
    private final long[] counts;

    /** The values over {@code above}, which is -1 for the bar of zeros, and up to {@code upTo}. */
    public record Bar(long above, long upTo, long count) {}

    private Histogram(LongStream roundNumbers) {
        ends = LongStream.concat(LongStream.of(0, Long.MAX_VALUE), roundNumbers)
                .sorted()
                .distinct()
                .toArray();
        counts = new long[ends.length];
    }

    static Histogram ofSizes() {
        return new Histogram(LongStream.range(0, Long.SIZE - 1).map(bit -> 1L << bit));
    }

    static Histogram ofTimes() {
        return new Histogram(LongStream.iterate(1, decade -> 10 * decade)
                .limit(18)
                .flatMap(decade -> LongStream.of(10, 15, 20, 30, 50, 70).map(step -> step * decade)));
    }

    void add(long value) {
        int found = Arrays.binarySearch(ends, value);
        counts[found >= 0 ? found : -found - 1]++;
    }

    /** Returns the bars from the first that is not empty to the last. */
    List<Bar> bars() {
        List<Bar> bars = new ArrayList<>();
        for (int i = 0; i < ends.length; i++) {
            if (counts[i] > 0 || !bars.isEmpty()) {
                bars.add(new Bar(i == 0 ? -1 : ends[i - 1], ends[i], counts[i]));
            }
        }
        while (!bars.isEmpty() && bars.getLast().count() == 0) {
            bars.removeLast();
        }
        return bars;
    }
}
