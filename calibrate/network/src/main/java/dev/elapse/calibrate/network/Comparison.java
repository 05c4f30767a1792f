package dev.elapse.calibrate.network;

import dev.elapse.calibrate.network.Residuals.Residual;
import dev.elapse.calibrate.network.fit.Written;
import dev.elapse.calibrate.network.read.Measurements;
import dev.elapse.calibrate.network.read.Series;
import dev.elapse.calibrate.network.replay.Replay;
import dev.elapse.whoa.machine.MachineLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** A machine's simulated benchmarks beside the measured ones. */
public final class Comparison {
    private final List<Residuals> all;
    private final Function<Series, String> roles;

    private Comparison(List<Residuals> all, Function<Series, String> roles) {
        this.all = all;
        this.roles = roles;
    }

    /** Compares a bundled machine or a machine file, with overrides. */
    public static Comparison of(
            String machine,
            List<Map.Entry<String, String>> overrides,
            Measurements measurements,
            Consumer<String> progress) {
        Replay.Machines machines = (layout, ranks) -> {
            List<Map.Entry<String, String>> both = new ArrayList<>(overrides);
            both.addAll(layout);
            return MachineLoader.load(machine, both, ranks);
        };
        return of(machines, measurements, _ -> "", progress);
    }

    /** {@code roles} gives a word for what part each series had in making the machine. */
    static Comparison of(
            Replay.Machines machines,
            Measurements measurements,
            Function<Series, String> roles,
            Consumer<String> progress) {
        List<Residuals> all = measurements.series().parallelStream()
                .map(series -> {
                    progress.accept("simulating " + series);
                    return Residuals.of(series, machines);
                })
                .toList();
        return new Comparison(all, roles);
    }

    List<Residuals> residuals() {
        return all;
    }

    /** Returns a table with a line for each series. */
    public List<String> summary() {
        String form = "%-18s %-11s %5s %7s %8s %-9s %7s  %s";
        List<String> lines = new ArrayList<>();
        lines.add(line(form, "benchmark", "layout", "sizes", "median", "worst", "at", "repeats", ""));
        for (Residuals residuals : all) {
            Series series = residuals.series();
            Residual worst = residuals.worst();
            lines.add(line(
                    form,
                    series.benchmark(),
                    series.layout(),
                    series.points().size(),
                    line("%.1f%%", 100 * residuals.medianError()),
                    percent(worst.error()),
                    Written.size(worst.measured().sizeBytes()),
                    residuals.worstSpread() > 0 ? line("%.0f%%", 100 * residuals.worstSpread()) : "-",
                    roles.apply(series)));
        }
        return lines;
    }

    /** Returns a table with a line for each size of each series. */
    public List<String> bySize() {
        String form = "%-18s %-11s %9s %10s %10s %8s %14s";
        List<String> lines = new ArrayList<>();
        lines.add(line(form, "benchmark", "layout", "size", "measured", "simulated", "error", "slowest rank"));
        for (Residuals residuals : all) {
            for (Residual residual : residuals.bySize()) {
                double slowestError =
                        residual.simulated().slowestUs() / residual.measured().slowestUs() - 1;
                lines.add(line(
                        form,
                        residuals.series().benchmark(),
                        residuals.series().layout(),
                        Written.size(residual.measured().sizeBytes()),
                        Written.time(residual.measured().us()),
                        Written.time(residual.simulated().meanUs()),
                        percent(residual.error()),
                        Double.isNaN(slowestError) ? "-" : percent(slowestError)));
            }
        }
        return lines;
    }

    private static String percent(double share) {
        return line("%+.1f%%", 100 * share);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a further library.
    private static String line(String form, Object... cells) {
        return String.format(Locale.ROOT, form, cells).stripTrailing();
    }
}
