package dev.elapse.appsim.rank;

import dev.elapse.appsim.runtime.Host;
import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.appsim.runtime.RankStopped;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Placement;
import dev.elapse.core.time.Picos;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A rank whose program has threads of its own. They share its one processor and timeline, so they call in turn.
 *
 * <p>A thread that waits for a message must not keep the others from sending, so it waits in slices of virtual time and
 * lets them in between. A wait that ends within a slice is timed exactly as an unsliced one.
 */
final class SharedRank implements Rank {
    private static final long FIRST_SLICE_PS = 1_000_000;
    private static final long LONGEST_SLICE_PS = 1_000_000_000;

    /** Real time to leave to threads that are at work. Their instructions move the clock; waiting should not. */
    private static final long PAUSE_NANOS = 100_000;

    private final RunningRank rank;
    private final RankContext context;
    private final ReentrantLock lock = new ReentrantLock(true);

    SharedRank(RunningRank rank, RankContext context) {
        this.context = context;
        this.rank = rank;
    }

    <T extends @Nullable Object> T exclusively(Supplier<T> call) {
        lock.lock();
        try {
            return call.get();
        } finally {
            lock.unlock();
        }
    }

    private void runExclusively(Runnable call) {
        lock.lock();
        try {
            call.run();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public boolean[] awaitAny(Request... requests) {
        for (long slicePs = FIRST_SLICE_PS; ; slicePs = nextSlicePs(slicePs)) {
            boolean[] complete = awaitAnyFor(context.alone() ? Picos.NEVER : slicePs, requests);
            for (boolean one : complete) {
                if (one) {
                    return complete;
                }
            }
        }
    }

    private long nextSlicePs(long slicePs) {
        if (context.ended()) {
            throw new RankStopped();
        }
        if (context.othersAreRunning()) {
            LockSupport.parkNanos(PAUSE_NANOS);
            return FIRST_SLICE_PS;
        }
        return Math.min(2 * slicePs, LONGEST_SLICE_PS);
    }

    @Override
    public @Nullable Envelope await(Request request) {
        if (request.kind != Request.Kind.DONE && !context.alone()) {
            awaitAny(request);
        }
        return this.<@Nullable Envelope>exclusively(() -> rank.await(request));
    }

    @Override
    public boolean[] awaitAnyFor(long patiencePs, Request... requests) {
        return exclusively(() -> rank.awaitAnyFor(patiencePs, requests));
    }

    @Override
    public Envelope receiveIdly(int messageContext, int source, int tag) {
        return exclusively(() -> rank.receiveIdly(messageContext, source, tag));
    }

    @Override
    public Envelope probe(int messageContext, int source, int tag) {
        for (long slicePs = FIRST_SLICE_PS; !context.alone(); slicePs = nextSlicePs(slicePs)) {
            Envelope found = probeNow(messageContext, source, tag);
            if (found != null) {
                return found;
            }
            sleep(slicePs);
        }
        return exclusively(() -> rank.probe(messageContext, source, tag));
    }

    @Override
    public @Nullable Envelope probeNow(int messageContext, int source, int tag) {
        return this.<@Nullable Envelope>exclusively(() -> rank.probeNow(messageContext, source, tag));
    }

    @Override
    public Request startSend(int destination, int messageContext, int tag, Envelope envelope, boolean synchronous) {
        return exclusively(() -> rank.startSend(destination, messageContext, tag, envelope, synchronous));
    }

    @Override
    public Request startReceive(int messageContext, int source, int tag) {
        return exclusively(() -> rank.startReceive(messageContext, source, tag));
    }

    @Override
    public void release(Request request) {
        runExclusively(() -> rank.release(request));
    }

    @Override
    public boolean[] test(Request... requests) {
        return exclusively(() -> rank.test(requests));
    }

    @Override
    public boolean cancel(Request request) {
        return exclusively(() -> rank.cancel(request));
    }

    @Override
    public void compute(long durationPs) {
        runExclusively(() -> rank.compute(durationPs));
    }

    @Override
    public void charge(long instructions) {
        runExclusively(() -> rank.charge(instructions));
    }

    @Override
    public RankStopped fail(String problem) {
        return exclusively(() -> rank.fail(problem));
    }

    @Override
    public RankStopped exit(int status) {
        return exclusively(() -> rank.exit(status));
    }

    @Override
    public long nowPs() {
        return exclusively(rank::nowPs);
    }

    @Override
    public void sleep(long durationPs) {
        runExclusively(() -> rank.sleep(durationPs));
    }

    @Override
    public void takeTurn() {
        runExclusively(rank::takeTurn);
    }

    @Override
    public void tick() {
        runExclusively(rank::tick);
    }

    @Override
    public void print(boolean error, String text) {
        runExclusively(() -> rank.print(error, text));
    }

    /** Phases nest only within one thread, so the main thread's are the rank's. */
    @Override
    public void enterPhase(String name) {
        if (Thread.currentThread().equals(rank.thread())) {
            runExclusively(() -> rank.enterPhase(name));
        }
    }

    @Override
    public void leavePhase() {
        if (Thread.currentThread().equals(rank.thread())) {
            runExclusively(rank::leavePhase);
        }
    }

    @Override
    public void warn(String warning) {
        rank.warn(warning);
    }

    @Override
    public boolean stopped() {
        return rank.stopped();
    }

    @Override
    public Host shared() {
        return this;
    }

    @Override
    public int id() {
        return rank.id();
    }

    @Override
    public int size() {
        return rank.size();
    }

    @Override
    public Machine machine() {
        return rank.machine();
    }

    @Override
    public Placement placement() {
        return rank.placement();
    }

    @Override
    public @Nullable Object session() {
        return rank.session();
    }

    @Override
    public void session(Object session) {
        rank.session(session);
    }
}
