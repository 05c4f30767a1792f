package dev.elapse.calibrate.cpu;

import java.util.List;

/**
 * The host's time in the program's own code, summed over its ranks.
 *
 * @param coldNs in the first run, while the JIT compiled it
 * @param warmNs in each later run that was timed, least first
 */
record Timings(long coldNs, List<Long> warmNs) {
    Timings {
        warmNs = warmNs.stream().sorted().toList();
    }

    long meanNs() {
        return meanOf(warmNs);
    }

    /** Leaves out the least and the greatest tenth. Not the median: a long run has its share of slow spells too. */
    static long meanOf(List<Long> times) {
        int tenth = times.size() / 10;
        return Math.round(times.stream()
                .mapToLong(Long::longValue)
                .sorted()
                .skip(tenth)
                .limit(times.size() - 2L * tenth)
                .average()
                .orElseThrow());
    }

    /** Returns the width of the middle half of the runs, as a part of the mean. */
    double spread() {
        int quarter = warmNs.size() / 4;
        return (double) (warmNs.get(warmNs.size() - 1 - quarter) - warmNs.get(quarter)) / Math.max(1, meanNs());
    }
}
