package dev.elapse.network.fabric;

import dev.elapse.core.time.Picos;
import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * A count of flits or credits, and those that are on their way to it, first in first out. They come in runs at a link's
 * speed, which is as fast as they can be used. So a whole run counts from the time of its first.
 */
final class Trickle {
    private static final long[] NONE = {};

    private long count;

    /** From {@link #start} to {@link #end}, the time and the amount of each run that has not been counted in. */
    private long[] runs = NONE;

    private int start;
    private int end;

    Trickle(long count) {
        this.count = count;
    }

    /** Returns the count now. Time must not go back. */
    long at(long nowPs) {
        while (start < end && runs[start] <= nowPs) {
            count += runs[start + 1];
            start += 2;
        }
        return count;
    }

    /** Returns when the count next rises, after the latest call of {@link #at}, or {@code NEVER}. */
    long nextPs() {
        return start < end ? runs[start] : Picos.NEVER;
    }

    void take(long amount) {
        count -= amount;
    }

    void add(long nowPs, long timePs, long amount) {
        at(nowPs);
        if (end == runs.length) {
            int used = end - start;
            if (2 * used < runs.length) {
                System.arraycopy(runs, start, runs, 0, used);
            } else {
                runs = Arrays.copyOfRange(runs, start, start + Math.max(4, 2 * runs.length));
            }
            start = 0;
            end = used;
        }
        runs[end++] = timePs;
        runs[end++] = amount;
    }

    /** Lists all that bears on the future, with times counted from now. */
    void describe(long nowPs, LongConsumer state) {
        state.accept(at(nowPs));
        state.accept(end - start);
        for (int run = start; run < end; run += 2) {
            state.accept(runs[run] - nowPs);
            state.accept(runs[run + 1]);
        }
    }

    void shift(long byPs) {
        for (int run = start; run < end; run += 2) {
            runs[run] = Picos.add(runs[run], byPs);
        }
    }
}
