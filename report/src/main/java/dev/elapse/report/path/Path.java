package dev.elapse.report.path;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The chain of work and messages that leads from time 0 to a moment, as a time for each key. It is immutable, and shares
 * its past with the paths that branch from it: a few recent steps, and before them sums.
 */
final class Path {
    static final Path EMPTY = new Path(null, 0, 0, 0, new Sums(new int[0], new long[0]));

    private static final int LEAST_STEPS_BEFORE_SUMMING = 24;

    private final @Nullable Path before;
    private final int key;
    private final long endPs;
    private final int steps;
    private final Sums base;

    /** A time for each of some keys. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Sums(int[] keys, long[] timesPs) {}

    private Path(@Nullable Path before, int key, long endPs, int steps, Sums base) {
        this.before = before;
        this.key = key;
        this.endPs = endPs;
        this.steps = steps;
        this.base = base;
    }

    long endPs() {
        return endPs;
    }

    /** Returns this path with one more step. Summing waits until there are enough steps to pay for it. */
    Path then(int stepKey, long durationPs, Adder adder) {
        if (durationPs <= 0) {
            return this;
        }
        Path longer = new Path(this, stepKey, endPs + durationPs, steps + 1, base);
        return steps < LEAST_STEPS_BEFORE_SUMMING + base.keys().length / 2
                ? longer
                : new Path(null, 0, longer.endPs, 0, longer.sums(adder));
    }

    Sums sums(Adder adder) {
        for (int i = 0; i < base.keys().length; i++) {
            adder.add(base.keys()[i], base.timesPs()[i]);
        }
        for (Path step = this; step.before != null; step = step.before) {
            adder.add(step.key, step.endPs - step.before.endPs);
        }
        return adder.take();
    }

    /** Room to add up in, which all paths of a run share. */
    static final class Adder {
        private long[] timeByKeyPs = new long[0];
        private int[] keys = new int[0];
        private int count;

        private void add(int key, long durationPs) {
            if (key >= timeByKeyPs.length) {
                timeByKeyPs = Arrays.copyOf(timeByKeyPs, 2 * key + 1);
                keys = Arrays.copyOf(keys, timeByKeyPs.length);
            }
            if (timeByKeyPs[key] == 0) {
                keys[count++] = key;
            }
            timeByKeyPs[key] += durationPs;
        }

        private Sums take() {
            long[] timesPs = new long[count];
            for (int i = 0; i < count; i++) {
                timesPs[i] = timeByKeyPs[keys[i]];
                timeByKeyPs[keys[i]] = 0;
            }
            count = 0;
            return new Sums(Arrays.copyOf(keys, timesPs.length), timesPs);
        }
    }
}
