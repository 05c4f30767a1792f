package dev.elapse.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the rows of a sweep say together.
 *
 * @param weak whether the problem grows with the ranks
 * @param acrossRanks whether each entry is compared with the fewest ranks of its settings; if not, there is one rank count,
 *     and each is compared with the first
 */
public record Scaling(boolean weak, boolean acrossRanks, List<Entry> entries) {
    /** The runs of one rank count and one combination of settings. */
    public sealed interface Entry {
        int ranks();

        Map<String, String> settings();
    }

    /** Runs that all completed. A figure that has no meaning is NaN. */
    public record Timed(
            int ranks, Map<String, String> settings, int runs, Estimate time, double speedup, double efficiency)
            implements Entry {}

    /** Runs of which some did not complete. The mean of the others would mislead. */
    public record Failed(int ranks, Map<String, String> settings, String problem) implements Entry {}

    /** Sums up a plan's rows, which may be only some of them and in any order. */
    public static Scaling of(Plan plan, List<Row> rows, boolean weak) {
        Map<Map<String, String>, Map<Integer, List<Row>>> curves = new LinkedHashMap<>();
        plan.points().forEach(point -> curves.computeIfAbsent(point.settings(), _ -> new TreeMap<>()));
        for (Row row : rows.stream()
                .sorted(Comparator.comparingLong(each -> each.point().timingSeed()))
                .toList()) {
            curves.computeIfAbsent(row.point().settings(), _ -> new TreeMap<>())
                    .computeIfAbsent(row.point().ranks(), _ -> new ArrayList<>())
                    .add(row);
        }
        boolean acrossRanks = plan.ranks().size() > 1;
        List<Entry> entries = new ArrayList<>();
        Timed base = null;
        for (Map<Integer, List<Row>> curve : curves.values()) {
            base = acrossRanks ? null : base;
            for (List<Row> runs : curve.values()) {
                Entry entry = entry(runs, base, weak, acrossRanks);
                entries.add(entry);
                base = base == null && entry instanceof Timed timed ? timed : base;
            }
        }
        return new Scaling(weak, acrossRanks, List.copyOf(entries));
    }

    /** Returns whether every run completed, and no time changed with the seed. */
    public boolean hasNoSpread() {
        return entries.stream()
                .allMatch(entry -> entry instanceof Timed timed && timed.time().marginPs() == 0);
    }

    private static Entry entry(List<Row> runs, @Nullable Timed base, boolean weak, boolean acrossRanks) {
        Point point = runs.getFirst().point();
        List<Row> failed = runs.stream().filter(Row.Failed.class::isInstance).toList();
        if (!failed.isEmpty()) {
            String share = runs.size() == 1 ? "" : " in " + failed.size() + " of " + runs.size() + " runs";
            return new Failed(point.ranks(), point.settings(), failed.getFirst().outcomeName() + share);
        }
        Estimate time = Estimate.of(
                runs.stream().mapToLong(run -> ((Row.Timed) run).predictedPs()).toArray());
        double faster =
                time.meanPs() == 0 ? Double.NaN : base == null ? 1 : base.time().meanPs() / time.meanPs();
        double larger = base == null ? 1 : (double) point.ranks() / base.ranks();
        double speedup = weak ? faster * larger : faster;
        return new Timed(
                point.ranks(),
                point.settings(),
                runs.size(),
                time,
                speedup,
                acrossRanks ? speedup / larger : Double.NaN);
    }
}
