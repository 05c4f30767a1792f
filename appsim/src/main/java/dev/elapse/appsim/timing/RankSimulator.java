package dev.elapse.appsim.timing;

import dev.elapse.appsim.match.MatchQueue;
import dev.elapse.appsim.timeline.Call;
import dev.elapse.appsim.timeline.Query;
import dev.elapse.appsim.timeline.Timeline;
import dev.elapse.appsim.timeline.TimelineReader;
import dev.elapse.core.event.Event;
import dev.elapse.core.event.EventKind;
import dev.elapse.core.time.Picos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Walks one rank's timeline, and holds the rank's state in virtual time. It is also the event that brings the walk
 * back when it must wait for the partition's clock. {@link Steps} says what each call does.
 */
final class RankSimulator implements Event, Runnable {
    /** Why the walk has stopped. */
    enum State {
        /** It waits for its turn in the event queue. */
        QUEUED,
        /** It has consumed the whole timeline, and its place in the queue holds the partition's clock. */
        STARVED,
        /** It waits for a message or a completion that has no time yet. */
        BLOCKED,
        ENDED
    }

    /** How far the call at the cursor has got. A step that stops is run again from its phase. */
    enum Phase {
        BURST,
        START,
        ACT,
        WAIT,
        RESUME,
        TURN
    }

    final int id;
    final TimelineReader timeline;
    final Processor processor;
    final MatchQueue<OpenRequest> posted = new MatchQueue<>();
    final MatchQueue<Transfer> arrived = new MatchQueue<>();

    State state = State.STARVED;
    Phase phase = Phase.BURST;
    long scanned;
    long instructions;
    int site;

    /** When the latest message to or from this rank is complete. */
    long newsPs;

    long news;

    /** Whether the processor is taken by a reception whose end is not known yet: see {@link Streams}. */
    boolean receiving;

    @Nullable
    OpenRequest[] slots = new OpenRequest[2];

    @Nullable
    IdlePolls idlePolls;

    private final ApplicationSimulator application;

    /** The part of the rank's own time that is already in the processor's clock. */
    private long ownDonePs;

    private @Nullable List<Query.Match> unreported;
    private @Nullable OpenRequest spare;

    // The rank's entry in the queue. It may lie before the step that it now stands for, and is then put back.
    private long queuedPs = Picos.NEVER;
    private long queuedOrder;
    private boolean occurring;
    private long alarmPs = Picos.NEVER;

    RankSimulator(ApplicationSimulator application, int id, Timeline timeline, Processor processor) {
        this.application = application;
        this.id = id;
        this.processor = processor;
        this.timeline = new TimelineReader(timeline);
    }

    /** Called on the rank's thread when it has extended a timeline that had run out. */
    @Override
    public void run() {
        application.extended(this);
    }

    @Override
    public boolean occur(long timePs, long order) {
        if (timePs != queuedPs || order != queuedOrder) {
            return true;
        }
        queuedPs = Picos.NEVER;
        if (state != State.ENDED) {
            occurring = true;
            advance();
            occurring = false;
        }
        return queuedPs != timePs || queuedOrder != order;
    }

    /** Times as much of the timeline as can be timed now. */
    void advance() {
        while ((phase != Phase.BURST || begin()) && (phase != Phase.START || start()) && application.steps.take(this)) {
            if (timeline.has(Timeline.ASKS)) {
                application.questions.answer(this);
            }
            phase = timeline.moveOn() ? Phase.ACT : Phase.BURST;
        }
        timeline.publish(processor.nowPs() - ownDonePs);
    }

    /** Spends the time up to the next call's effect, or returns false if the rank has not made that call yet. */
    private boolean begin() {
        if (timeline.cursor() == timeline.end() && !lookForMore()) {
            return false;
        }
        timeline.open();
        Watcher watcher = application.watcher;
        if (watcher != null) {
            watcher.of(this).works();
        }
        computeUntil(timeline.ownPs());
        application.instructions += timeline.instructions() - instructions;
        instructions = timeline.instructions();
        site = timeline.site();
        if (idlePolls != null && !timeline.call().isIncidental() && !timeline.has(Timeline.IDLE)) {
            idlePolls.end(processor.nowPs());
        }
        spendOwnOverhead(application.steps.overheadBeforePs(timeline));
        phase = application.interrupts || timeline.has(Timeline.MILESTONE) ? Phase.START : Phase.ACT;
        if (watcher != null) {
            watcher.of(this).worked();
        }
        return true;
    }

    /** Starts a step that must wait for its turn whatever its call. */
    private boolean start() {
        if (!inTurn()) {
            return false;
        }
        if (timeline.has(Timeline.MILESTONE)) {
            application.questions.passMilestone(this);
        }
        if (application.watcher != null) {
            application.watcher.of(this).acts();
        }
        phase = Phase.ACT;
        return true;
    }

    private boolean lookForMore() {
        timeline.refresh();
        if (timeline.cursor() == timeline.end()) {
            timeline.whenExtended(this);
            timeline.refresh();
        }
        if (timeline.cursor() < timeline.end()) {
            return true;
        }
        state = State.STARVED;
        application.starved(this);
        queueAt(processor.nowPs());
        return false;
    }

    /** Returns the number of the first entry that may be a send still to be handed over. */
    long firstUnsent() {
        return timeline.cursor() + (phase != Phase.BURST && timeline.call() != Call.SEND ? 1 : 0);
    }

