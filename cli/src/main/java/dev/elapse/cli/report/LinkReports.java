package dev.elapse.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.elapse.core.LinkResult;
import dev.elapse.core.Result;
import dev.elapse.core.time.Picos;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** What the summary and the JSON say of a network's links. Both say nothing unless links contend. */
final class LinkReports {
    private static final int BUSIEST_SHOWN = 3;

    private LinkReports() {}

    /** Returns whole lines: the queueing, the busiest links, and the one that cost most if it is not among them. */
    static String summary(Result result) {
        List<LinkResult> links = result.links();
        if (links.isEmpty()) {
            return "";
        }
        List<LinkResult> shown = new ArrayList<>(links.subList(0, Math.min(BUSIEST_SHOWN, links.size())));
        LinkResult costliest = links.stream()
                .max(Comparator.comparingLong(LinkResult::queuedPs))
                .orElseThrow();
        if (!shown.contains(costliest)) {
            shown.add(costliest);
        }
        StringBuilder text = new StringBuilder("Queueing: ");
        text.append(
                result.queuedPs() == 0
                        ? "none; no message got in another's way\n"
                        : "messages lost " + Picos.format(result.queuedPs()) + " in all, "
                                + Picos.format(result.queuedPs() / Math.max(1, result.messages())) + " each\n");
        int width = shown.stream().mapToInt(link -> link.name().length()).reduce("busiest links".length(), Math::max);
        text.append(row(width, "busiest links", "busy", "queueing"));
        for (LinkResult link : shown) {
            String busy = String.format(Locale.ROOT, "%.1f%%", 100 * link.utilisation());
            text.append(row(width, link.name(), busy, Picos.format(link.queuedPs())));
        }
        return text.toString();
    }

    private static String row(int width, String name, String busy, String queueing) {
        return String.format(
                Locale.ROOT, "  %s%s %10s %10s\n", name, " ".repeat(width - name.length()), busy, queueing);
    }

    static void write(Result result, JsonGenerator json) throws IOException {
        if (result.links().isEmpty()) {
            return;
        }
        json.writeNumberField("queued_ps", result.queuedPs());
        json.writeArrayFieldStart("links");
        for (LinkResult link : result.links()) {
            json.writeStartObject();
            json.writeStringField("name", link.name());
            json.writeNumberField("bytes", link.bytes());
            json.writeNumberField("busy_ps", link.busyPs());
            json.writeNumberField("utilisation", link.utilisation());
            json.writeNumberField("queued_ps", link.queuedPs());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
