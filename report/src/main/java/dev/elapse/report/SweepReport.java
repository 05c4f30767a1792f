package dev.elapse.report;

import static dev.elapse.report.page.Wording.counted;
import static dev.elapse.report.page.Wording.percent;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import dev.elapse.core.time.Picos;
import dev.elapse.report.page.Opening;
import dev.elapse.report.page.Opening.Figure;
import dev.elapse.report.page.Page;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The page of a sweep: its curves of time, speedup and efficiency, and its table. */
public final class SweepReport {
    /** Below this efficiency, more of the machine is wasted than used. */
    private static final double WORTHWHILE = 0.5;

    private final String title;
    private final String machineName;
    private final boolean weakScaling;
    private final List<SweepPoint> points;
    private final List<SweepPoint> timed;

    private record Data(boolean weakScaling, List<SweepPoint> points) {}

    /**
     * Describes a sweep, which may have been cut short.
     *
     * @param title the program and its arguments
     * @param weakScaling whether the problem grows with the ranks
     */
    public SweepReport(String title, String machineName, boolean weakScaling, List<SweepPoint> points) {
        this.title = title;
        this.machineName = machineName;
        this.weakScaling = weakScaling;
        this.points = List.copyOf(points);
        this.timed = points.stream().filter(SweepPoint::isTimed).toList();
    }

    /** Writes the page, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        String subtitle =
                "A sweep of " + counted(points.size(), "point") + (machineName.isEmpty() ? "" : " on " + machineName)
                        + (weakScaling ? ", with a problem that grows with the ranks" : "");
        Opening opening = new Opening(title, subtitle, figures(), sentences(), "", notes());
        Page.SWEEP.write(opening, new Data(weakScaling, points), out);
    }

    private List<Figure> figures() {
        if (timed.isEmpty()) {
            return List.of();
        }
        List<Figure> figures = new ArrayList<>();
        SweepPoint fastest = fastest();
        figures.add(new Figure("Shortest time", time(fastest), where(fastest)));
        if (weakScaling || !variesRanks()) {
            SweepPoint slowest =
                    timed.stream().max(comparingDouble(SweepPoint::meanPs)).orElseThrow();
            figures.add(new Figure("Longest time", time(slowest), where(slowest)));
        } else if (Double.isFinite(fastest.speedup())) {
            figures.add(new Figure(
                    "Speedup there",
                    times(fastest.speedup()),
                    "over " + counted(curveOf(fastest).getFirst().ranks(), "rank")));
        }
        if (variesRanks() && Double.isFinite(fastest.efficiency())) {
            SweepPoint widest = curveOf(fastest).getLast();
            figures.add(new Figure("Efficiency with the most ranks", percent(widest.efficiency()), where(widest)));
        }
        return figures;
    }

    private List<String> sentences() {
        if (timed.isEmpty()) {
            return List.of("No run completed, so there are no curves.");
        }
        SweepPoint fastest = fastest();
        List<SweepPoint> curve = curveOf(fastest);
        if (curve.size() == 1 || !Double.isFinite(fastest.efficiency())) {
            return List.of();
        }
        String efficiency = curve.stream()
                .filter(point -> point.efficiency() < WORTHWHILE)
                .findFirst()
                .map(point -> "efficiency first falls below 50% at " + counted(point.ranks(), "rank") + ".")
                .orElse("efficiency stays at 50% or more up to "
                        + counted(curve.getLast().ranks(), "rank") + ".");
        String turn = weakScaling || fastest.equals(curve.getLast())
                ? ""
                : " Beyond " + counted(fastest.ranks(), "rank") + ", more ranks do not make it faster.";
        String subject = fastest.settings().isEmpty() ? "The program's " : "With " + settings(fastest) + ", ";
        return List.of(subject + efficiency + turn);
    }

    private List<String> notes() {
        int failed = points.size() - timed.size();
        return failed == 0 || timed.isEmpty()
                ? List.of()
                : List.of(
                        "The curves leave out " + counted(failed, "point") + " that did not complete: see the table.");
    }

    private SweepPoint fastest() {
        return timed.stream().min(comparingDouble(SweepPoint::meanPs)).orElseThrow();
    }

    private List<SweepPoint> curveOf(SweepPoint member) {
        return timed.stream()
                .filter(point -> point.settings().equals(member.settings()))
                .sorted(comparingInt(SweepPoint::ranks))
                .toList();
    }

    private boolean variesRanks() {
        return points.stream().map(SweepPoint::ranks).distinct().count() > 1;
    }

    private static String where(SweepPoint point) {
        return "on " + counted(point.ranks(), "rank") + (point.settings().isEmpty() ? "" : " with " + settings(point));
    }

    private static String settings(SweepPoint point) {
        return point.settings().entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue())
                .collect(joining(", "));
    }

    private static String time(SweepPoint point) {
        return Picos.format(Math.round(point.meanPs()));
    }

    private static String times(double factor) {
        return String.format(Locale.ROOT, "%,.2f×", factor);
    }
}
