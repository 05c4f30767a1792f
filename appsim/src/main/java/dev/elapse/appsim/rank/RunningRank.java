package dev.elapse.appsim.rank;

import static dev.elapse.appsim.timeline.Timeline.NO_SLOT;

import dev.elapse.appsim.runtime.Host;
import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.appsim.runtime.RankStopped;
import dev.elapse.appsim.timeline.Call;
import dev.elapse.appsim.timeline.Failure;
import dev.elapse.appsim.timeline.Timeline;
import dev.elapse.core.event.Notice;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Messaging;
import dev.elapse.core.machine.Placement;
import dev.elapse.core.time.Picos;
import dev.elapse.core.time.Rate;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/** A rank and its virtual thread. One thread at a time may call it; see {@link SharedRank}. */
final class RunningRank implements Rank, Runnable {
    /** Closing it does nothing, so all ranks can share it. */
    private static final InputStream NO_INPUT = new ByteArrayInputStream(new byte[0]);

    final World world;
    final Timeline timeline;
    final Mailbox mailbox;
    final Recorder recorder;

    /** Runs tasks on the partition's worker. */
    final Executor worker;

    private final int id;
    private final Messaging costs;
    private final PayloadMatcher matcher = new PayloadMatcher();
    private final RankContext context;
    private final Thread thread;
    private @Nullable Inquiries inquiries;
    private @Nullable Object session;
    private @Nullable SharedRank shared;
    private boolean keepsErrands;

    RunningRank(World world, int id, Timeline timeline, ThreadFactory threads, Executor worker) {
        this.world = world;
        this.worker = worker;
        this.id = id;
        this.costs = world.setup.machine().messaging();
        this.timeline = timeline;
        this.mailbox = world.mailbox(id);
        InputStream input = id == 0 ? world.setup.input() : NO_INPUT;
        this.context = new RankContext(this, world.setup.seed(), input);
        Rate instructionTime = machine().cpu().instructionTimeOn(world.placement.nodeOf(id));
        this.recorder = world.witness != null || machine().noise().slowsProcessors()
                ? NoisyRecorder.of(world, id, context, timeline, instructionTime)
                : new Recorder(world, context, timeline, instructionTime);
        this.thread = threads.newThread(this);
    }

    void start() {
        thread.start();
    }

    Thread thread() {
        return thread;
    }

    /** Wakes the rank so that it sees that the run is over. */
    void interrupt() {
        context.stopOwnThreads();
        if (thread.isAlive()) {
            thread.interrupt();
        }
    }

    @Override
    public void run() {
        try {
            Failure failure = runProgram();
            if (!stopped()) {
                if (shared == null) {
                    end(failure);
                } else {
                    shared.exclusively(() -> end(failure));
                }
            }
        } catch (RankStopped e) {
            // The run ended while the last entry waited for room.
        } catch (RuntimeException | Error e) {
            world.hostTrouble.accept(e);
        }
        if (shared == null) {
            // In a large run, others are only starting and can use the memory.
            mailbox.forgetOwner();
            timeline.forgetOwner();
            world.forget(id);
        }
    }

    private @Nullable Failure runProgram() {
        try {
            if (world.prelude != null) {
                world.prelude.accept(world.setup.program(), context);
            }
            context.run(world.setup.program());
            return null;
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Throwable e) {
            if (stopped()) {
                return null;
            }
            Failure failure = Failures.thrown(e, world.setup.program());
            if (e instanceof StackOverflowError) {
                world.overflowed(new Notice.Failed(recorder.leastNowPs(), 0, id, failure.account(), e));
            }
            return failure;
        }
    }

    private RankStopped end(@Nullable Failure failure) {
        if (failure == null) {
            String warning = session instanceof Unfinished open ? open.warningAtEnd() : null;
            if (warning != null) {
                // Only a rank that gets here in virtual time may warn.
                recorder.awaitAll();
                warn(warning);
            }
            recorder.record(Call.FINISH, NO_SLOT, 0, 0);
        } else {
            recorder.announce(Call.FAIL, failure, 0);
        }
        recorder.end();
        return new RankStopped();
    }

    @Override
    public RankStopped exit(int status) {
        return status == 0 ? end(null) : fail("The program exited with status " + status + ".");
    }

    @Override
    public RankStopped fail(String problem) {
        context.flushOutput();
        return end(Failures.inCall(problem, context.site(), world.setup.program()));
    }

    @Override
    public Request startSend(int destination, int messageContext, int tag, Envelope envelope, boolean synchronous) {
        if (!synchronous && isEager(envelope)) {
            send(destination, messageContext, tag, envelope, 0, NO_SLOT, 0);
            return Request.SENT;
        }
        Request request = matcher.openSend(envelope);
        envelope.heldSender = mailbox;
        int flags = Timeline.RENDEZVOUS | (synchronous ? Timeline.SYNCHRONOUS : 0);
        send(destination, messageContext, tag, envelope, flags, request.slot, 0);
        return request;
    }

