package dev.elapse.calibrate.network;

import dev.elapse.calibrate.network.fit.Draft;
import dev.elapse.calibrate.network.fit.Stages;
import dev.elapse.calibrate.network.fit.Written;
import dev.elapse.calibrate.network.read.Measurements;
import dev.elapse.calibrate.network.read.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A machine fitted to measurements.
 *
 * @param toml its file, commented with sources, residuals and the origin of each value
 */
public record Calibration(String toml, Comparison comparison) {
    /**
     * Fits a machine.
     *
     * @param given keys whose values are not to be fitted
     * @param credits lines for the top of the file
     */
    public static Calibration of(
            Measurements measurements,
            List<Map.Entry<String, String>> given,
            List<String> credits,
            Consumer<String> progress) {
        Draft draft = new Draft();
        given.forEach(entry -> draft.give(entry.getKey().strip(), entry.getValue()));
        Set<Series> used = Stages.fit(measurements, draft, progress);
        Comparison comparison =
                Comparison.of(draft, measurements, series -> used.contains(series) ? "fitted" : "predicted", progress);

        List<String> heading =
                new ArrayList<>(credits.stream().flatMap(String::lines).toList());
        heading.addAll(credits.isEmpty() ? List.of() : List.of(""));
        heading.add("Made by `elapse calibrate network`. Sources, by benchmark and layout (nodes x ranks on each):");
        for (Series series : measurements.series()) {
            String sizes = Written.size(series.points().getFirst().sizeBytes()) + " to "
                    + Written.size(series.points().getLast().sizeBytes());
            heading.add("  " + series + ", " + sizes
                    + (series.files().size() > 1 ? ", " + series.files().size() + " repeats" : ""));
            series.files().stream().distinct().forEach(file -> heading.add("    " + file));
        }
        heading.addAll(List.of("", "Residuals: the error of each benchmark's time, simulated on this machine."));
        comparison.summary().forEach(line -> heading.add("  " + line));
        if (!measurements.notes().isEmpty()) {
            heading.add("");
            heading.addAll(measurements.notes());
        }
        StringBuilder toml = new StringBuilder();
        // A file's name may hold what a comment cannot.
        heading.forEach(line -> toml.append(("# " + line)
                        .replaceAll("[\\p{Cc}\\p{Cs}\\u2028\\u2029]", "?")
                        .stripTrailing())
                .append('\n'));
        return new Calibration(toml + draft.toToml(), comparison);
    }
}
