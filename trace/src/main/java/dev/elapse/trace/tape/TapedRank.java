package dev.elapse.trace.tape;

import dev.elapse.appsim.match.Matchable;
import dev.elapse.appsim.mpi.BufferedSends;
import dev.elapse.appsim.mpi.Communicator;
import dev.elapse.appsim.mpi.Pending;
import dev.elapse.appsim.mpi.collective.Plan;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.reduce.UserOperator;
import dev.elapse.appsim.mpi.request.Activity;
import dev.elapse.appsim.mpi.request.Progress;
import dev.elapse.appsim.mpi.tape.Form;
import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.rank.Request;
import dev.elapse.appsim.runtime.Host;
import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.appsim.runtime.RankStopped;
import dev.elapse.core.machine.Placement;
import dev.elapse.core.time.Picos;
import dev.elapse.trace.tape.Handles.Handle;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stands between a program and its rank, and writes the calls of the rank's main thread on a tape. */
final class TapedRank extends Relay {
    private static final int NOBODY = -1;

    private final Taping taping;
    private final RankContext context;
    private final Logbook log;
    private final Handles handles = new Handles();
    private final Thread main = Thread.currentThread();
    private @Nullable TapedCollectives collectives;

    /** Whether the calls now being made follow from one that is on the tape. */
    private boolean muted;

    private boolean inOperator;
    private boolean justWoken;
    private boolean ended;

    private long turns;
    private long instructionsAtTurn = -1;

    // To tell a rank that answers whoever comes from one that only collects.
    private int lastFound = NOBODY;
    long wildcards;
    long answeredWildcards;

    TapedRank(Taping taping, RankContext context, Logbook log) {
        super((Rank) context.host());
        this.taping = taping;
        this.context = context;
        this.log = log;
    }

    /** Ends the tape, once the rank has ended or as it exits. */
    TapeWriter end() {
        if (!ended) {
            ended = true;
            log.catchUp();
        }
        return log.tape;
    }

    /** Is asked before a message call. One from another thread has no place in the order of the tape. */
    @Override
    public boolean listens() {
        if (!onMain()) {
            taping.meetSecondCaller();
        }
        return writes();
    }

    private boolean writes() {
        return onMain() && !muted && !ended;
    }

    private boolean onMain() {
        return main.equals(Thread.currentThread());
    }

    private <T extends @Nullable Object> T quietly(Supplier<T> call) {
        muted = true;
        try {
            return call.get();
        } finally {
            muted = false;
        }
    }

    private void runQuietly(Runnable call) {
        muted = true;
        try {
            call.run();
        } finally {
            muted = false;
        }
    }

    @Override
    public Request startSend(int destination, int messageContext, int tag, Envelope envelope, boolean synchronous) {
        Request request = real.startSend(destination, messageContext, tag, envelope, synchronous);
        if (!listens()) {
            return request;
        }
        Handle handle = handles.open(request);
        address(log.entry(Op.SEND).put(handle.number), messageContext, destination, tag)
                .put(envelope.sizeBytes())
                .put(synchronous);
        return handle;
    }

    @Override
    public Request startReceive(int messageContext, int source, int tag) {
        Request request = real.startReceive(messageContext, source, tag);
        if (!listens()) {
            return request;
        }
        Handle handle = handles.open(request);
        TapeWriter tape = address(log.entry(Op.POST).put(handle.number), messageContext, source, tag);
        handle.outcomeAt = tape.length();
        tape.putByte(0);
        handle.wildcard = Recording.isWildcard(source, tag);
        handle.wantedSource = source;
        if (handle.wildcard) {
            tape.putBlankInt();
            tape.putBlankInt();
        }
        return handle;
    }

    @Override
    public @Nullable Envelope await(Request request) {
        if (listens()) {
            log.entry(Op.WAIT).put(Handles.numberOf(request));
        }
        if (!onMain()) {
            return real.await(Handles.real(request));
        }
        Envelope received = real.await(handles.close(request));
        if (received != null && request instanceof Handle handle && handle.wildcard) {
            log.tape.patchInt(handle.outcomeAt + 1, received.source());
            log.tape.patchInt(handle.outcomeAt + 1 + Integer.BYTES, received.tag());
            found(handle.wantedSource, received);
        }
        return received;
    }

    @Override
    public void finish(Progress progress, Activity activity) {
        int number = handles.close(activity);
        if (number != Handles.OVER) {
            log.entry(Op.WAIT).put(number);
        }
        runQuietly(() -> progress.finish(this, activity));
    }

    @Override
    public void release(Request request) {
        if (listens()) {
            log.entry(Op.RELEASE).put(Handles.numberOf(request));
        }
        real.release(onMain() ? handles.close(request) : Handles.real(request));
    }

