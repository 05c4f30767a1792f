package dev.elapse.cli.experiment;

import dev.elapse.core.time.Picos;
import dev.elapse.experiment.Point;
import dev.elapse.experiment.Row;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Prints a line as each run of a sweep ends, with its new warnings, or with the way to see why it failed. */
public final class SweepProgress {
    private final PrintStream err;
    private final int total;
    private final boolean seedsDiffer;
    private final Function<Point, String> commands;
    private final Set<String> warned = new HashSet<>();
    private int done;

    /** {@code commands} gives the command that runs a point by itself. */
    public SweepProgress(PrintStream err, List<Point> points, Function<Point, String> commands) {
        this.err = err;
        this.total = points.size();
        this.seedsDiffer = points.getFirst().timingSeed() != points.getLast().timingSeed();
        this.commands = commands;
    }

    public void finished(Row row) {
        Point point = row.point();
        StringBuilder name = new StringBuilder("[" + ++done + "/" + total + "] ");
        name.append(point.ranks()).append(point.ranks() == 1 ? " rank" : " ranks");
        point.settings().forEach((key, value) -> name.append(", " + key + "=" + value));
        if (seedsDiffer) {
            name.append(", timing seed ").append(point.timingSeed());
        }
        switch (row) {
            case Row.Timed timed -> {
                err.println(name + ": " + Picos.format(timed.predictedPs()));
                timed.warnings().stream().filter(warned::add).forEach(warning -> err.println("warning: " + warning));
            }
            case Row.Failed failed -> {
                err.println(name + ": " + failed.problem());
                if (failed.outcome() != null) {
                    err.println("  To see more: " + commands.apply(point));
                }
            }
        }
    }
}
