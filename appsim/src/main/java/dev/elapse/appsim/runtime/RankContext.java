package dev.elapse.appsim.runtime;

import dev.elapse.core.time.Rate;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The state that instrumented code keeps for one rank. Its parts are made on first use, under this object's lock,
 * because most ranks of a large run need few of them. The rank's main thread owns the rest until it creates a thread.
 */
public final class RankContext {
    private final long seed;
    private final InputStream input;
    private Host host;
    private long charged;
    int site;

    private @Nullable Strand main;
    private boolean running;
    private volatile boolean ended;

    private @Nullable RankStatics statics;
    private @Nullable Console console;
    private @Nullable Chance chance;
    private @Nullable RankLocks locks;
    private @Nullable ExitHandlers exitHandlers;
    private volatile @Nullable OwnThreads threads;

    /** Creates a rank's context. Its random numbers follow from {@code seed} and the rank's number. */
    public RankContext(Host host, long seed, InputStream input) {
        this.host = host;
        this.seed = seed;
        this.input = input;
    }

    /** Returns the context of the rank that the calling thread works for. */
    public static RankContext current() {
        RankContext context = Strand.current().context;
        if (context == null) {
            throw new IllegalStateException("This code must run under Elapse: use `elapse run` or Simulation.");
        }
        return context;
    }

    /**
     * Runs the program on the calling thread, as this rank. It returns as a JVM would exit: after the program's other
     * threads, daemons aside, and its shutdown hooks.
     */
    public void run(Program program) throws Throwable {
        Strand strand = new Strand(Thread.currentThread(), this);
        synchronized (this) {
            main = strand;
            running = true;
        }
        strand.bind();
        try {
            unwindIfEnded();
            program.run(this);
            OwnThreads own = threads;
            if (own != null) {
                own.awaitAll();
            }
            runShutdownHooks();
            unwindIfEnded();
            giveWarnings();
        } catch (Throwable thrown) {
            // What a rank throws while it is being stopped, such as an InterruptedException, is not its failure.
            throw ended ? new RankStopped() : thrown;
        } finally {
            leave(strand);
        }
    }

    /** Gives the {@link Remarks} on all that the rank did, once it gets here in virtual time. */
    void giveWarnings() {
        Remarks remarks = main == null ? null : main.remarks();
        List<String> warnings = remarks == null ? List.of() : remarks.warnings(instructions());
        if (!warnings.isEmpty()) {
            host.takeTurn();
            warnings.forEach(host::warn);
        }
    }

    /** Any thread of the rank may call this. */
    synchronized Remarks remarks() {
        return Objects.requireNonNull(main).seldom().remarks();
    }

    private void leave(Strand strand) {
        try {
            synchronized (this) {
                running = false;
            }
            if (threads != null || ended) {
                Thread.interrupted();
            }
            if (console != null && !stopped()) {
                flushOutput();
            }
        } finally {
            stopOwnThreads();
            strand.unbind();
            release();
        }
    }

    /** Lets the program's data go: the context outlives the rank. */
    private synchronized void release() {
        if (threads == null) {
            statics = null;
            console = null;
            chance = null;
            locks = null;
            exitHandlers = null;
        }
    }

    public Host host() {
        return host;
    }

    /** Puts something between the program and its host, before the program starts. */
    public void interpose(Host between) {
        host = between;
    }

    /** Returns the instructions run since the rank started. It never decreases. */
    public long instructions() {
        long mine = instructionsOfMain();
        OwnThreads own = threads;
        return own == null ? mine : own.addInstructionsTo(mine);
    }

    /**
     * Returns the time of the rank's work, given its {@link #instructions}. A rank with a {@link Meter} answers from
     * that, for the present.
     */
    public long workPs(long instructions, Rate instructionTime) {
        Meter meter = main == null ? null : main.meter();
        return meter == null ? instructionTime.psFor(instructions) : meter.workPs(this);
    }

    /** Fills in the rank's instructions by account: see {@link Accounts}. */
    public void readAccounts(long[] sums) {
        Arrays.fill(sums, 0);
        sums[0] = charged;
        Strand strand = main;
        if (strand != null) {
            strand.addAccountsTo(sums);
        }
        OwnThreads own = threads;
        if (own != null) {
            own.addAccountsTo(sums);
        }
    }

