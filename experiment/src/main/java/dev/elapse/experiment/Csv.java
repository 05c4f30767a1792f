package dev.elapse.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** The lines of a sweep's CSV. Columns may be added at the end, and no other change is allowed. */
public final class Csv {
    private static final List<String> FIGURES =
            List.of("predicted_ps", "compute_ps", "overhead_ps", "wait_ps", "messages", "bytes");

    /** What a spreadsheet would take for a formula. */
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@].*", Pattern.DOTALL);

    private Csv() {}

    public static String header(Plan plan) {
        List<Object> cells = new ArrayList<>(List.of("ranks"));
        plan.axes().forEach(axis -> cells.add(axis.key()));
        cells.add("timing_seed");
        cells.addAll(FIGURES);
        cells.addAll(List.of("outcome", "problem"));
        return line(cells);
    }

    public static String line(Row row) {
        List<Object> cells = new ArrayList<>(List.of(row.point().ranks()));
        row.point().settings().values().forEach(value -> cells.add(asText(value)));
        cells.add(row.point().timingSeed());
        cells.addAll(
                row instanceof Row.Timed run
                        ? List.of(
                                run.predictedPs(),
                                run.computePs(),
                                run.overheadPs(),
                                run.waitPs(),
                                run.messages(),
                                run.bytes())
                        : Collections.nCopies(FIGURES.size(), ""));
        cells.add(row.outcomeName());
        cells.add(row instanceof Row.Failed failed ? asText(failed.problem()) : "");
        return line(cells);
    }

    private static String asText(String text) {
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }

    private static String line(List<Object> cells) {
        return CSVFormat.RFC4180.format(cells.toArray()) + "\n";
    }
}
