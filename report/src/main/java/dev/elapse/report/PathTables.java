package dev.elapse.report;

import static dev.elapse.report.page.Wording.counted;
import static java.util.Comparator.comparingDouble;

import dev.elapse.core.observe.Site;
import dev.elapse.report.path.Cost;
import dev.elapse.report.path.Line;
import dev.elapse.report.path.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * The tables of the critical path. The rows by line add up to {@code totalPs}, and so do those by phase.
 *
 * @param waits the lines at which the average rank waits longest, whether on the path or not
 */
record PathTables(long totalPs, List<Row> lines, List<Row> phases, List<Row> waits) {
    private static final int MOST_ROWS = 100;
    private static final int MOST_WAITS = 8;

    /** A line or a phase, with what it spends its time on, where that has one answer. */
    record Row(String name, String cost, String detail, String phase, long timePs) {
        private Row(String name, long timePs) {
            this(name, "", "", "", timePs);
        }
    }

    private record Use(Line line, Cost cost) {
        static Use of(Part part) {
            return new Use(part.line(), part.cost());
        }
    }

    static PathTables of(Findings findings) {
        List<Part> parts = findings.path().parts();
        List<Row> lines = rows(Part.summedBy(parts, Use::of), "smaller part", sum -> lineRow(sum, parts));
        List<Row> phases = rows(
                Part.summedBy(parts, part -> part.place().phase()),
                "shorter phase",
                sum -> new Row(sum.getKey(), sum.getValue()));
        return new PathTables(Part.totalPs(parts), lines, phases, waits(findings));
    }

    /** Gives the longest a row each, and the rest one between them. */
    private static <K> List<Row> rows(
            List<Map.Entry<K, Long>> sums, String lesser, Function<Map.Entry<K, Long>, Row> row) {
        List<Row> rows = new ArrayList<>(sums.stream().limit(MOST_ROWS).map(row).toList());
        if (sums.size() > MOST_ROWS) {
            long restPs =
                    sums.stream().skip(MOST_ROWS).mapToLong(Map.Entry::getValue).sum();
            rows.add(new Row(counted(sums.size() - MOST_ROWS, lesser), restPs));
        }
        return rows;
    }

    private static Row lineRow(Map.Entry<Use, Long> sum, List<Part> parts) {
        Use use = sum.getKey();
        Site site = use.line().site();
        List<Part> inPhases = parts.stream()
                .filter(part ->
                        Use.of(part).equals(use) && !part.place().phase().isEmpty())
                .toList();
        List<Map.Entry<String, Long>> phases =
                Part.summedBy(inPhases, part -> part.place().phase());
        boolean more = Part.totalPs(inPhases) < sum.getValue() || phases.size() > 1;
        String phase = phases.isEmpty() ? "" : phases.getFirst().getKey() + (more ? ", and elsewhere" : "");
        String detail = use.cost() == Cost.COMPUTE ? "the code " + Explanation.stretchBefore(use.line()) : site.call();
        return new Row(site.location(), use.cost().name().toLowerCase(Locale.ROOT), detail, phase, sum.getValue());
    }

    private static List<Row> waits(Findings findings) {
        return findings.places().lines().stream()
                .filter(line -> line.waitPs() > 0)
                .sorted(comparingDouble(Line::waitPs).reversed())
                .limit(MOST_WAITS)
                .map(line -> new Row(
                        line.site().location(),
                        "",
                        line.site().call(),
                        "",
                        Math.round(line.waitPs() / findings.ranks())))
                .toList();
    }
}
