package dev.elapse.cli.report;

import static dev.elapse.whoa.machine.Words.grouped;

import dev.elapse.core.Distribution;
import dev.elapse.core.HostStatistics;
import dev.elapse.core.Outcome;
import dev.elapse.core.RankResult;
import dev.elapse.core.Result;
import dev.elapse.core.time.Picos;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;

/** The account of a run that a person reads. Only its last line depends on the host. */
public final class Summary {
    private static final List<String> SIZE_UNITS = List.of("B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB");

    private final Result result;
    private final StringBuilder text = new StringBuilder();

    private Summary(Result result) {
        this.result = result;
    }

    /** Returns the summary, in whole lines. */
    public static String of(Result result) {
        Summary summary = new Summary(result);
        if (result.outcome() == Outcome.COMPLETED) {
            summary.times();
            summary.imbalance();
            summary.messages();
            summary.text.append(LinkReports.summary(result));
            summary.host();
        } else {
            summary.line("%s", result.report().stripTrailing());
        }
        result.warnings().forEach(warning -> summary.line("warning: %s", warning));
        return summary.text.toString();
    }

    private void times() {
        line(
                "Predicted time: %s on %s of %s",
                Picos.format(result.predictedPs()), counted(result.ranks().size(), "rank"), result.machineName());
        if (result.predictedPs() == 0) {
            return;
        }
        line("Where the average rank's time goes:");
        share("compute", RankResult::computePs, "running the program's own code");
        share("overhead", RankResult::overheadPs, "sending, receiving and polling");
        share("waiting", RankResult::waitPs, "for messages, or asleep");
        share("finished", rank -> result.predictedPs() - rank.finishPs(), "idle until the last rank ends");
    }

    private void share(String name, ToLongFunction<RankResult> timePs, String meaning) {
        double meanPs = mean(timePs);
        line(
                "  %-9s %9s %6.1f%%  %s",
                name, Picos.format(Math.round(meanPs)), 100 * meanPs / result.predictedPs(), meaning);
    }

    private void imbalance() {
        List<RankResult> ranks = result.ranks();
        double meanPs = mean(RankResult::computePs);
        if (ranks.size() == 1 || meanPs == 0) {
            return;
        }
        int busiest = 0;
        for (int rank = 1; rank < ranks.size(); rank++) {
            if (ranks.get(rank).computePs() > ranks.get(busiest).computePs()) {
                busiest = rank;
            }
        }
        double excess = Math.max(0, ranks.get(busiest).computePs() / meanPs - 1);
        if (excess < 0.0005) {
            line("Imbalance: none; every rank computes for about as long");
        } else {
            line("Imbalance: rank %d, the busiest, computes %.1f%% longer than the average", busiest, 100 * excess);
        }
    }

    private void messages() {
        if (result.messages() == 0) {
            line("Messages: none");
            return;
        }
        line("Messages: %s, carrying %s", grouped(result.messages()), size(result.bytes()));
        line("  %-9s %10s %10s %10s %10s", "", "median", "90%", "99%", "max");
        percentiles("size", result.messageSizes(), Summary::size);
        percentiles("latency", result.messageLatencies(), Picos::format);
    }

    private void percentiles(String name, Distribution values, LongFunction<String> format) {
        line(
                "  %-9s %10s %10s %10s %10s",
                name,
                format.apply(values.percentile(50)),
                format.apply(values.percentile(90)),
                format.apply(values.percentile(99)),
                format.apply(values.max()));
    }

    private void host() {
        HostStatistics host = result.host();
        line(
                "Simulated in %.2f s by %s: %s, %s, %,.1f events per window",
                host.wallSeconds(),
                counted(host.workers(), "worker"),
                counted(host.windows(), "window"),
                counted(host.appointments(), "appointment"),
                (double) host.events() / Math.max(1, host.windows()));
    }

    private double mean(ToLongFunction<RankResult> timePs) {
        double sum = 0;
        for (RankResult rank : result.ranks()) {
            sum += (double) timePs.applyAsLong(rank);
        }
        return sum / result.ranks().size();
    }

    private static String counted(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    private static String size(long bytes) {
        int unit = Math.max(0, Long.SIZE - 1 - Long.numberOfLeadingZeros(bytes)) / 10;
        BigDecimal value = BigDecimal.valueOf(bytes).divide(BigDecimal.TWO.pow(10 * unit), new MathContext(4));
        return value.stripTrailingZeros().toPlainString() + " " + SIZE_UNITS.get(unit);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency for one private method.
    private void line(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
