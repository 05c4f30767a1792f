package dev.elapse.appsim.rank;

import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.appsim.runtime.RankStopped;
import dev.elapse.appsim.timeline.Call;
import dev.elapse.appsim.timeline.Query;
import dev.elapse.appsim.timeline.Timeline;
import dev.elapse.core.event.EventKind;
import dev.elapse.core.machine.Messaging;
import dev.elapse.core.time.Picos;
import dev.elapse.core.time.Rate;
import org.jspecify.annotations.Nullable;

/**
 * Writes a rank's calls to its timeline, keeps its own time, and holds it when it is too far ahead. It belongs to the
 * rank's thread.
 */
class Recorder {
    /** A rank that runs more instructions than this between two polls is doing more than polling. */
    private static final long IDLE_INSTRUCTIONS = 200;

    /** Payloads sent ahead of virtual time are bounded too, at about twice this. */
    private static final long BYTES_AHEAD = 1 << 20;

    /** An exchange: a post, a send and a wait. */
    private static final int ENTRIES_OF_A_STEP = 3;

    private final World world;
    private final RankContext context;
    private final Timeline timeline;
    private final Rate instructionTime;

    /** Entries before this one can be appended with no further check. */
    private long roomEnd;

    private long otherOwnPs;
    private long lastUncertainEnd;
    private long bytesSinceMark;
    private long byteMark;
    private long instructionsAtLastCall;
    private boolean busy;
    private boolean neverWaits;
    private volatile boolean ended;
    private @Nullable PollRun polls;
    private @Nullable TickPace ticks;

    Recorder(World world, RankContext context, Timeline timeline, Rate instructionTime) {
        this.world = world;
        this.context = context;
        this.timeline = timeline;
        this.instructionTime = instructionTime;
    }

    boolean stopped() {
        return ended || world.stopped();
    }

    /** Waits for room for an entry, and returns the sequence that it will have. Call it once before each entry. */
    long reserve() {
        if (timeline.appended() >= roomEnd) {
            makeRoom();
        }
        return timeline.appended();
    }

    private void makeRoom() {
        if (polls != null && polls.unrecordedPs != 0) {
            recordPolls(polls);
        }
        if (stopped()) {
            throw new RankStopped();
        }
        long sequence = timeline.appended();
        int depth = neverWaits ? Integer.MAX_VALUE : world.setup.runAhead();
        long end = timeline.makeRoom(depth);
        if (sequence >= end) {
            awaitConsumed(sequence - depth / 2);
            end = timeline.makeRoom(depth);
        }
        if (end > EventKind.MAX_SEQUENCE) {
            world.hostTrouble.accept(new IllegalStateException("One rank has made 2^39 calls, which is the limit."));
            throw new RankStopped();
        }
        roomEnd = end;
    }

    /** Has the timeline grow rather than wait, for a {@link StandIn}, which waits between steps instead. */
    void neverWait(boolean never) {
        neverWaits = never;
        roomEnd = 0;
    }

    /** Returns how many entries must be consumed before an errand, with so many yet to append, takes its next step. */
    long consumedForNextStep(int unwritten) {
        int depth = Math.clamp(timeline.capacity(), world.setup.standInRunAhead(), world.setup.runAhead());
        int most = Math.max(0, depth - ENTRIES_OF_A_STEP);
        long end = timeline.appended() + unwritten;
        long fitting = end - timeline.consumed() <= most ? 0 : end - Math.min(most, depth / 2);
        if (bytesSinceMark > BYTES_AHEAD && timeline.consumed() >= byteMark) {
            markBytes();
        }
        return bytesSinceMark > BYTES_AHEAD ? Math.max(fitting, byteMark) : fitting;
    }

    /** Appends a reserved entry whose call takes at least {@code leastCostPs}. */
    void append(Call call, int flags, int peer, int messageContext, int tag, int slot, long amount, long leastCostPs) {
        long instructions = context.instructions();
        int header = call.code() | flags;
        if (polls != null) {
            header |= polls.count(call, (flags & Timeline.THEN_WAITS) == 0 && isIdle(instructions));
            polls.onlyPolledSinceAnswer = false;
        }
        noteCall(instructions);
        timeline.append(
                header, context.site(), instructions, ownPs(instructions), peer, messageContext, tag, slot, amount);
        otherOwnPs = Picos.add(otherOwnPs, leastCostPs);
    }

    /** Reserves and appends an entry that has no address. */
    void record(Call call, int slot, long amount, long leastCostPs) {
        reserve();
        append(call, 0, 0, 0, 0, slot, amount, leastCostPs);
    }

    /** Reserves and appends an entry with an attachment. */
    void announce(Call call, Object attachment, long amount) {
        reserve();
        timeline.attach(attachment);
        append(call, 0, 0, 0, 0, Timeline.NO_SLOT, amount, 0);
    }

    /** Appends an entry with a question, and returns when it is answered. */
    void ask(Call call, int flags, Query query, int slot, long amount, long leastCostPs) {
        PollRun run = polls();
        reserve();
        timeline.ask(query);
        append(call, flags | Timeline.ASKS, query.source, query.context, query.tag, slot, amount, leastCostPs);
        awaitAll();
        run.onlyPolledSinceAnswer = true;
        tickSoon();
    }

