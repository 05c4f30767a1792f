package dev.elapse.report.timeline;

import dev.elapse.core.observe.Activity.Account;
import dev.elapse.core.observe.Span;
import dev.elapse.report.page.Groups;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The whole run, as the time that each group of ranks spends on each account in each slice of time. The run's length is
 * not known in advance, so the slices double in width whenever it outgrows them.
 */
public final class Overview {
    private static final int MOST_GROUPS = 32;
    private static final int SLICES = 2048;

    /** Shares are given in these parts of the whole. */
    private static final int WHOLE = 1000;

    private final Groups groups;
    private final Map<Account, double[][]> timesPs = new EnumMap<>(Account.class);

    /** The messages that set off in each slice, less those that arrived. */
    private final double[] departures = new double[SLICES];

    private int sliceBits;
    private long endPs;

    /** The thousandths of a group's time, in each slice. */
    @SuppressWarnings("ArrayRecordComponent") // Only written out.
    public record Row(int[] compute, int[] overhead, int[] waiting) {}

    /** {@code inFlight} counts the messages at the end of each slice. The last slice stops at {@code endPs}. */
    public record Data(
            Groups groups, long slicePs, long endPs, List<Row> rows, List<Long> inFlight, List<Stop> stops) {}

    Overview(int ranks) {
        groups = Groups.of(ranks, MOST_GROUPS);
        for (Account account : Account.values()) {
            timesPs.put(account, new double[groups.count()][SLICES]);
        }
    }

    void span(Span span) {
        if (span.rank() >= groups.ranks()) {
            return;
        }
        endPs = Math.max(endPs, span.endPs());
        int last = sliceOf(span.endPs() - 1);
        double[] row = rowOf(span.activity().account(), groups.groupOf(span.rank()));
        long fromPs = span.startPs();
        for (int slice = sliceOf(fromPs); slice < last; slice++) {
            long toPs = (slice + 1L) << sliceBits;
            row[slice] += (double) (toPs - fromPs);
            fromPs = toPs;
        }
        row[last] += (double) (span.endPs() - fromPs);
    }

    void left(long timePs) {
        departures[sliceOf(timePs)]++;
    }

    void arrived(long timePs) {
        departures[sliceOf(timePs)]--;
    }

    Groups groups() {
        return groups;
    }

    Data data(List<Stop> stops) {
        int slices = (int) Math.ceilDiv(endPs, 1L << sliceBits);
        List<Row> rows = IntStream.range(0, groups.count())
                .mapToObj(group -> new Row(
                        shares(Account.COMPUTE, group, slices),
                        shares(Account.OVERHEAD, group, slices),
                        shares(Account.WAIT, group, slices)))
                .toList();
        double[] inFlight = Arrays.copyOf(departures, slices);
        Arrays.parallelPrefix(inFlight, Double::sum);
        List<Long> counts = Arrays.stream(inFlight).mapToObj(Math::round).toList();
        return new Data(groups, 1L << sliceBits, endPs, rows, counts, stops);
    }

    private int[] shares(Account account, int group, int slices) {
        double[] row = rowOf(account, group);
        return IntStream.range(0, slices)
                .map(slice -> {
                    double widthPs = (double) Math.min(1L << sliceBits, endPs - ((long) slice << sliceBits));
                    return (int) Math.round(WHOLE * row[slice] / widthPs / groups.sizeOf(group));
                })
                .toArray();
    }

    private double[] rowOf(Account account, int group) {
        return Objects.requireNonNull(timesPs.get(account))[group];
    }

    private int sliceOf(long timePs) {
        for (; timePs >> sliceBits >= SLICES; sliceBits++) {
            joinPairs(departures);
            timesPs.values().stream().flatMap(Arrays::stream).forEach(Overview::joinPairs);
        }
        return (int) (timePs >> sliceBits);
    }

    private static void joinPairs(double[] slices) {
        for (int slice = 0; slice < SLICES / 2; slice++) {
            slices[slice] = slices[2 * slice] + slices[2 * slice + 1];
        }
        Arrays.fill(slices, SLICES / 2, SLICES, 0);
    }
}
