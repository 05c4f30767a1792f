package dev.elapse.report;

import static dev.elapse.report.page.Wording.counted;
import static dev.elapse.report.page.Wording.percent;
import static dev.elapse.report.page.Wording.shortened;
import static dev.elapse.whoa.machine.Words.grouped;
import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.elapse.core.Outcome;
import dev.elapse.core.Result;
import dev.elapse.core.observe.Site;
import dev.elapse.core.observe.Stuck;
import dev.elapse.core.time.Picos;
import dev.elapse.report.page.Opening;
import dev.elapse.report.page.Opening.Figure;
import dev.elapse.report.path.Cost;
import dev.elapse.report.path.Loss;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the opening of a run's page: the answer in plain words, before any chart. */
final class Verdict {
    private static final double GOOD_EFFICIENCY = 0.9;
    private static final int LONGEST_TITLE = 200;
    private static final int LONGEST_WARNING = 1000;
    private static final int MOST_WARNINGS = 20;
    private static final int LONGEST_ACCOUNT = 50_000;

    private final Findings findings;
    private final Result result;
    private final List<Figure> figures = new ArrayList<>();
    private final List<String> sentences = new ArrayList<>();

    private Verdict(Findings findings) {
        this.findings = findings;
        this.result = findings.result();
    }

    static Opening of(String title, Findings findings) {
        Verdict verdict = new Verdict(findings);
        if (findings.completed()) {
            verdict.completed();
        } else {
            verdict.stopped();
        }
        Result result = findings.result();
        String ranks = findings.ranks() == 0 ? "On " : "On " + counted(findings.ranks(), "rank") + " of ";
        return new Opening(
                shortened(title, LONGEST_TITLE),
                ranks + "the machine “" + result.machineName() + "”",
                verdict.figures,
                verdict.sentences,
                shortened(result.report().stripTrailing(), LONGEST_ACCOUNT),
                verdict.notes());
    }

    private void completed() {
        String time = Picos.format(result.predictedPs());
        figures.add(new Figure("Predicted time", time, "until the last rank finishes"));
        if (result.predictedPs() == 0) {
            sentences.add("Nothing that the program does takes any time on this machine.");
            return;
        }
        String efficiency = percent(findings.shareOf(findings.meanComputePs()));
        figures.add(new Figure("Efficiency", efficiency, "of the ranks' time is spent computing"));
        String summary = "The run takes " + time + ". The average rank computes for " + efficiency + " of it";
        List<Loss> losses = findings.losses();
        if (losses.isEmpty()) {
            figures.add(new Figure("Largest loss", "None", "every rank computes from start to end"));
            sentences.add(summary + ", so nothing is lost.");
            return;
        }
        Loss largest = losses.getFirst();
        String cause = Explanation.name(largest.cost());
        Site site = largest.line().site();
        String where = largest.cost() == Cost.COMPUTE ? ", computing before " : ", at ";
        figures.add(new Figure(
                "Largest loss",
                Character.toUpperCase(cause.charAt(0)) + cause.substring(1),
                percent(findings.shareOf(largest.timePs())) + " of the time"
                        + (site.equals(Site.UNKNOWN) ? "" : where + site.location())));
        boolean little = findings.shareOf(findings.meanComputePs()) >= GOOD_EFFICIENCY;
        sentences.add(summary
                + (little ? ", so little is lost. " : ", and the rest is lost. ")
                + Explanation.of(largest, findings));
    }

    private void stopped() {
        figures.add(
                switch (result.outcome()) {
                    case DEADLOCK -> new Figure("Outcome", "Deadlock", "the program would never finish");
                    case FAILED -> new Figure("Outcome", "Failed", "the program ended with an error");
                    default -> new Figure("Outcome", "Stopped", "the run reached a limit");
                });
        if (findings.ranks() == 0) {
            return;
        }
        figures.add(new Figure("Time reached", Picos.format(result.predictedPs()), "when the run could go no further"));
        List<Stuck> stuck = findings.stuck().stream()
                .filter(rank -> rank.rank() < findings.ranks())
                .toList();
        Optional<Stuck> failed = stuck.stream()
                .filter(rank -> rank.state() == Stuck.State.FAILED)
                .min(comparingLong(Stuck::sincePs));
        if (failed.isPresent()) {
            Site site = failed.get().site();
            String detail =
                    site.equals(Site.UNKNOWN) ? "before its first message" : "in or after " + Explanation.call(site);
            figures.add(new Figure("Failed first", "Rank " + failed.get().rank(), detail));
        } else if (!stuck.isEmpty()) {
            figures.add(unfinished(stuck));
        }
    }

    private Figure unfinished(List<Stuck> stuck) {
        String share = grouped(stuck.size()) + " of " + counted(findings.ranks(), "rank");
        if (result.outcome() != Outcome.DEADLOCK) {
            return new Figure("Unfinished", share, "the timeline shows where each was");
        }
        Map.Entry<Site, Long> commonest =
                stuck.stream().collect(groupingBy(Stuck::site, LinkedHashMap::new, counting())).entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .orElseThrow();
        String howMany = commonest.getValue() == stuck.size() ? "" : grouped(commonest.getValue()) + " of them ";
        return new Figure("Stuck", share, howMany + "in " + Explanation.call(commonest.getKey()));
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        List<String> warnings = result.warnings();
        warnings.stream()
                .limit(MOST_WARNINGS)
                .forEach(warning -> notes.add("Warning: " + shortened(warning, LONGEST_WARNING)));
        if (warnings.size() > MOST_WARNINGS) {
            notes.add("The command printed " + counted(warnings.size() - MOST_WARNINGS, "more warning") + ".");
        }
        if (findings.ranks() > 0) {
            notes.addAll(findings.timeline().notes());
            notes.addAll(findings.places().notes());
        }
        return notes;
    }
}