    @Override
    public void adopt(Progress progress, Activity activity) {
        log.entry(Op.ADOPT).put(handles.close(activity));
        progress.adopt(activity);
    }

    @Override
    public int abandon(Progress progress) {
        log.entry(Op.ABANDON);
        return quietly(() -> progress.abandon(this));
    }

    @Override
    public boolean cancel(Request request) {
        boolean cancelled = real.cancel(Handles.real(request));
        if (listens() && request instanceof Handle handle && handle.outcomeAt >= 0) {
            taping.meet(Hazard.OPEN_MATCHES);
            log.entry(Op.CANCEL).put(handle.number).put(cancelled);
            if (cancelled) {
                log.tape.patchByte(handle.outcomeAt, 1);
            }
        }
        return cancelled;
    }

    @Override
    public boolean[] test(Request... requests) {
        return listens()
                ? tested(Handles.numbersOf(requests), () -> real.test(Handles.real(requests)))
                : real.test(Handles.real(requests));
    }

    @Override
    public boolean[] poll(Progress progress, Activity[] activities) {
        return tested(handles.numbersOf(activities), () -> progress.poll(this, activities));
    }

    private boolean[] tested(int[] numbers, Supplier<boolean[]> test) {
        long[] work = log.takeWork();
        boolean[] complete = quietly(test);
        log.polled(work, Op.TEST, numbers, positionsOf(complete));
        return complete;
    }

    @Override
    public boolean[] awaitAny(Request... requests) {
        return listens()
                ? awaited(Handles.numbersOf(requests), Picos.NEVER, () -> real.awaitAny(Handles.real(requests)))
                : real.awaitAny(Handles.real(requests));
    }

    @Override
    public boolean[] awaitAnyFor(long patiencePs, Request... requests) {
        Supplier<boolean[]> wait = () -> real.awaitAnyFor(patiencePs, Handles.real(requests));
        return listens() ? awaited(Handles.numbersOf(requests), patiencePs, wait) : wait.get();
    }

    @Override
    public boolean[] awaitAny(Progress progress, Activity[] activities) {
        return awaited(handles.numbersOf(activities), Picos.NEVER, () -> progress.awaitAny(this, activities));
    }

    private boolean[] awaited(int[] numbers, long patiencePs, Supplier<boolean[]> wait) {
        TapeWriter tape = log.entry(Op.WAIT_ANY).putList(numbers).put(patiencePs == Picos.NEVER ? -1 : patiencePs);
        boolean[] complete = quietly(wait);
        tape.putList(positionsOf(complete));
        return complete;
    }

    @Override
    public Envelope probe(int messageContext, int source, int tag) {
        Supplier<Envelope> probe = () -> real.probe(messageContext, source, tag);
        return listens() ? probed(messageContext, source, tag, probe) : probe.get();
    }

    @Override
    public Envelope probe(Progress progress, int messageContext, int source, int tag) {
        return probed(messageContext, source, tag, () -> progress.probe(this, messageContext, source, tag));
    }

    private Envelope probed(int messageContext, int source, int tag, Supplier<Envelope> probe) {
        TapeWriter tape = address(log.entry(Op.PROBE), messageContext, source, tag);
        Envelope found = quietly(probe);
        tape.put(found.source()).put(found.tag());
        found(source, found);
        return found;
    }

    @Override
    public @Nullable Envelope probeNow(int messageContext, int source, int tag) {
        Supplier<@Nullable Envelope> probe = () -> real.probeNow(messageContext, source, tag);
        return listens() ? probedNow(messageContext, source, tag, probe) : probe.get();
    }

    @Override
    public @Nullable Envelope probeNow(Progress progress, int messageContext, int source, int tag) {
        return probedNow(messageContext, source, tag, () -> progress.probeNow(this, messageContext, source, tag));
    }

    private @Nullable Envelope probedNow(int messageContext, int source, int tag, Supplier<@Nullable Envelope> probe) {
        long[] work = log.takeWork();
        Envelope found = this.<@Nullable Envelope>quietly(probe);
        int[] answer = found == null ? new int[0] : new int[] {found.source(), found.tag()};
        log.polled(work, Op.PROBE_NOW, new int[] {messageContext, source, tag}, answer);
        if (found != null) {
            found(source, found);
        }
        return found;
    }

    @Override
    public Envelope receiveIdly(int messageContext, int source, int tag) {
        log.entry(Op.IDLE).put(messageContext).put(source).put(tag);
        Envelope received = real.receiveIdly(messageContext, source, tag);
        log.entry(Op.WOKEN).put(received.source());
        justWoken = true;
        return received;
    }

