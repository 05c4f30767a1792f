package dev.elapse.cli.experiment;

import dev.elapse.experiment.Plan;
import dev.elapse.experiment.Row;
import dev.elapse.experiment.Scaling;
import dev.elapse.report.SweepPoint;
import dev.elapse.report.SweepReport;
import java.util.List;
import java.util.stream.Collectors;

/** Hands a sweep's figures to the page that draws them. */
public final class SweepPage {
    private SweepPage() {}

    public static SweepReport of(String program, Plan plan, List<Row> rows, Scaling scaling) {
        String machines = rows.stream()
                .filter(Row.Timed.class::isInstance)
                .map(row -> ((Row.Timed) row).machineName())
                .distinct()
                .collect(Collectors.joining(", "));
        return new SweepReport(
                (program + " " + String.join(" ", plan.arguments())).strip(),
                machines,
                scaling.weak(),
                scaling.entries().stream().map(SweepPage::point).toList());
    }

    private static SweepPoint point(Scaling.Entry entry) {
        return switch (entry) {
            case Scaling.Timed timed ->
                SweepPoint.timed(
                        timed.ranks(),
                        timed.settings(),
                        timed.runs(),
                        timed.time().meanPs(),
                        timed.time().marginPs(),
                        timed.speedup(),
                        timed.efficiency());
            case Scaling.Failed failed -> SweepPoint.failed(failed.ranks(), failed.settings(), failed.problem());
        };
    }
}