    long instructionsOfMain() {
        Strand strand = main;
        return strand == null ? charged : charged + strand.counted();
    }

    /** Charges instructions that were not counted, such as those of a built-in reduction. */
    public void charge(long count) {
        charged += count;
    }

    /** Does some work on the calling thread without counting it. */
    public void runUncounted(Runnable work) {
        Strand.current().runUncounted(work);
    }

    /** Returns the id of the site of the rank's latest call into Elapse. */
    public int site() {
        return site;
    }

    /** Asks for the next {@link Host#tick} after about this many more instructions. */
    public void tickAfter(long count) {
        Strand strand = main;
        if (strand != null) {
            strand.checkAfter(count);
        }
    }

    /** Prints what the rank has written since its last whole line. Call it before ending a rank from inside a call. */
    public void flushOutput() {
        Console used;
        synchronized (this) {
            used = console;
        }
        if (used != null) {
            used.flush();
        }
    }

    /**
     * Stops the threads that the rank's program started, and interrupts its main thread, which may be waiting for them.
     * Called from another thread when the run is over.
     */
    public void stopOwnThreads() {
        end();
        OwnThreads own = threads;
        if (own != null) {
            own.awaitStopped();
        }
    }

    /** Makes every thread of the rank unwind. */
    void end() {
        synchronized (this) {
            ended = true;
            if (running && main != null) {
                main.checkSoon();
                if (main.thread != Thread.currentThread()) {
                    main.thread.interrupt();
                }
            }
        }
        OwnThreads own = threads;
        if (own != null) {
            own.stop();
        }
    }

    /** Returns whether the rank's threads have been told to unwind. */
    public boolean ended() {
        return ended;
    }

    boolean stopped() {
        return ended || host.stopped();
    }

    void unwindIfStopped() {
        if (stopped()) {
            throw new RankStopped();
        }
    }

    private void unwindIfEnded() {
        if (ended) {
            throw new RankStopped();
        }
    }

    /** Returns the host of a rank that may still act. */
    Host liveHost() {
        unwindIfEnded();
        return host;
    }

    boolean onMainThread() {
        Strand strand = main;
        return strand != null && strand.thread == Thread.currentThread();
    }

    /** Returns whether no other thread of the rank can wake the caller. */
    public boolean alone() {
        OwnThreads own = threads;
        return own == null || (onMainThread() && own.noneAlive());
    }

    /** Returns whether another thread of the rank is at work on the host right now. */
    public boolean othersAreRunning() {
        OwnThreads own = threads;
        Strand first = main;
        boolean mainRuns = first != null && !onMainThread() && first.thread.getState() == Thread.State.RUNNABLE;
        return mainRuns || (own != null && own.anyRunning());
    }

    void runShutdownHooks() {
        ExitHandlers handlers = exitHandlers;
        if (handlers != null) {
            handlers.runShutdownHooks();
        }
    }

    synchronized RankStatics statics() {
        if (statics == null) {
            statics = new RankStatics();
        }
        return statics;
    }

    synchronized Console console() {
        if (console == null) {
            console = new Console(this, input);
        }
        return console;
    }

    Chance chance() {
        Chance made = chance;
        return made != null ? made : makeChance();
    }

    private synchronized Chance makeChance() {
        if (chance == null) {
            chance = new Chance(seed, host.id());
        }
        return chance;
    }

    synchronized RankLocks locks() {
        if (locks == null) {
            locks = new RankLocks();
        }
        return locks;
    }

    synchronized ExitHandlers exitHandlers() {
        if (exitHandlers == null) {
            exitHandlers = new ExitHandlers();
        }
        return exitHandlers;
    }

    /** Prepares the rank for a second thread. The first call is on the main thread, before that thread exists. */
    synchronized OwnThreads threads() {
        OwnThreads own = threads;
        if (own == null) {
            host = host.shared();
            // Made now, by its owner, since other threads reach it.
            Objects.requireNonNull(main).seldom();
            own = new OwnThreads(this);
            threads = own;
        }
        return own;
    }
}
