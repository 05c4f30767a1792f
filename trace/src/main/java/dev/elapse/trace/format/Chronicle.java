package dev.elapse.trace.format;

import dev.elapse.core.Result;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.observe.Activity;
import dev.elapse.core.observe.Flight;
import dev.elapse.core.observe.Observer;
import dev.elapse.core.observe.Phase;
import dev.elapse.core.observe.Site;
import dev.elapse.core.observe.Span;
import dev.elapse.core.observe.Stuck;
import dev.elapse.whoa.run.RunSettings;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the formats share. They all show a send or a receive as one thing with its message, even if it takes no time, so
 * this joins each with its span. A rank's things are passed on in their order.
 */
abstract class Chronicle implements Observer, Trace {
    private record Receipt(Flight data, long timePs, Site site) {}

    private static final class Lane {
        @Nullable
        Span sending;

        @Nullable
        Receipt receiving;

        long endPs;
    }

    private Lane[] lanes = {};
    private int ranks;
    private long latestPs;
    private boolean complete;

    /** Starts the trace, with a lane for each rank and then any daemon. */
    abstract void begin(Machine machine, int laneCount);

    /** Takes a span other than one that hands a message over or takes one. */
    abstract void spend(Span span);

    /** Takes a send, which ends at the message's hand-over. */
    abstract void send(long startPs, Flight.Message message);

    abstract void receive(long startPs, long endPs, Flight.Message message, Site site);

    abstract void enter(int rank, long timePs, Phase phase);

    abstract void leave(int rank, long timePs, Phase phase);

    /** Takes a rank that stays in a call, or has failed there, until the end. */
    abstract void stick(Stuck stuck, long endPs);

    /** Ends a rank's lane. It may still be in some phases. */
    abstract void endLane(int rank, long timePs);

    abstract void end(Result result, long endPs);

    @Override
    public final void attachTo(RunSettings settings) {
        settings.observeWith(this);
    }

    @Override
    public final Optional<String> whyMissing(Result result) {
        return complete ? Optional.empty() : Optional.of("the run left no account of itself");
    }

    @Override
    public final void started(Machine machine, int rankCount, boolean hasDaemon) {
        ranks = rankCount;
        lanes = new Lane[hasDaemon ? ranks + 1 : ranks];
        Arrays.setAll(lanes, _ -> new Lane());
        begin(machine, lanes.length);
    }

    @Override
    public final void span(Span span) {
        Lane lane = lanes[span.rank()];
        lane.endPs = span.endPs();
        Receipt receipt = lane.receiving;
        if (receipt != null && span.activity() == Activity.RECEIVE) {
            lane.receiving = null;
            receive(span.startPs(), span.endPs(), receipt.data.message(), receipt.site);
            return;
        }
        settle(lane);
        if (span.activity() == Activity.SEND) {
            lane.sending = span;
        } else {
            spend(span);
        }
    }

    @Override
    public void sent(Flight flight) {
        latestPs = flight.handOverPs();
        if (flight.role().isFirst()) {
            Lane lane = lanes[flight.source()];
            long startPs = lane.sending == null ? flight.handOverPs() : lane.sending.startPs();
            lane.sending = null;
            settle(lane);
            send(startPs, flight.message());
        }
    }

    @Override
    public void arrived(Flight flight) {
        latestPs = flight.completePs();
    }

    @Override
    public final void received(Flight data, long timePs, Site site) {
        Lane lane = lanes[data.destination()];
        settle(lane);
        lane.receiving = new Receipt(data, timePs, site);
    }

    @Override
    public final void enteredPhase(int rank, long timePs, Phase phase) {
        settle(lanes[rank]);
        enter(rank, timePs, phase);
    }

    @Override
    public final void leftPhase(int rank, long timePs, Phase phase) {
        settle(lanes[rank]);
        leave(rank, timePs, phase);
    }

    @Override
    public final void ended(Result result, List<Stuck> stuck) {
        long endPs = latestPs;
        for (Lane lane : lanes) {
            settle(lane);
            endPs = Math.max(endPs, lane.endPs);
        }
        for (Stuck one : stuck) {
            if (one.state() != Stuck.State.RUNNING) {
                stick(one, endPs);
                lanes[one.rank()].endPs = endPs;
            }
        }
        for (int rank = 0; rank < lanes.length; rank++) {
            endLane(rank, lanes[rank].endPs);
        }
        end(result, endPs);
        complete = true;
    }

    final String nameOf(int rank) {
        return rank == ranks ? "daemon" : "rank " + rank;
    }

    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static String nameOf(Stuck stuck) {
        return stuck.state() == Stuck.State.FAILED ? "failed" : "stuck";
    }

    /** Appends a count of small units as a number of large ones, with so many decimals. */
    static StringBuilder appendDecimal(StringBuilder text, long count, int decimals) {
        String digits = Long.toString(count);
        int whole = digits.length() - decimals;
        if (whole > 0) {
            return text.append(digits, 0, whole).append('.').append(digits, whole, digits.length());
        }
        return text.append("0.").repeat('0', -whole).append(digits);
    }

    static StringBuilder appendSeconds(StringBuilder text, long timePs) {
        return appendDecimal(text, timePs, 12);
    }

    private void settle(Lane lane) {
        Receipt receipt = lane.receiving;
        if (receipt != null) {
            receive(receipt.timePs, receipt.timePs, receipt.data.message(), receipt.site);
            lane.receiving = null;
        }
        if (lane.sending != null) {
            spend(lane.sending);
            lane.sending = null;
        }
    }
}
