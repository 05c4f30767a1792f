package dev.elapse.trace.format;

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
import org.jspecify.annotations.Nullable;

/**
 * PICL's second trace format, which ParaGraph reads. A record is its type, an event, seconds, a processor, a process
 * and a count of data fields; if there are any, their descriptor and values follow. Only the events that PARASOL's and
 * coNCePTuaL's published converters write are used.
 */
final class Picl extends Chronicle {
    private static final int ENTRY = -3;
    private static final int EXIT = -4;

    private static final int SEND = -21;
    private static final int RECEIVE = -51;
    private static final int RECEIVE_AFTER_WAITING = -52;
    private static final int IDLE = -601;
    private static final int TRACING = -901;

    private static final int INTEGERS = 2;

    private final SortedLines lines;
    private final StringBuilder line = new StringBuilder();

    /** Each rank's last span if it was a wait, which is part of any receive that follows. */
    private @Nullable Span[] waits = {};

    Picl(Spool spool) {
        this.lines = new SortedLines(spool);
    }

    @Override
    void begin(Machine machine, int laneCount) {
        waits = new Span[laneCount];
        for (int rank = 0; rank < laneCount; rank++) {
            add(ENTRY, TRACING, 0, rank);
        }
    }

    @Override
    void spend(Span span) {
        settle(span.rank());
        if (span.activity() == Activity.WAIT) {
            waits[span.rank()] = span;
        } else if (span.activity().account() == Activity.Account.WAIT || span.activity() == Activity.POLL) {
            idle(span.rank(), span.startPs(), span.endPs());
        }
    }

    @Override
    void send(long startPs, Flight.Message message) {
        settle(message.sender());
        add(ENTRY, SEND, startPs, message.sender(), message.sizeBytes(), message.tag(), message.receiver(), 0);
        add(EXIT, SEND, message.sentPs(), message.sender());
    }

    @Override
    void receive(long startPs, long endPs, Flight.Message message, Site site) {
        int rank = message.receiver();
        Span wait = waits[rank];
        waits[rank] = null;
        int event = wait == null ? RECEIVE : RECEIVE_AFTER_WAITING;
        add(ENTRY, event, wait == null ? startPs : wait.startPs(), rank, message.tag(), message.sender(), 0);
        add(EXIT, event, endPs, rank, message.sizeBytes(), message.tag(), message.sender(), 0);
    }

    @Override
    void enter(int rank, long timePs, Phase phase) {
        // A record holds no names.
    }

    @Override
    void leave(int rank, long timePs, Phase phase) {}

    @Override
    void stick(Stuck stuck, long endPs) {
        settle(stuck.rank());
        idle(stuck.rank(), stuck.sincePs(), endPs);
    }

    @Override
    void endLane(int rank, long timePs) {
        settle(rank);
        add(EXIT, TRACING, timePs, rank);
    }

    @Override
    void end(Result result, long endPs) {}

    @Override
    public void writeTo(OutputStream out) throws IOException {
        lines.writeTo(out);
    }

    private void settle(int rank) {
        Span wait = waits[rank];
        if (wait != null) {
            waits[rank] = null;
            idle(rank, wait.startPs(), wait.endPs());
        }
    }

    private void idle(int rank, long startPs, long endPs) {
        add(ENTRY, IDLE, startPs, rank);
        add(EXIT, IDLE, endPs, rank);
    }

    private void add(int type, int event, long timePs, int rank, long... data) {
        line.setLength(0);
        appendSeconds(line.append(type).append(' ').append(event).append(' '), timePs);
        line.append(' ').append(rank).append(" 0 ").append(data.length);
        if (data.length > 0) {
            line.append(' ').append(INTEGERS);
        }
        for (long value : data) {
            line.append(' ').append(value);
        }
        lines.add(timePs, line);
    }
}