    @Override
    public void send(
            BufferedSends buffer, int destination, int messageContext, int tag, Envelope message, long roomBytes) {
        address(log.entry(Op.BUFFERED_SEND), messageContext, destination, tag)
                .put(message.sizeBytes())
                .put(roomBytes)
                .put(buffer.capacityBytes());
        runQuietly(() -> buffer.send(destination, messageContext, tag, message, roomBytes));
    }

    @Override
    public void flush(BufferedSends buffer) {
        log.entry(Op.FLUSH_BUFFER);
        runQuietly(buffer::flush);
    }

    @Override
    public void run(Plan plan, Communicator comm, Form form) {
        collectives().begin(comm, form, context.site());
        lastFound = NOBODY;
        runQuietly(plan::run);
        log.tape.put(Op.COLLECTIVE);
        collectives().end(comm, form);
    }

    @Override
    public Pending start(Plan plan, Communicator comm, Form form) {
        collectives().begin(comm, form, context.site());
        Pending pending = quietly(plan::start);
        log.tape.put(Op.START_COLLECTIVE).put(handles.open(Objects.requireNonNull(pending.activity())));
        collectives().end(comm, form);
        return pending;
    }

    @Override
    public void apply(UserOperator operator, Region in, Region inOut) {
        if (!onMain() || !muted || inOperator) {
            operator.body().apply(in, inOut);
            return;
        }
        long[] earlier = log.takeWork();
        inOperator = true;
        try {
            operator.body().apply(in, inOut);
            collectives().applied(operator, in.length(), log.takeWork());
        } finally {
            inOperator = false;
            log.putBack(earlier);
        }
    }

    @Override
    public void serialized(Region region, long sizeBytes) {
        if (onMain() && muted) {
            collectives().serialized(region, sizeBytes);
        }
    }

    @Override
    public void compute(long durationPs) {
        if (onMain() && (!muted || inOperator)) {
            log.computed(durationPs);
        }
        real.compute(durationPs);
    }

    @Override
    public void charge(long instructions) {
        if (onMain() && muted && !inOperator) {
            log.discount(instructions);
        }
        real.charge(instructions);
    }

    @Override
    public void sleep(long durationPs) {
        if (writes() && justWoken) {
            log.entry(Op.SPAWNED);
            justWoken = false;
        } else if (writes()) {
            log.entry(Op.SLEEP).put(durationPs);
        }
        real.sleep(durationPs);
    }

    @Override
    public long nowPs() {
        if (writes()) {
            log.entry(Op.CLOCK);
        }
        return real.nowPs();
    }

    @Override
    public void enterPhase(String name) {
        if (writes()) {
            log.entry(Op.ENTER_PHASE).put(name);
        }
        real.enterPhase(name);
    }

    @Override
    public void leavePhase() {
        if (writes()) {
            log.entry(Op.LEAVE_PHASE);
        }
        real.leavePhase();
    }

    boolean usedFiles() {
        return turns > 0;
    }

    @Override
    public void takeTurn() {
        turns++;
        instructionsAtTurn = context.instructions();
        real.takeTurn();
    }

    @Override
    public void warn(String warning) {
        // A turn that is taken only to give a warning opens no file.
        if (onMain() && instructionsAtTurn == context.instructions()) {
            turns--;
            instructionsAtTurn = -1;
        }
        real.warn(warning);
    }

    @Override
    public Placement placement() {
        // Before the program's first call, it is the loader that asks.
        if (writes() && context.site() != 0) {
            taping.meet(Hazard.ASKS_FOR_NODE);
        }
        return real.placement();
    }

    @Override
    public RankStopped exit(int status) {
        if (onMain()) {
            end();
        }
        return real.exit(status);
    }

    @Override
    public Host shared() {
        taping.meet(Hazard.THREADS);
        real = (Rank) real.shared();
        return this;
    }

    private TapedCollectives collectives() {
        if (collectives == null) {
            collectives = new TapedCollectives(taping, log);
        }
        return collectives;
    }

    private TapeWriter address(TapeWriter tape, int messageContext, int peer, int tag) {
        answeredWildcards += lastFound != NOBODY && peer == lastFound ? 1 : 0;
        lastFound = NOBODY;
        if (Recording.isWildcard(peer, tag)) {
            taping.meet(Hazard.OPEN_MATCHES);
        }
        return tape.put(messageContext).put(peer).put(tag);
    }

    private void found(int wantedSource, Envelope message) {
        if (wantedSource == Matchable.ANY && message.source() < size()) {
            wildcards++;
            lastFound = message.source();
        }
    }

    private static int[] positionsOf(boolean[] flags) {
        return IntStream.range(0, flags.length).filter(i -> flags[i]).toArray();
    }
}
