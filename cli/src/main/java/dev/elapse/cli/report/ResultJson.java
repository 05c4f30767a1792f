package dev.elapse.cli.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.elapse.core.Distribution;
import dev.elapse.core.HostStatistics;
import dev.elapse.core.RankResult;
import dev.elapse.core.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Streams a result as JSON, a rank to a line. Fields may be added to a format, but none changed or removed. */
public final class ResultJson {
    private static final int FORMAT = 1;

    private ResultJson() {}

    /** Writes a result, and leaves the stream open. */
    public static void write(Result result, OutputStream out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setPrettyPrinter(new Layout());
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            json.writeStringField("outcome", result.outcome().name().toLowerCase(Locale.ROOT));
            json.writeNumberField("predicted_ps", result.predictedPs());
            json.writeNumberField("messages", result.messages());
            json.writeNumberField("bytes", result.bytes());
            json.writeNumberField("instructions", result.instructions());
            write("message_bytes", result.messageSizes(), json);
            write("message_latency_ps", result.messageLatencies(), json);
            json.writeStringField("report", result.report());
            json.writeArrayFieldStart("warnings");
            for (String warning : result.warnings()) {
                json.writeString(warning);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("ranks");
            for (RankResult rank : result.ranks()) {
                write(rank, json);
            }
            json.writeEndArray();
            LinkReports.write(result, json);
            write(result.host(), json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void write(String name, Distribution values, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("p50", values.percentile(50));
        json.writeNumberField("p90", values.percentile(90));
        json.writeNumberField("p99", values.percentile(99));
        json.writeNumberField("max", values.max());
        json.writeEndObject();
    }

    private static void write(RankResult rank, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("finish_ps", rank.finishPs());
        json.writeNumberField("instructions", rank.instructions());
        json.writeNumberField("compute_ps", rank.computePs());
        json.writeNumberField("overhead_ps", rank.overheadPs());
        json.writeNumberField("wait_ps", rank.waitPs());
        json.writeEndObject();
    }

    private static void write(HostStatistics host, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("host");
        json.writeNumberField("wall_seconds", host.wallSeconds());
        json.writeNumberField("workers", host.workers());
        json.writeNumberField("windows", host.windows());
        json.writeNumberField("appointments", host.appointments());
        json.writeNumberField("events", host.events());
        json.writeEndObject();
    }

    /** Breaks lines in the outer two levels, and keeps inner objects on one line. */
    private static final class Layout extends DefaultPrettyPrinter {
        private static final long serialVersionUID = 1;
        private static final DefaultIndenter LINES = new DefaultIndenter("  ", "\n");

        Layout() {
            super(Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator(""));
            indentArraysWith(LINES);
            indentObjectsWith(new Indenter() {
                @Override
                public void writeIndentation(JsonGenerator json, int level) throws IOException {
                    if (json.getOutputContext().getNestingDepth() == 1) {
                        LINES.writeIndentation(json, level);
                    } else {
                        json.writeRaw(' ');
                    }
                }

                @Override
                public boolean isInline() {
                    return false;
                }
            });
        }
    }
}
