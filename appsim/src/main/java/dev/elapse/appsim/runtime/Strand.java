package dev.elapse.appsim.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thread of one rank: what instrumented code counts on and finds its statics through. The thread owns every field.
 * Others only read {@link #counted} and call {@link #checkSoon}, and a stale value there only delays them.
 */
public final class Strand {
    private static final long INSTRUCTIONS_PER_TICK = 1 << 20;
    private static final @Nullable StaticState[] NONE = {};

    /** The truth on which rank a thread works for. A thread that a rank creates works for the same rank. */
    private static final InheritableThreadLocal<@Nullable Strand> BOUND = new InheritableThreadLocal<>() {
        @Override
        protected @Nullable Strand childValue(@Nullable Strand parent) {
            if (parent != null && parent.context != null) {
                parent.context.threads();
            }
            return parent;
        }
    };

    /**
     * A cache of {@link #BOUND} by thread id. Its loads are plain and its address is constant, so the JIT can lift a
     * look-up out of a loop, which it never does with a thread local.
     */
    private static final @Nullable Strand[] RECENT = new Strand[1 << 16];

    /** Always 1, which the JIT must not know. */
    @SuppressWarnings("FieldCanBeFinal")
    private static float one = 1;

    final Thread thread;

    /** Null on a thread that works for no rank, such as one that prints a program's exception after the run. */
    final @Nullable RankContext context;

    private long count;
    private long nextCheck = INSTRUCTIONS_PER_TICK;
    private int usesToSample = Remarks.USES_PER_SAMPLE;
    private @Nullable Seldom seldom;

    /** The part of the count that is each timed method's: see {@link Accounts}. */
    long[] accounts = Accounts.NONE;

    /** The most that has been reported. The count itself dips while a loan or an advance is paid back. */
    private long floor;

    private @Nullable StaticState[] ready = NONE;

    Strand(Thread thread, @Nullable RankContext context) {
        this.thread = thread;
        this.context = context;
    }

    public static Strand current() {
        Thread thread = Thread.currentThread();
        Strand strand = RECENT[slot(thread)];
        return strand != null && strand.thread == thread ? strand : find();
    }

    private static int slot(Thread thread) {
        return (int) thread.threadId() & (RECENT.length - 1);
    }

    private static Strand find() {
        Thread thread = Thread.currentThread();
        Strand strand = BOUND.get();
        if (strand == null || strand.context == null) {
            return new Strand(thread, null);
        }
        if (strand.thread != thread) {
            strand = strand.context.threads().adopt(thread);
            BOUND.set(strand);
        }
        if (strand.context != null && !strand.context.ended()) {
            RECENT[slot(thread)] = strand;
        }
        return strand;
    }

    void bind() {
        BOUND.set(this);
        RECENT[slot(thread)] = this;
    }

    void unbind() {
        BOUND.remove();
        ready = NONE;
        if (seldom != null) {
            seldom.release();
        }
        forget();
    }

    /** Leaves the cache, which would otherwise keep the rank and its classes alive. */
    void forget() {
        if (RECENT[slot(thread)] == this) {
            RECENT[slot(thread)] = null;
        }
    }

    /** Counts instructions. */
    public void add(int instructions) {
        count += instructions;
    }

    /** Counts instructions. */
    public void add(long instructions) {
        count += instructions;
    }

    /** Counts instructions, and ticks if the budget is spent. */
    public void check(long instructions) {
        count += instructions;
        if (count >= nextCheck) {
            tick(0);
        }
    }

    /** As {@link #check}, for a method whose caller paid in advance. Its shortest path then touches no memory. */
    public void settle(long instructions) {
        if (instructions != 0) {
            check(instructions);
        }
    }

    /** Ticks if the instructions that a method still holds would spend the budget. Returns what it holds then. */
    public long poll(long held) {
        return count + held < nextCheck ? held : tick(held);
    }

    boolean affords(long held) {
        return count + held < nextCheck;
    }

    long tick(long held) {
        if (context != null && context.stopped()) {
            // The budget stays spent, so that a program cannot catch its way on.
            checkSoon();
            throw new RankStopped();
        }
        count += held;
        if (context != null) {
            nextCheck = count + INSTRUCTIONS_PER_TICK;
            floor = counted();
            boolean timing = pause();
            context.host().tick();
            resume(timing);
        }
        return 0;
    }

    /** Notes the site of the call into Elapse that follows. */
    public void at(int site) {
        if (context != null) {
            context.site = site;
        }
    }

    /** Stops the rank's {@link Stopwatch}, if it has one and this is its thread. Returns whether it was running. */
    public boolean pause() {
        return context != null && meter() instanceof Stopwatch watch && watch.stop(context.instructionsOfMain());
    }

    /** Undoes a {@link #pause}, given what that returned. */
    public void resume(boolean wasRunning) {
        if (wasRunning && context != null && meter() instanceof Stopwatch watch && !isFrozen()) {
            watch.start(context.instructionsOfMain());
        }
    }

    /** Notes uses of a method that is worth one of the {@link Remarks} if they are many. */
    public void remark(String method, int uses) {
        usesToSample -= uses;
        if (usesToSample <= 0) {
            sample(method);
        }
    }

    private void sample(String method) {
        int samples = 1 + -usesToSample / Remarks.USES_PER_SAMPLE;
        usesToSample += samples * Remarks.USES_PER_SAMPLE;
        // Uncounted work takes no time anyway, but is as slow to simulate.
        if (context != null && (!isFrozen() || method.startsWith(Remarks.TOO_LONG))) {
            context.remarks().add(method, samples);
        }
    }

    /** Gives a rank's main thread a meter, before its program starts. */
    public void use(Meter meter) {
        seldom().meter = meter;
    }

    @Nullable
    Meter meter() {
        return seldom == null ? null : seldom.meter;
    }

    @Nullable
    Remarks remarks() {
        return seldom == null ? null : seldom.remarks;
    }

    Seldom seldom() {
        if (seldom == null) {
            seldom = new Seldom();
        }
        return seldom;
    }

    /** Returns a number that is not NaN, unchanged, in such a way that the JIT cannot take it for a constant. */
    public static double opaque(double constant) {
        return constant * one;
    }

    /** As {@link #opaque(double)}. */
    public static float opaque(float constant) {
        return constant * one;
    }

    /** Starts each handler that could catch {@link RankStopped}. */
    public static void rethrowStop(Throwable caught) {
        if (caught instanceof RankStopped stopped) {
            throw stopped;
        }
    }

    /** Returns a class's statics if this thread may use them without initialising the class. */
    public @Nullable StaticState ready(int id) {
        @Nullable StaticState[] states = ready;
        return id >= 0 && id < states.length ? states[id] : null;
    }

    void ready(int id, @Nullable StaticState state) {
        if (id >= ready.length) {
            ready = Arrays.copyOf(ready, Math.max(id + 2, 2 * ready.length));
        }
        ready[id] = state;
    }

    /**
     * Returns a class's statics, and initialises the class if this rank has not.
     *
     * @param loan instructions that the caller has yet to count. An initialiser may communicate, so it is lent them
     */
    public StaticState initialise(StaticState blank, int id, long loan) {
        RankStatics statics = context != null ? context.statics() : RankStatics.ofNoRank(blank);
        lend(loan, 1);
        try {
            return statics.initialise(this, blank, id);
        } finally {
            floor = counted();
            lend(loan, -1);
        }
    }

    private void lend(long loan, int sign) {
        int account = Accounts.lenderOf(loan);
        long held = sign * (loan - ((long) account << Accounts.LOAN_SHIFT));
        count += held;
        if (account != 0) {
            Accounts.credit(this, held, account);
        }
    }

    private boolean isFrozen() {
        return seldom != null && seldom.isFrozen();
    }

    long counted() {
        Seldom rare = seldom;
        if (rare == null) {
            return Math.max(floor, count);
        }
        return rare.isFrozen() ? rare.frozenAt : Math.max(floor, count - rare.skipped);
    }

    /** Adds this thread's instructions to sums by account. The floor is left out, since it is in no account. */
    void addAccountsTo(long[] sums) {
        Seldom rare = seldom;
        long[] frozen = rare == null ? null : rare.frozenAccounts;
        if (rare != null && frozen != null) {
            Accounts.addTo(sums, rare.frozenAt, frozen);
        } else {
            Accounts.addTo(sums, rare == null ? count : count - rare.skipped, accounts);
        }
    }

    void runUncounted(Runnable work) {
        if (isFrozen()) {
            work.run();
            return;
        }
        boolean timing = pause();
        Seldom rare = seldom();
        long start = count;
        long[] before = accounts;
        rare.frozenAt = counted();
        rare.frozenAccounts = before;
        accounts = Accounts.NONE;
        try {
            work.run();
        } finally {
            rare.skipped += count - start;
            accounts = before;
            rare.frozenAccounts = null;
            resume(timing);
        }
    }

    void checkAfter(long instructions) {
        if (instructions < nextCheck - count) {
            nextCheck = count + instructions;
        }
    }

    void checkSoon() {
        nextCheck = 0;
    }
}
