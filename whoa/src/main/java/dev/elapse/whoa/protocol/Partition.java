package dev.elapse.whoa.protocol;

import dev.elapse.core.event.Application;
import dev.elapse.core.event.EventKind;
import dev.elapse.core.event.EventQueue;
import dev.elapse.core.event.Journal;
import dev.elapse.core.event.Message;
import dev.elapse.core.event.Network;
import dev.elapse.core.event.Notice;
import dev.elapse.core.event.Surroundings;
import dev.elapse.core.machine.NodeBlock;
import dev.elapse.core.time.Picos;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A block of nodes, and the loop that executes its events up to its halting time. All of it belongs to the thread that
 * calls {@link #run}, but for {@link #wake} and {@link #abort}, and the figures, which others may read as they change.
 */
public final class Partition implements Surroundings {
    /** Events between two looks at the outside. Fewer keep others better fed; more cost less. */
    private static final int SLICE_EVENTS = 512;

    /** Before a turn is given, the output of its instant is shown: it may be the prompt for what the rank will read. */
    private static final long FIRST_TURN = EventKind.TURN.order(0, 0);

    /** Why a slice ended. */
    private enum Pause {
        SLICE_USED,
        /** The earliest event is a running rank's next step, which it has not made yet. */
        STARVED,
        /** Only the other partitions can let this one go on. */
        HALTED
    }

    private final int index;
    private final Layout layout;
    private final NodeBlock block;
    private final Exchange exchange;
    private final NoticeBoard board;
    private final EventQueue events = new EventQueue();
    private final List<Outbox> outboxes = new ArrayList<>();
    private final IdleChecks idleChecks = new IdleChecks();

    @SuppressWarnings("NullAway.Init") // These four need the simulators, which need this partition: see attach.
    private Application application;

    @SuppressWarnings("NullAway.Init")
    private Network network;

    @SuppressWarnings("NullAway.Init")
    private Horizon horizon;

    @SuppressWarnings("NullAway.Init")
    private Lookahead lookahead;

    private @Nullable Journal journal;
    private long stopPs;
    private long floorPs;
    private long floorOrder = Bounds.IN_TRANSIT;
    private boolean offered;
    private boolean waitsToBeEarliest;
    private long earliestSentSinceOfferPs = Picos.NEVER;
    private long latestArrivalPs;
    private long latestNoticePs = -1;
    private long eventCount;
    private long windows;
    private volatile boolean aborted;

    /** Creates a partition that executes nothing after {@code stopPs}. Only the first uses the board. */
    public Partition(int index, Layout layout, Exchange exchange, NoticeBoard board, long stopPs) {
        this.index = index;
        this.layout = layout;
        this.block = layout.block(index);
        this.exchange = exchange;
        this.board = board;
        this.stopPs = stopPs;
        for (int to = 0; to < layout.partitions(); to++) {
            outboxes.add(new Outbox(index, to));
        }
    }

    /** Gives the partition its simulators, once, before it runs. */
    public void attach(Application application, Network network) {
        this.application = application;
        this.network = network;
        this.horizon = new Horizon(layout.partitions(), network.leastLatencyPs());
        this.lookahead = new Lookahead(application, layout);
    }

    /** Has an observed partition keep its journal short. */
    public void keep(Journal kept) {
        journal = kept;
    }

    /** Starts the ranks and simulates until the run is over. */
    public Ending run() {
        application.start();
        while (!aborted) {
            // The result first: the batches that it counts on must be in before its window opens.
            Bounds reduced = offered ? exchange.takeResult() : null;
            receiveBatches();
            Ending ending = reduced == null ? null : openWindow(reduced);
            if (ending != null) {
                return ending;
            }
            horizon.update();
            application.catchUp();
            long before = eventCount;
            Pause pause = journal != null && journal.isFull() ? Pause.HALTED : executeSlice();
            lookahead.earn(eventCount - before);
            if (!offered && (pause == Pause.HALTED || holdsBackNotices() || (journal != null && journal.isDue()))) {
                offer();
            } else if (eventCount > before) {
                // Not when only the halting time has risen: partitions would then crawl over idle time in small steps.
                publish();
            }
            if (pause != Pause.SLICE_USED) {
                exchange.await();
            }
        }
        return new Ending(Ending.Reason.ABORTED, Math.max(0, events.nowPs()));
    }

    private Pause executeSlice() {
        for (int left = SLICE_EVENTS; left > 0; left--) {
            long timePs = events.earliestPs();
            if (timePs >= horizon.haltingPs() || timePs > stopPs || timePs > idleChecks.pausePs()) {
                return Pause.HALTED;
            }
            waitsToBeEarliest = false;
            if (!events.runEarliest()) {
                return waitsToBeEarliest ? Pause.HALTED : Pause.STARVED;
            }
            eventCount++;
        }
        return Pause.SLICE_USED;
    }

    /** Returns whether a higher floor would let output be shown. */
    private boolean holdsBackNotices() {
        return latestNoticePs >= floorPs && floorPs < events.earliestPs();
    }

    private void receiveBatches() {
        for (Batch batch; (batch = exchange.poll()) != null; ) {
            for (Batch.Crossing crossing : batch.crossings()) {
                horizon.received(crossing.message(), crossing.arrivalPs(), events.nowPs());
                network.receive(crossing.message(), crossing.arrivalPs());
            }
            batch.notices().forEach(this::hold);
            horizon.appoint(batch.from(), batch.appointmentPs());
        }
    }

    private @Nullable Ending openWindow(Bounds reduced) {
        offered = false;
        windows++;
        horizon.open(reduced);
        floorPs = reduced.floorPs();
        floorOrder = reduced.floorOrder();
        stopPs = Math.min(stopPs, reduced.stopPs());
        if (index == 0) {
            if (floorPs > reduced.stopPs()) {
                board.showBefore(reduced.stopPs() + 1, Long.MIN_VALUE);
            } else {
                board.showBefore(floorPs, floorOrder >= FIRST_TURN ? FIRST_TURN : Long.MIN_VALUE);
            }
        }
        long pollingPs = idleChecks.follow(reduced);
        if (pollingPs != Picos.NEVER) {
            return new Ending(Ending.Reason.ONLY_POLLING, pollingPs);
        }
        if (floorPs <= reduced.stopPs() || idleChecks.voting()) {
            if (journal != null && !idleChecks.voting()) {
                journal.floorReached(floorPs);
            }
            return null;
        }
        return new Ending(floorPs == Picos.NEVER ? Ending.Reason.EXHAUSTED : Ending.Reason.STOP_TIME, reduced.stopPs());
    }

    private void offer() {
        if (journal != null) {
            journal.flush(events.nowPs());
        }
        // What a fabric sends is on no timeline, so with one the floor is the only bound.
        long unseenSendPs = layout.hasFabric() ? 0 : lookahead.unseenSendPs(releasePs());
        publish();
        long earliestPs = events.earliestPs();
        exchange.offer(new Bounds(
                Math.min(earliestPs, earliestSentSinceOfferPs),
                earliestSentSinceOfferPs <= earliestPs ? Bounds.IN_TRANSIT : events.earliestOrder(),
                unseenSendPs,
                stopPs,
                idleChecks.requestedPs(),
                idleChecks.vote(application, messagesEndPs())));
        earliestSentSinceOfferPs = Picos.NEVER;
        offered = true;
    }

    private void publish() {
        long releasePs = releasePs();
        for (int to = 0; to < outboxes.size(); to++) {
            if (to != index) {
                long appointmentPs = Picos.after(lookahead.seenSendPs(to, releasePs), network.leastLatencyPs());
                outboxes.get(to).flush(exchange, appointmentPs);
            }
        }
    }

    /** Returns a time before which this partition will execute nothing more. */
    private long releasePs() {
        return Math.min(Math.min(events.earliestPs(), horizon.haltingPs()), Picos.OVERFLOW);
    }

    /** Returns when the last of the messages that have been sent from here arrives, as far as that is known. */
    private long messagesEndPs() {
        return network.holdsMessages() ? Picos.NEVER : latestArrivalPs;
    }

    private void hold(Notice notice) {
        latestNoticePs = Math.max(latestNoticePs, notice.timePs());
        if (index == 0) {
            board.add(notice);
        } else {
            outboxes.getFirst().add(notice);
        }
    }

    @Override
    public EventQueue events() {
        return events;
    }

    @Override
    public long haltingPs() {
        return horizon.haltingPs();
    }

    @Override
    public void cross(Message message, long arrivalPs) {
        latestArrivalPs = Math.max(latestArrivalPs, arrivalPs);
        if (block.contains(message.destination())) {
            network.receive(message, arrivalPs);
        } else {
            post(layout.partitionOf(message.destination()), message, arrivalPs);
        }
    }

    @Override
    public void crossToFabric(Message message, long arrivalPs) {
        latestArrivalPs = Math.max(latestArrivalPs, arrivalPs);
        if (index == Layout.FABRIC) {
            network.receive(message, arrivalPs);
        } else {
            post(Layout.FABRIC, message, arrivalPs);
        }
    }

    private void post(int partition, Message message, long arrivalPs) {
        earliestSentSinceOfferPs = Math.min(earliestSentSinceOfferPs, arrivalPs);
        horizon.sent(message, arrivalPs);
        outboxes.get(partition).add(message, arrivalPs);
    }

    @Override
    public void announce(Notice notice) {
        hold(notice);
        if (notice instanceof Notice.Failed) {
            stopPs = Math.min(stopPs, notice.timePs());
        }
    }

    @Override
    public void checkIdle(long leastSendPs, long gridPs) {
        // No partition can be this far yet, since the caller might have sent it something that arrives by then.
        long earliestPs = Picos.add(Picos.add(events.nowPs(), leastSendPs), network.leastLatencyPs());
        idleChecks.request(Picos.times(Math.ceilDiv(earliestPs, gridPs), gridPs));
    }

    @Override
    public boolean isEarliestEverywhere(long order) {
        if (layout.partitions() == 1) {
            board.showBefore(events.nowPs(), FIRST_TURN);
            return true;
        }
        waitsToBeEarliest = floorPs != events.nowPs() || floorOrder != order;
        return !waitsToBeEarliest;
    }

    @Override
    public void wake() {
        exchange.wake();
    }

    /** Makes {@link #run} return soon, wherever the simulation is. */
    public void abort() {
        aborted = true;
        exchange.wake();
    }

    /** Returns whether, in a run that stopped at this time, no rank here can go on and no message is on its way. */
    public boolean isAtRest(long timePs) {
        return messagesEndPs() <= timePs && application.activityAt(timePs) == Application.Activity.RESTING;
    }

    public long nowPs() {
        return Math.max(0, events.nowPs());
    }

    public long eventCount() {
        return eventCount;
    }

    public long windows() {
        return windows;
    }

    public long appointments() {
        return outboxes.stream().mapToLong(Outbox::appointments).sum();
    }
}
