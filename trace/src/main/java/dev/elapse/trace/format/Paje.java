package dev.elapse.trace.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elapse.core.Result;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.observe.Activity;
import dev.elapse.core.observe.Flight;
import dev.elapse.core.observe.Phase;
import dev.elapse.core.observe.Site;
import dev.elapse.core.observe.Span;
import dev.elapse.core.observe.Stuck;
import dev.elapse.trace.file.SortedLines;
import dev.elapse.trace.file.Spool;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;

/** The Paje format: a container for each rank, with its activities and phases as states, and a link for each message. */
final class Paje extends Chronicle {
    /** The events that the file defines and then uses, by their numbers. */
    private enum Event {
        CONTAINER_TYPE(0, "PajeDefineContainerType", "Alias string,Type string,Name string"),
        STATE_TYPE(1, "PajeDefineStateType", "Alias string,Type string,Name string"),
        LINK_TYPE(
                2,
                "PajeDefineLinkType",
                "Alias string,Type string,StartContainerType string,EndContainerType string,Name string"),
        VALUE(3, "PajeDefineEntityValue", "Alias string,Type string,Name string,Color color"),
        CREATE(4, "PajeCreateContainer", "Time date,Alias string,Type string,Container string,Name string"),
        DESTROY(5, "PajeDestroyContainer", "Time date,Type string,Name string"),
        SET(6, "PajeSetState", "Time date,Type string,Container string,Value string,Call string,Source string"),
        PUSH(7, "PajePushState", "Time date,Type string,Container string,Value string"),
        POP(8, "PajePopState", "Time date,Type string,Container string"),
        START_LINK(
                9,
                "PajeStartLink",
                "Time date,Type string,Container string,Value string,StartContainer string,Key string,Size double,Tag int"),
        END_LINK(
                10,
                "PajeEndLink",
                "Time date,Type string,Container string,Value string,EndContainer string,Key string");

        final int number;
        final String definition;

        Event(int number, String name, String fields) {
            this.number = number;
            this.definition =
                    "%EventDef " + name + " " + number + "\n% " + fields.replace(",", "\n% ") + "\n%EndEventDef\n";
        }
    }

    private final String title;
    private final SortedLines lines;
    private final StringBuilder line = new StringBuilder();

    /** Readers refuse a link with one end, so those still open are ended with the trace. */
    private final Map<Long, Flight.Message> underWay = new LinkedHashMap<>();

    Paje(Spool spool, String title) {
        this.title = title;
        this.lines = new SortedLines(spool);
    }

    @Override
    void begin(Machine machine, int laneCount) {
        define(Event.CONTAINER_TYPE, "U 0 Run");
        define(Event.CONTAINER_TYPE, "R U Rank");
        define(Event.STATE_TYPE, "A R Activity");
        define(Event.STATE_TYPE, "P R Phase");
        define(Event.LINK_TYPE, "M U R R Message");
        for (Activity activity : Activity.values()) {
            defineActivity(nameOf(activity), colourOf(activity.account()));
        }
        defineActivity("stuck", "0.8 0.47 0.65");
        defineActivity("failed", "0 0 0");
        start(Event.CREATE, 0).append(" run U 0");
        quote(title + " on " + machine.name());
        lines.add(0, line);
        for (int rank = 0; rank < laneCount; rank++) {
            start(Event.CREATE, 0).append(" r").append(rank).append(" R run");
            quote(nameOf(rank));
            lines.add(0, line);
        }
    }

    @Override
    void spend(Span span) {
        set(span.rank(), span.startPs(), nameOf(span.activity()), span.site());
    }

    @Override
    void send(long startPs, Flight.Message message) {
        if (startPs < message.sentPs()) {
            set(message.sender(), startPs, nameOf(Activity.SEND), message.site());
        }
        link(Event.START_LINK, message.sentPs(), message.sender(), message);
        line.append(' ').append(message.sizeBytes()).append(' ').append(message.collective() ? -1 : message.tag());
        lines.add(message.sentPs(), line);
        underWay.put(message.number(), message);
    }

    @Override
    public void arrived(Flight flight) {
        super.arrived(flight);
        if (flight.role().carriesData()) {
            underWay.remove(flight.message().number());
            endLink(flight.message(), flight.completePs());
        }
    }

    @Override
    void receive(long startPs, long endPs, Flight.Message message, Site site) {
        if (startPs < endPs) {
            set(message.receiver(), startPs, nameOf(Activity.RECEIVE), site);
        }
    }

    @Override
    void enter(int rank, long timePs, Phase phase) {
        start(Event.PUSH, timePs).append(" P r").append(rank);
        quote(phase.name());
        lines.add(timePs, line);
    }

    @Override
    void leave(int rank, long timePs, Phase phase) {
        lines.add(timePs, start(Event.POP, timePs).append(" P r").append(rank));
    }

    @Override
    void stick(Stuck stuck, long endPs) {
        set(stuck.rank(), stuck.sincePs(), nameOf(stuck), stuck.site());
    }

    @Override
    void endLane(int rank, long timePs) {
        lines.add(timePs, start(Event.DESTROY, timePs).append(" R r").append(rank));
    }

    @Override
    void end(Result result, long endPs) {
        underWay.values().forEach(message -> endLink(message, endPs));
        lines.add(endPs, start(Event.DESTROY, endPs).append(" U run"));
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        for (Event event : Event.values()) {
            out.write(event.definition.getBytes(UTF_8));
        }
        lines.writeTo(out);
    }

    /** Blue, orange and grey, which differ for those who cannot tell red from green. */
    private static String colourOf(Activity.Account account) {
        return switch (account) {
            case COMPUTE -> "0 0.45 0.7";
            case OVERHEAD -> "0.9 0.62 0";
            case WAIT -> "0.75 0.75 0.75";
        };
    }

    private void defineActivity(String name, String colour) {
        define(Event.VALUE, name + " A " + name + " \"" + colour + "\"");
    }

    private void define(Event event, String fields) {
        lines.add(0, event.number + " " + fields);
    }

    private void set(int rank, long timePs, String value, Site site) {
        start(Event.SET, timePs).append(" A r").append(rank).append(' ').append(value);
        quote(site.call());
        quote(site.location());
        lines.add(timePs, line);
    }

    private void endLink(Flight.Message message, long timePs) {
        link(Event.END_LINK, timePs, message.receiver(), message);
        lines.add(timePs, line);
    }

    private void link(Event end, long timePs, int rank, Flight.Message message) {
        start(end, timePs).append(message.collective() ? " M run collective r" : " M run message r");
        line.append(rank).append(' ').append(message.number());
    }

    private StringBuilder start(Event event, long timePs) {
        line.setLength(0);
        return appendSeconds(line.append(event.number).append(' '), timePs);
    }

    /** The format has no escapes and no empty string, so what would end the field or the line is replaced. */
    private void quote(String text) {
        line.append(" \"");
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            line.append(next == '"' ? '\'' : Character.isISOControl(next) ? ' ' : next);
        }
        line.append(text.isEmpty() ? " \"" : "\"");
    }
}
