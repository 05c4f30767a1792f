package dev.elapse.experiment;

import dev.elapse.core.time.Picos;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A sweep's figures, for a terminal. */
public final class Table {
    private static final MathContext MARGIN_DIGITS = new MathContext(2);

    private final Plan plan;
    private final Scaling scaling;
    private final boolean repeats;
    private final boolean compares;

    private Table(Plan plan, Scaling scaling) {
        this.plan = plan;
        this.scaling = scaling;
        this.repeats = plan.repeats() > 1;
        this.compares = scaling.acrossRanks() || !plan.axes().isEmpty();
    }

    public static String of(Plan plan, Scaling scaling) {
        return new Table(plan, scaling).text();
    }

    private String text() {
        List<List<String>> lines = new ArrayList<>(List.of(headings()));
        scaling.entries().forEach(entry -> lines.add(cells(entry)));
        int[] widths = new int[lines.getFirst().size()];
        for (List<String> cells : lines) {
            for (int column = 0; column < cells.size(); column++) {
                widths[column] = Math.max(widths[column], cells.get(column).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < lines.size(); line++) {
            List<String> cells = lines.get(line);
            for (int column = 0; column < cells.size(); column++) {
                String cell = cells.get(column);
                text.repeat(' ', widths[column] - cell.length() + (column == 0 ? 0 : 2))
                        .append(cell);
            }
            if (line > 0 && scaling.entries().get(line - 1) instanceof Scaling.Failed failed) {
                text.append("  ").append(failed.problem());
            }
            text.append('\n');
        }
        return text + footnote();
    }

    private List<String> headings() {
        List<String> cells = new ArrayList<>();
        plan.axes().forEach(axis -> cells.add(axis.key()));
        cells.add("ranks");
        cells.addAll(figures(repeats ? "mean time" : "time", "95% interval", "speedup", "efficiency"));
        return cells;
    }

    private List<String> cells(Scaling.Entry entry) {
        List<String> cells = new ArrayList<>(entry.settings().values());
        cells.add(Integer.toString(entry.ranks()));
        if (entry instanceof Scaling.Timed timed) {
            long marginPs =
                    new BigDecimal(timed.time().marginPs()).round(MARGIN_DIGITS).longValue();
            cells.addAll(figures(
                    Picos.format(Math.round(timed.time().meanPs())),
                    timed.runs() == 1 ? "-" : "+/- " + Picos.format(marginPs),
                    figure("%.2f", timed.speedup()),
                    figure("%.1f%%", 100 * timed.efficiency())));
        }
        return cells;
    }

    /** Returns those of a line's figures that this sweep shows. */
    private List<String> figures(String time, String interval, String speedup, String efficiency) {
        List<String> shown = new ArrayList<>(List.of(time));
        if (repeats) {
            shown.add(interval);
        }
        if (compares) {
            shown.add(speedup);
        }
        if (scaling.acrossRanks()) {
            shown.add(efficiency);
        }
        return shown;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is in a library that this module does not need.
    private static String figure(String format, double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value);
    }

    private String footnote() {
        if (!scaling.acrossRanks()) {
            return compares ? "Speedup is against the first time.\n" : "";
        }
        return (scaling.weak() ? "Weak scaling: the work is taken to grow with the ranks. " : "")
                + "Speedup is against the fewest ranks that completed.\n";
    }
}