    private boolean isEager(Envelope envelope) {
        return envelope.sizeBytes() <= costs.eagerLimitBytes() || envelope.skipsRendezvous();
    }

    private void send(
            int destination, int messageContext, int tag, Envelope envelope, int flags, int slot, long waitPs) {
        long sizeBytes = envelope.sizeBytes();
        recorder.throttle(sizeBytes);
        envelope.stamp(messageContext, id, tag, recorder.reserve());
        // The payload goes first, so that it is there by the time the simulator can tell anyone of the message.
        world.post(destination, envelope);
        long leastCostPs = Picos.add(costs.sendPs(sizeBytes), waitPs);
        recorder.append(Call.SEND, flags, destination, messageContext, tag, slot, sizeBytes, leastCostPs);
    }

    @Override
    public Request startReceive(int messageContext, int source, int tag) {
        Request request = openReceive(messageContext, source, tag);
        recordPost(request, messageContext, source, tag);
        return request;
    }

    private void recordPost(Request receive, int messageContext, int source, int tag) {
        int flags = receive.needsTheSimulator() ? Timeline.DEFERRED : 0;
        recorder.append(Call.POST, flags, source, messageContext, tag, receive.slot, 0, 0);
    }

    /** Opens a receive, and reserves its entry. */
    private Request openReceive(int messageContext, int source, int tag) {
        long sequence = recorder.reserve();
        Request claimed = inquiries == null ? null : inquiries.claimArrival(messageContext, source, tag);
        return claimed == null ? matcher.openReceive(messageContext, source, tag, sequence) : claimed;
    }

    @Override
    public @Nullable Envelope await(Request request) {
        if (request.kind == Request.Kind.DONE) {
            return null;
        }
        if (request.kind == Request.Kind.RENDEZVOUS_SEND) {
            recorder.record(Call.WAIT, request.slot, 0, 0);
            recorder.markUncertain();
            awaitMatch(Objects.requireNonNull(request.envelope));
            matcher.close(request);
            request.envelope = null;
            return null;
        }
        recordWait(request);
        return takePayload(request);
    }

    @Override
    public void carryOut(Errand errand) {
        for (Request request; (request = errand.awaited()) != null; ) {
            if (request.kind == Request.Kind.DIRECT_RECEIVE
                    && !keepsErrands
                    && (!hasPayload(request) || timeline.consumed() < recorder.consumedForNextStep(1))) {
                recordWait(request);
                StandIn.handOver(this, errand);
            } else {
                errand.resume(this, await(request));
            }
        }
    }

    @Override
    public void keepErrands() {
        keepsErrands = true;
    }

    void recordWait(Request receive) {
        if (receive.needsTheSimulator()) {
            inquiries().await(receive, 0);
        } else {
            recorder.record(Call.WAIT, receive.slot, 0, costs.receiveOverheadPs());
            recorder.markUncertain();
        }
    }

    /** Returns whether the wait for a receive can share the entry before it. Under interrupts it needs its own turn. */
    private boolean canShareEntry(Request receive) {
        return !receive.needsTheSimulator() && costs.reception() == Messaging.Reception.OFFLOAD;
    }

    @Override
    public Envelope receive(int messageContext, int source, int tag) {
        Request in = openReceive(messageContext, source, tag);
        if (canShareEntry(in)) {
            long waitPs = costs.receiveOverheadPs();
            recorder.append(Call.POST, Timeline.THEN_WAITS, source, messageContext, tag, in.slot, 0, waitPs);
            recorder.markUncertain();
        } else {
            recordPost(in, messageContext, source, tag);
            recordWait(in);
        }
        return takeUnshared(in);
    }

    @Override
    public Envelope exchange(
            int messageContext, int destination, int sendTag, Envelope envelope, int source, int receiveTag) {
        Request in = startReceive(messageContext, source, receiveTag);
        if (!canShareEntry(in) || !isEager(envelope)) {
            Request out = startSend(destination, messageContext, sendTag, envelope, false);
            recordWait(in);
            Envelope received = takeUnshared(in);
            await(out);
            return received;
        }
        send(destination, messageContext, sendTag, envelope, Timeline.THEN_WAITS, in.slot, costs.receiveOverheadPs());
        recorder.markUncertain();
        return takeUnshared(in);
    }

    /** Completes a receive that no caller has seen, and that can thus be used again. */
    Envelope takeUnshared(Request receive) {
        Envelope received = takePayload(receive);
        matcher.recycle(receive);
        return received;
    }

    @Override
    public Envelope receiveIdly(int messageContext, int source, int tag) {
        Request request = startReceive(messageContext, source, tag);
        inquiries().await(request, Timeline.IDLY);
        return takePayload(request);
    }

    boolean hasPayload(Request receive) {
        if (receive.envelope == null) {
            mailbox.collect(matcher);
        }
        return receive.envelope != null;
    }