    /** Takes note of an arrival or a departure that is complete at the given time. */
    void hearOf(long completePs) {
        news++;
        newsPs = Math.max(newsPs, completePs);
        if (state == State.BLOCKED) {
            advance();
        }
    }

    long interrupt(long headPs, long durationPs) {
        return processor.interrupt(headPs, durationPs, state == State.BLOCKED || state == State.ENDED);
    }

    void endReceiving() {
        receiving = false;
        if (state == State.QUEUED) {
            queueAt(processor.nowPs());
        }
    }

    /** Keeps a deferred receive's match for the rank's next question. */
    void remember(Query.Match match) {
        if (unreported == null) {
            unreported = new ArrayList<>(2);
        }
        unreported.add(match);
    }

    List<Query.Match> takeUnreported() {
        List<Query.Match> matches = unreported == null ? List.of() : unreported;
        unreported = null;
        return matches;
    }

    boolean isPollingAt(long timePs) {
        return idlePolls != null && idlePolls.isInVainAt(timePs, newsPs);
    }

    /** Returns a lower bound on the virtual time at which the rank reaches an own time. */
    long boundPs(long ownPs, long releasePs) {
        return Picos.add(Math.max(processor.nowPs(), releasePs), Math.max(0, ownPs - ownDonePs));
    }

    /** Opens the request of the call at the cursor. */
    OpenRequest open(boolean receives) {
        int slot = timeline.slot();
        if (slot >= slots.length) {
            slots = Arrays.copyOf(slots, Math.max(slot + 1, 2 * slots.length));
        }
        Watcher watcher = application.watcher;
        OpenRequest request = spare != null ? spare : watcher == null ? new OpenRequest(this) : watcher.request(this);
        spare = request.nextSpare;
        request.open(receives);
        slots[slot] = request;
        if (watcher != null) {
            watcher.opened(request);
        }
        return request;
    }

    OpenRequest request(int slot) {
        return Objects.requireNonNull(slots[slot]);
    }

    /** Forgets the request of the call at the cursor. */
    boolean close() {
        slots[timeline.slot()] = null;
        return true;
    }

    /** Forgets the completed request of the call at the cursor, and keeps the object for another. */
    boolean recycle(OpenRequest request) {
        if (application.watcher != null) {
            application.watcher.completed(request);
        }
        request.nextSpare = spare;
        spare = request;
        return close();
    }

    /** Spends overhead that the rank has counted in its own time. */
    void spendOwnOverhead(long durationPs) {
        processor.spendOverhead(durationPs);
        ownDonePs = Picos.add(ownDonePs, durationPs);
    }

    /** Ends a wait at a known time, of which {@code ownPs} is in the rank's own time. */
    boolean resumeAt(long timePs, long ownPs) {
        if (phase != Phase.RESUME) {
            processor.waitUntil(timePs);
            ownDonePs = Picos.add(ownDonePs, ownPs);
            phase = Phase.RESUME;
        }
        boolean resumes = uninterrupted();
        if (resumes && application.watcher != null) {
            application.watcher.of(this).resumes();
        }
        return resumes;
    }

    boolean block() {
        state = State.BLOCKED;
        return false;
    }

    /** Returns whether every event before this step has been executed. If not, queues the rank for that moment. */
    boolean inTurn() {
        return (!receiving && hasTurnBy(processor.nowPs())) || queueForTurn();
    }

    /** Returns whether this step is the event being executed, and the clock has reached the given time. */
    boolean hasTurnBy(long timePs) {
        return occurring && application.events.nowPs() >= timePs && queuedOrder == order();
    }

    boolean queueForTurn() {
        state = State.QUEUED;
        if (!receiving) {
            queueAt(processor.nowPs());
        }
        return false;
    }

    /**
     * Has a blocked rank's step tried again by a time. One alarm serves all later ones, so waits that end long before
     * their deadlines leave nothing behind.
     */
    void wakeAt(long timePs) {
        if (timePs <= application.events.nowPs()) {
            queueAt(application.events.nowPs());
        } else if (timePs < alarmPs) {
            alarmPs = timePs;
            application.events.add(timePs, order(), (nowPs, _) -> ring(nowPs));
        }
    }

    private boolean ring(long nowPs) {
        if (nowPs == alarmPs) {
            alarmPs = Picos.NEVER;
            if (state == State.BLOCKED) {
                advance();
            }
        }
        return true;
    }

    void queueAt(long timePs) {
        if (timePs < queuedPs) {
            queuedPs = timePs;
            queuedOrder = order();
            application.events.add(timePs, queuedOrder, this);
        }
    }

    long order() {
        return (phase == Phase.TURN ? EventKind.TURN : EventKind.PROGRAM).order(id, timeline.cursor());
    }

    /** Returns whether the processor's clock is final, which under {@code interrupt} it is only in the rank's turn. */
    private boolean uninterrupted() {
        return !application.interrupts || inTurn();
    }

    private void computeUntil(long ownPs) {
        if (ownPs > ownDonePs) {
            processor.compute(ownPs - ownDonePs);
            ownDonePs = ownPs;
        }
    }

    @Override
    public String toString() {
        return "step " + timeline.cursor() + " of rank " + id;
    }
}
