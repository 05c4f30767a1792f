package dev.elapse.appsim.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thread of one rank: what instrumented code counts on and finds its statics through. The thread owns every field.
 * Others only read {@link #counted} and call {@link #checkSoon}, and a stale value there only delays them.
 */
public final class Strand {
    private static final long INSTRUCTIONS_PER_TICK = 1 << 20;
    private static final long COUNTING = -1;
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
    private long skipped;
    private long frozenAt = COUNTING;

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

    private long tick(long held) {
        if (context != null && context.stopped()) {
            // The budget stays spent, so that a program cannot catch its way on.
            checkSoon();
            throw new RankStopped();
        }
        count += held;
        if (context != null) {
            nextCheck = count + INSTRUCTIONS_PER_TICK;
            floor = counted();
            context.host().tick();
        }
        return 0;
    }

    /** Notes the site of the call into Elapse that follows. */
    public void at(int site) {
        if (context != null) {
            context.site = site;
        }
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
     * @param held instructions that the caller has yet to count. An initialiser may communicate, so it is lent them
     */
    public StaticState initialise(StaticState blank, int id, long held) {
        RankStatics statics = context != null ? context.statics() : RankStatics.ofNoRank(blank);
        count += held;
        try {
            return statics.initialise(this, blank, id);
        } finally {
            floor = counted();
            count -= held;
        }
    }

    long counted() {
        return frozenAt != COUNTING ? frozenAt : Math.max(floor, count - skipped);
    }

    void runUncounted(Runnable work) {
        if (frozenAt != COUNTING) {
            work.run();
            return;
        }
        long start = count;
        frozenAt = counted();
        try {
            work.run();
        } finally {
            skipped += count - start;
            frozenAt = COUNTING;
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
