package dev.elapse.whoa.run;

import dev.elapse.core.Distribution;
import dev.elapse.core.wire.Portable;
import java.util.ArrayList;
import java.util.List;
import org.HdrHistogram.Histogram;

/** A distribution that is being recorded, by one thread. */
final class Recorded implements Distribution, Portable {
    private static final int SIGNIFICANT_DIGITS = 3;

    /** HdrHistogram cannot grow to hold the very largest longs. */
    private static final long LARGEST_KEPT = Long.MAX_VALUE / 4;

    private final Histogram histogram = new Histogram(SIGNIFICANT_DIGITS);
    private long max;

    // Messages come in runs of one size and latency, and counting a run is far cheaper than recording each.
    private long runValue;
    private long runLength;

    void add(long value) {
        if (value != runValue) {
            endRun();
            runValue = value;
        }
        runLength++;
    }

    void addAll(Recorded other) {
        other.endRun();
        histogram.add(other.histogram);
        max = Math.max(max, other.max);
    }

    private record Bucket(long value, long count) {}

    private record Crossing(List<Bucket> buckets, long max) implements Form {
        @Override
        public Recorded restore() {
            Recorded recorded = new Recorded();
            buckets.forEach(bucket -> recorded.histogram.recordValueWithCount(bucket.value(), bucket.count()));
            recorded.max = max;
            return recorded;
        }
    }

    @Override
    public Form form() {
        endRun();
        List<Bucket> buckets = new ArrayList<>();
        histogram
                .recordedValues()
                .forEach(step -> buckets.add(new Bucket(step.getValueIteratedTo(), step.getCountAtValueIteratedTo())));
        return new Crossing(buckets, max);
    }

    private void endRun() {
        if (runLength > 0) {
            histogram.recordValueWithCount(Math.min(runValue, LARGEST_KEPT), runLength);
            max = Math.max(max, runValue);
            runLength = 0;
        }
    }

    @Override
    public long count() {
        return histogram.getTotalCount();
    }

    @Override
    public long percentile(double percent) {
        long bucketTop = histogram.getValueAtPercentile(percent);
        // Sizes are mostly powers of two, which lie at the bottom of their buckets.
        return bucketTop >= max ? max : histogram.lowestEquivalentValue(bucketTop);
    }

    @Override
    public long max() {
        return max;
    }
}
