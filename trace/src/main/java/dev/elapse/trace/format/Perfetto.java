package dev.elapse.trace.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.elapse.core.Result;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.observe.Activity;
import dev.elapse.core.observe.Flight;
import dev.elapse.core.observe.Phase;
import dev.elapse.core.observe.Site;
import dev.elapse.core.observe.Span;
import dev.elapse.core.observe.Stuck;
import dev.elapse.trace.file.Spool;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * The Trace Event Format, which Perfetto and Chrome read: a thread for each rank, and a flow from each send to its
 * receive. Perfetto counts nanoseconds, and drops a slice that overlaps the next. So times are cut to those before
 * durations are taken.
 */
final class Perfetto extends Chronicle {
    private static final int PROCESS = 1;
    private static final long PS_PER_NS = 1000;

    private interface Fields {
        void write() throws IOException;
    }

    private record Open(Phase phase, long startPs, @Nullable Open outer) {}

    private final Spool spool;
    private final String title;
    private final JsonGenerator json;
    private final StringBuilder number = new StringBuilder();
    private @Nullable Open[] phases = {};

    Perfetto(Spool spool, String title) {
        this.spool = spool;
        this.title = title;
        try {
            json = new JsonFactory().createGenerator(spool.output());
        } catch (IOException e) {
            throw unexpected(e);
        }
        json.setPrettyPrinter(new EventPerLine());
    }

    @Override
    void begin(Machine machine, int laneCount) {
        phases = new Open[laneCount];
        write(() -> {
            json.writeStartObject();
            json.writeStringField("displayTimeUnit", "ns");
            json.writeArrayFieldStart("traceEvents");
        });
        describe("process_name", 0, () -> json.writeStringField("name", title + " on " + machine.name()));
        for (int lane = 0; lane < laneCount; lane++) {
            int rank = lane;
            describe("thread_name", rank, () -> json.writeStringField("name", nameOf(rank)));
            describe("thread_sort_index", rank, () -> json.writeNumberField("sort_index", rank));
        }
    }

    @Override
    void spend(Span span) {
        Activity activity = span.activity();
        boolean inCall = activity == Activity.WAIT || activity == Activity.POLL;
        String name = inCall ? nameOf(activity) + " in " + span.site().call() : nameOf(activity);
        slice(name, nameOf(activity.account()), span.rank(), span.startPs(), span.endPs(), () -> {
            if (activity == Activity.COMPUTE) {
                line("after", span.previousSite());
            }
            line(activity == Activity.COMPUTE ? "before" : "line", span.site());
            if (span.cause() != null) {
                json.writeNumberField("message", span.cause().flight().message().number());
                json.writeNumberField("queued_ps", span.cause().queuedPs());
            }
        });
    }

    @Override
    void send(long startPs, Flight.Message message) {
        slice(nameOf("send", message.site()), "overhead", message.sender(), startPs, message.sentPs(), () -> {
            json.writeNumberField("to", message.receiver());
            describe(message, message.site());
        });
        flow("s", message.sender(), startPs, message);
    }

    @Override
    void receive(long startPs, long endPs, Flight.Message message, Site site) {
        slice(nameOf("receive", site), "overhead", message.receiver(), startPs, endPs, () -> {
            json.writeNumberField("from", message.sender());
            describe(message, site);
        });
        flow("f", message.receiver(), startPs, message);
    }

    @Override
    void enter(int rank, long timePs, Phase phase) {
        phases[rank] = new Open(phase, timePs, phases[rank]);
    }

    @Override
    void leave(int rank, long timePs, Phase phase) {
        Open open = phases[rank];
        if (open != null) {
            slice(phase.name(), "phase", rank, open.startPs, timePs, () -> {});
            phases[rank] = open.outer;
        }
    }

    @Override
    void stick(Stuck stuck, long endPs) {
        slice(nameOf(stuck) + " in " + stuck.site().call(), nameOf(stuck), stuck.rank(), stuck.sincePs(), endPs, () -> {
            line("line", stuck.site());
            if (stuck.peer() != Stuck.ANY) {
                json.writeNumberField(stuck.state() == Stuck.State.SENDING ? "to" : "from", stuck.peer());
            }
        });
    }

    @Override
    void endLane(int rank, long timePs) {
        for (Open open = phases[rank]; open != null; open = phases[rank]) {
            leave(rank, timePs, open.phase);
        }
    }

    @Override
    void end(Result result, long endPs) {
        write(() -> {
            json.writeEndArray();
            json.writeObjectFieldStart("otherData");
            json.writeStringField("outcome", nameOf(result.outcome()));
            json.writeNumberField("predicted_ps", result.predictedPs());
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
            json.close();
        });
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        spool.input(0, spool.length()).transferTo(out);
    }

    /** A task graph's calls are named as what they do, and "send in send" would only puzzle. */
    private static String nameOf(String action, Site site) {
        return site.call().equals(action) ? action : action + " in " + site.call();
    }

    private void describe(Flight.Message message, Site site) throws IOException {
        json.writeNumberField("bytes", message.sizeBytes());
        if (!message.collective()) {
            json.writeNumberField("tag", message.tag());
        }
        json.writeNumberField("message", message.number());
        line("line", site);
    }

    private void line(String field, Site site) throws IOException {
        if (!site.equals(Site.UNKNOWN)) {
            json.writeStringField(field, site.location());
        }
    }

    private void describe(String property, int rank, Fields arguments) {
        event("M", property, rank, () -> arguments(arguments));
    }

    private void slice(String name, String category, int rank, long startPs, long endPs, Fields arguments) {
        event("X", name, rank, () -> {
            json.writeStringField("cat", category);
            microseconds("ts", startPs / PS_PER_NS);
            microseconds("dur", endPs / PS_PER_NS - startPs / PS_PER_NS);
            arguments(arguments);
        });
    }

    private void flow(String end, int rank, long timePs, Flight.Message message) {
        event(end, "message", rank, () -> {
            json.writeStringField("cat", "message");
            microseconds("ts", timePs / PS_PER_NS);
            json.writeNumberField("id", message.number());
            // Binds to the slice around that time, and not to the next one.
            json.writeStringField("bp", "e");
        });
    }

    private void event(String kind, String name, int rank, Fields rest) {
        write(() -> {
            json.writeStartObject();
            json.writeStringField("ph", kind);
            json.writeStringField("name", name);
            json.writeNumberField("pid", PROCESS);
            // Perfetto takes thread 0 for the kernel's idle task.
            json.writeNumberField("tid", rank + 1);
            rest.write();
            json.writeEndObject();
        });
    }

    private void arguments(Fields arguments) throws IOException {
        json.writeObjectFieldStart("args");
        arguments.write();
        json.writeEndObject();
    }

    private void microseconds(String field, long nanoseconds) throws IOException {
        number.setLength(0);
        json.writeFieldName(field);
        json.writeNumber(appendDecimal(number, nanoseconds, 3).toString());
    }

    private static void write(Fields fields) {
        try {
            fields.write();
        } catch (IOException e) {
            throw unexpected(e);
        }
    }

    private static UncheckedIOException unexpected(IOException cause) {
        return new UncheckedIOException("A spool keeps its failures for its readers", cause);
    }

    private static final class EventPerLine extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void beforeArrayValues(JsonGenerator out) throws IOException {
            out.writeRaw('\n');
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(",\n");
        }
    }
}