    /** Closes a receive whose wait has been recorded, once its payload is there. */
    private Envelope takePayload(Request receive) {
        if (receive.envelope == null) {
            mailbox.collect(matcher);
        }
        while (receive.envelope == null) {
            awaitMail(receive.source());
        }
        Envelope envelope = receive.envelope;
        receive.envelope = null;
        matcher.close(receive);
        return envelope;
    }

    /** Holds a sender until either the receiver's thread or the simulator has matched it, so it passes no deadlock. */
    private void awaitMatch(Envelope envelope) {
        long end = timeline.appended();
        timeline.wakeAt(end);
        timeline.flush();
        while (true) {
            boolean empty = mailbox.expect(Mailbox.HELD_SENDERS);
            if (envelope.heldSender == null || timeline.consumed() >= end) {
                break;
            }
            if (empty) {
                world.park();
            }
            mailbox.collect(matcher);
        }
        mailbox.stopExpecting();
        timeline.stopWaiting();
    }

    private void awaitMail(int source) {
        timeline.flush();
        if (mailbox.expect(source)) {
            world.park();
        }
        mailbox.stopExpecting();
        mailbox.collect(matcher);
    }

    @Override
    public void release(Request request) {
        if (request.kind != Request.Kind.DONE) {
            recorder.record(Call.RELEASE, request.slot, 0, 0);
            // A receive keeps its slot: it has yet to take its message, and a cancel may still change which.
            if (request.kind == Request.Kind.RENDEZVOUS_SEND) {
                matcher.close(request);
            }
        }
    }

    @Override
    public boolean[] test(Request... requests) {
        return inquiries().test(requests);
    }

    @Override
    public boolean[] awaitAny(Request... requests) {
        return awaitAnyFor(Picos.NEVER, requests);
    }

    @Override
    public boolean[] awaitAnyFor(long patiencePs, Request... requests) {
        return inquiries().awaitAny(requests, patiencePs);
    }

    @Override
    public @Nullable Envelope probeNow(int messageContext, int source, int tag) {
        return inquiries().probeNow(messageContext, source, tag);
    }

    @Override
    public Envelope probe(int messageContext, int source, int tag) {
        Envelope found = null;
        if (matcher.dependsOnTiming(messageContext, source, tag)) {
            found = inquiries().knownArrival(messageContext, source, tag);
            if (found == null) {
                return Objects.requireNonNull(inquiries().askProbe(Call.PROBE, messageContext, source, tag));
            }
        }
        recorder.reserve();
        recorder.append(Call.PROBE, 0, source, messageContext, tag, NO_SLOT, 0, costs.pollOverheadPs());
        recorder.markUncertain();
        mailbox.collect(matcher);
        while (found == null) {
            found = matcher.peek(messageContext, source, tag);
            if (found == null) {
                awaitMail(source);
            }
        }
        return found;
    }

    @Override
    public boolean cancel(Request request) {
        return request.kind != Request.Kind.DONE
                && request.kind != Request.Kind.RENDEZVOUS_SEND
                && inquiries().cancel(request);
    }

    private Inquiries inquiries() {
        if (inquiries == null) {
            inquiries = new Inquiries(recorder, mailbox, matcher, costs);
        }
        return inquiries;
    }

    @Override
    public long nowPs() {
        return recorder.nowPs();
    }

    @Override
    public void sleep(long durationPs) {
        recorder.record(Call.SLEEP, NO_SLOT, durationPs, durationPs);
    }

    @Override
    public void takeTurn() {
        recorder.record(Call.TURN, NO_SLOT, 0, 0);
        recorder.awaitAll();
    }

    @Override
    @SuppressWarnings("ThreadPriorityCheck") // Virtual threads are not preempted, so only a yield frees the core.
    public void tick() {
        // A posted receive may free a held sender.
        mailbox.collect(matcher);
        if (recorder.publishProgress()) {
            Thread.yield();
        }
    }

    @Override
    public void print(boolean error, String text) {
        recorder.throttle(text.length());
        recorder.announce(Call.PRINT, text, error ? 1 : 0);
        timeline.flush();
    }

    @Override
    public void compute(long durationPs) {
        recorder.compute(durationPs);
    }

    @Override
    public void charge(long instructions) {
        context.charge(instructions);
    }

    @Override
    public void enterPhase(String name) {
        if (world.observed) {
            recorder.markPhase(name);
        }
    }

    @Override
    public void leavePhase() {
        if (world.observed && !stopped()) {
            recorder.markPhase(null);
        }
    }

    @Override
    public void warn(String warning) {
        world.warn(warning);
    }

    @Override
    public boolean stopped() {
        return recorder.stopped();
    }

    @Override
    public synchronized Host shared() {
        if (shared == null) {
            shared = new SharedRank(this, context);
        }
        return shared;
    }

    @Override
    public int id() {
        return id;
    }

    @Override
    public int size() {
        return world.setup.ranks();
    }

    @Override
    public Machine machine() {
        return world.setup.machine();
    }

    @Override
    public Placement placement() {
        return world.placement;
    }

    @Override
    public @Nullable Object session() {
        return session;
    }

    @Override
    public void session(Object session) {
        this.session = session;
    }
}