    boolean onlyPolledSinceAnswer() {
        return polls().onlyPolledSinceAnswer;
    }

    boolean mayPollLocally() {
        return polls().mayGoOnLocally(isIdle(context.instructions()));
    }

    /** Returns when a local poll made now would end if nothing interrupted it, or {@code NEVER} if there can be none. */
    long endOfLocalPollPs() {
        if (!onlyPolledSinceAnswer() || !mayPollLocally()) {
            return Picos.NEVER;
        }
        return Picos.add(leastNowPs(), pollPs());
    }

    /** Charges a poll whose answer the rank knows. A run of them becomes one entry. */
    void pollLocally() {
        PollRun run = polls();
        long instructions = context.instructions();
        run.count(Call.TEST, isIdle(instructions));
        noteCall(instructions);
        otherOwnPs = Picos.add(otherOwnPs, pollPs());
        run.unrecordedPs = Picos.add(run.unrecordedPs, pollPs());
        run.endPs = ownPs(instructions);
        run.site = context.site();
        roomEnd = 0;
    }

    /** Enters a phase or, with no name, leaves one. The entry is not a call, so it does not end a run of idle polls. */
    void markPhase(@Nullable String name) {
        reserve();
        if (name != null) {
            timeline.attach(name);
        }
        long instructions = context.instructions();
        int site = name == null ? 0 : context.site();
        timeline.append(Call.PHASE.code(), site, instructions, ownPs(instructions), 0, 0, 0, 0, name == null ? 0 : 1);
    }

    private PollRun polls() {
        if (polls == null) {
            polls = new PollRun(world.setup.pollsPerMilestone());
        }
        return polls;
    }

    private long pollPs() {
        return world.setup.machine().messaging().pollOverheadPs();
    }

    private void noteCall(long instructions) {
        instructionsAtLastCall = instructions;
        busy = false;
    }

    private void recordPolls(PollRun run) {
        long pollsPs = run.unrecordedPs;
        run.unrecordedPs = 0;
        reserve();
        timeline.append(Call.POLLED.code(), run.site, instructionsAtLastCall, run.endPs - pollsPs, 0, 0, 0, 0, pollsPs);
    }

    private boolean isIdle(long instructions) {
        return !busy && instructions - instructionsAtLastCall <= IDLE_INSTRUCTIONS;
    }

    /** Notes that the last entry may take longer than its least cost. */
    void markUncertain() {
        lastUncertainEnd = timeline.appended();
    }

    /** Counts a payload that is about to be sent, and waits if too many bytes are ahead of virtual time. */
    void throttle(long sizeBytes) {
        bytesSinceMark += sizeBytes;
        if (bytesSinceMark > BYTES_AHEAD && !neverWaits) {
            awaitConsumed(byteMark);
            markBytes();
        }
    }

    private void markBytes() {
        byteMark = timeline.appended();
        bytesSinceMark = 0;
    }

    void compute(long durationPs) {
        otherOwnPs = Picos.add(otherOwnPs, durationPs);
        busy = true;
    }

    /** Returns the rank's virtual time, waiting only for the entries that could have delayed it. */
    long nowPs() {
        if (world.setup.machine().messaging().reception() == Messaging.Reception.INTERRUPT) {
            // Any arrival up to now has taken the processor.
            record(Call.MARK, Timeline.NO_SLOT, 0, 0);
            markUncertain();
        }
        if (lastUncertainEnd != 0) {
            awaitConsumed(lastUncertainEnd);
            lastUncertainEnd = 0;
            tickSoon();
        }
        busy = true;
        return leastNowPs();
    }

    /** Returns a lower bound on the rank's virtual time, without waiting. */
    long leastNowPs() {
        return Picos.add(ownPs(context.instructions()), timeline.delayPs());
    }

    /** Shows the simulator how far a burst has got, if that is due, and returns whether it was. */
    boolean publishProgress() {
        TickPace pace = ticks();
        if (!pace.isDue() && !stopped()) {
            return false;
        }
        makeRoom();
        context.tickAfter(pace.show());
        long instructions = context.instructions();
        long waits = pace.waits() ? 1 : 0;
        timeline.append(Call.PROGRESS.code(), context.site(), instructions, ownPs(instructions), 0, 0, 0, 0, waits);
        timeline.flush();
        return true;
    }

    private void tickSoon() {
        context.tickAfter(ticks().restart());
    }

    private TickPace ticks() {
        if (ticks == null) {
            ticks = new TickPace();
        }
        return ticks;
    }

    /** Marks the entry just appended as the rank's last. */
    void end() {
        ended = true;
        roomEnd = 0;
        timeline.flush();
    }

    /** Waits until every entry has its time. */
    void awaitAll() {
        awaitConsumed(timeline.appended());
    }

    private void awaitConsumed(long count) {
        if (timeline.consumed() >= count) {
            return;
        }
        timeline.wakeAt(count);
        timeline.flush();
        while (timeline.consumed() < count) {
            world.park();
        }
        timeline.stopWaiting();
    }

    private long ownPs(long instructions) {
        return Picos.add(workPs(instructions), otherOwnPs);
    }

    long workPs(long instructions) {
        // Converting the total, not each burst, carries the fraction.
        return context.workPs(instructions, instructionTime);
    }
}
