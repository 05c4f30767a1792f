package dev.elapse.report;

import static dev.elapse.report.page.Wording.counted;
import static dev.elapse.report.page.Wording.percent;

import dev.elapse.core.observe.Site;
import dev.elapse.core.time.Picos;
import dev.elapse.report.path.Cost;
import dev.elapse.report.path.Line;
import dev.elapse.report.path.Loss;
import dev.elapse.report.traffic.Links;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** Puts a loss into words: what it is, where it arises, and what may help. */
final class Explanation {
    /** Beyond this size, joining messages saves little. */
    private static final long SMALL_BYTES = 4096;

    private Explanation() {}

    static String name(Cost cost) {
        return cost == Cost.COMPUTE ? "imbalance" : cost.name().toLowerCase(Locale.ROOT);
    }

    static String meaning(Cost cost) {
        return switch (cost) {
            case COMPUTE -> "ranks wait while others compute";
            case OVERHEAD -> "the work of sending, receiving and polling";
            case LATENCY -> "messages take time to cross the network";
            case BANDWIDTH -> "the bytes of messages take time to send";
            case CONTENTION -> "messages queue behind other ranks' messages";
            case SLEEP -> "the program sleeps, or waits for a time-out";
            case NOISE -> "the operating system takes the processor";
        };
    }

    /** Returns a place that follows a verb, such as {@code in Send at Ring.java:9}. */
    static String where(Cost cost, Line line) {
        return switch (cost) {
            case COMPUTE -> "in the code " + stretchBefore(line);
            case NOISE -> "in or before " + call(line.site());
            default -> "in " + call(line.site());
        };
    }

    /** Computing is known only by the calls around it. */
    static String stretchBefore(Line line) {
        Site from = line.computingFrom();
        Site to = line.site();
        if (to.equals(Site.UNKNOWN)) {
            return from.equals(Site.UNKNOWN) ? "of the whole program" : "after " + from.location();
        }
        if (from.equals(Site.UNKNOWN)) {
            return "before " + to.location();
        }
        return from.location().equals(to.location())
                ? "that leads back to " + to.location()
                : "from " + from.location() + " to " + to.location();
    }

    static String call(Site site) {
        return site.call() + " at " + site.location();
    }

    /** Returns a paragraph on the largest loss. */
    static String of(Loss loss, Findings findings) {
        String phase = loss.phase().isEmpty() ? "" : ", in the phase “" + loss.phase() + "”";
        return "The largest loss is " + name(loss.cost()) + ": " + meaning(loss.cost()) + ". It costs "
                + Picos.format(loss.timePs()) + ", above all " + where(loss.cost(), loss.line()) + phase + ". "
                + evidenceAndAdvice(loss, findings);
    }

    private static String evidenceAndAdvice(Loss loss, Findings findings) {
        Line line = loss.line();
        return switch (loss.cost()) {
            case COMPUTE -> imbalance(loss.timePs(), findings);
            case OVERHEAD -> volume(line) + lessOverhead(messagesOf(line));
            case LATENCY ->
                volume(line) + awaited(line) + "Fewer rounds of messages would help, or computing while they travel.";
            case BANDWIDTH -> volume(line) + awaited(line) + "Fewer bytes would help, or computing while they travel.";
            case CONTENTION ->
                crowding(findings) + awaited(line) + "Spreading the messages over more routes or receivers would help.";
            case SLEEP -> "Waiting for a message in its place would lose less.";
            case NOISE ->
                "Each detour holds up the ranks that wait for its own, so fewer rounds of messages would help.";
        };
    }

    private static String imbalance(long lostPs, Findings findings) {
        int busiest = findings.busiestOf(0, findings.ranks());
        long mostPs = findings.result().rank(busiest).computePs();
        long meanPs = findings.meanComputePs();
        return mostPs - meanPs < lostPs / 2
                ? "No one rank has enough extra work to explain that: the ranks take turns, or a different one is late"
                        + " at each step. Letting them compute at the same time would help."
                : "Rank " + busiest + " computes for " + Picos.format(mostPs) + ", and the average rank for "
                        + Picos.format(meanPs) + ". Sharing that work more evenly would help.";
    }

    private static String lessOverhead(Line.Volume volume) {
        if (volume.messages() == 0) {
            return "Polling less often would help.";
        }
        return volume.meanBytes() <= SMALL_BYTES
                ? "Fewer, larger messages would cost less."
                : "Fewer messages, or fewer bytes, would cost less.";
    }

    private static Line.Volume messagesOf(Line line) {
        return line.sent().messages() > 0 ? line.sent() : line.received();
    }

    private static String volume(Line line) {
        Line.Volume volume = messagesOf(line);
        return volume.messages() == 0
                ? ""
                : "Over all ranks, that line " + (line.sent().messages() > 0 ? "sends " : "receives ")
                        + counted(volume.messages(), "message") + ", of " + counted(volume.meanBytes(), "byte")
                        + " on average. ";
    }

    private static String awaited(Line line) {
        Site waiter = line.awaitedAt();
        return waiter.equals(Site.UNKNOWN) || waiter.equals(line.site())
                ? ""
                : "The waiting is in " + call(waiter) + ". ";
    }

    private static String crowding(Findings findings) {
        // Not the link with the longest queue: back pressure puts that before the one that is the cause.
        List<Links.Link> links = Links.of(findings.result().links()).listed();
        if (!links.isEmpty()) {
            return "The busiest link, “" + links.getFirst().name() + "”, is in use for "
                    + percent(links.getFirst().utilisation()) + " of the run. ";
        }
        OptionalInt receiver = findings.traffic().crowdedReceiver();
        return receiver.isPresent() ? "Most queueing is on the way to rank " + receiver.getAsInt() + ". " : "";
    }
}
