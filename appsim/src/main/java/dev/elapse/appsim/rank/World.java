package dev.elapse.appsim.rank;

import dev.elapse.appsim.runtime.Program;
import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.appsim.runtime.RankStopped;
import dev.elapse.appsim.timeline.Timeline;
import dev.elapse.core.event.Notice;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.NodeBlock;
import dev.elapse.core.machine.Placement;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The ranks of one run, and their threads. Any thread may call it. */
public final class World {
    /**
     * What a run's ranks are given.
     *
     * @param runAhead the entries that a timeline may hold
     * @param standInRunAhead the entries, no more than those, for which a timeline grows within a collective
     * @param pollsPerMilestone half of the idle polls after which a rank counts as only polling
     * @param input rank 0's standard input
     */
    public record Setup(
            Program program,
            Machine machine,
            int ranks,
            int runAhead,
            int standInRunAhead,
            long pollsPerMilestone,
            long maxTimePs,
            long seed,
            long timingSeed,
            InputStream input) {}

    final Setup setup;
    final Placement placement;

    /** Whether phases go on the timelines. It is set before any rank starts. */
    boolean observed;

    /** What each rank does before its program, if anything. It is set before any rank starts. */
    @Nullable
    BiConsumer<Program, RankContext> prelude;

    final Consumer<Throwable> hostTrouble;
    final @Nullable Witness witness = Witness.current();

    /** Null for the ranks of other JVMs. */
    private final @Nullable Mailbox[] mailboxes;

    private @Nullable ForeignMail foreignMail;
    private final @Nullable RunningRank[] ranks;
    private final StartPace startPace = new StartPace();
    private final Set<String> warnings = new ConcurrentSkipListSet<>();
    private volatile boolean stopped;
    private volatile Notice.@Nullable Failed overflow;

    /** {@code hostTrouble} hears of errors that are not the program's, such as a full heap. */
    public World(Setup setup, Consumer<Throwable> hostTrouble) {
        this.setup = setup;
        Placement asked = new Placement(setup.machine(), setup.ranks());
        this.placement = setup.program().hasDaemon() ? asked.withDaemon() : asked;
        this.hostTrouble = hostTrouble;
        this.ranks = new RunningRank[placement.ranks()];
        this.mailboxes = new Mailbox[placement.ranks()];
    }

    public void keepPhases() {
        observed = true;
    }

    public void beginRanksWith(@Nullable BiConsumer<Program, RankContext> first) {
        prelude = first;
    }

    /** Gives a block of nodes its home in this JVM, before any rank starts. */
    public void admit(NodeBlock block) {
        startPace.admit(block.ranks());
        for (int local = 0; local < block.ranks(); local++) {
            mailboxes[block.rankAt(local)] = new Mailbox();
        }
    }

    /** Says, before any rank starts, what carries the mail of those that were not admitted. */
    public ForeignMail connect(Consumer<ForeignMail.Item> carrier) {
        foreignMail = new ForeignMail(this, carrier);
        return foreignMail;
    }

    public Program program() {
        return setup.program();
    }

    public Machine machine() {
        return setup.machine();
    }

    /** Returns the number of ranks that were asked for. A daemon comes after them. */
    public int size() {
        return setup.ranks();
    }

    /** Returns the virtual time after which nothing is to happen. */
    public long maxTimePs() {
        return setup.maxTimePs();
    }

    /** Returns the seed of noise and routing. */
    public long timingSeed() {
        return setup.timingSeed();
    }

    public Placement placement() {
        return placement;
    }

    /** Starts a rank on a virtual thread of its own, writing to a timeline that the given worker reads. */
    public void start(int rank, Timeline timeline, ThreadFactory threads, Executor worker) {
        startPace.beforeStart();
        RunningRank running = new RunningRank(this, rank, timeline, threads, worker);
        ranks[rank] = running;
        running.start();
    }

    /** Returns the program's frames of a rank's thread at this moment, innermost first. */
    public List<StackTraceElement> framesOf(int rank) {
        RunningRank running = ranks[rank];
        return running == null
                ? List.of()
                : setup.program().userFrames(running.thread().getStackTrace());
    }

    /** Returns the warnings that ranks gave, sorted, since the order of giving depends on the host. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Lets no rank begin or wait from now on. It takes no memory, and {@link #stop} must follow. */
    public void halt() {
        stopped = true;
    }

    /**
     * Unwinds every rank that still runs, and waits for their threads. Returns how many made no move to end within
     * {@code patience}: only a rank inside a long call to the JDK does not.
     */
    public int stop(Duration patience) {
        halt();
        for (RunningRank rank : ranks) {
            if (rank != null) {
                rank.interrupt();
            }
        }
        int stuck = 0;
        boolean interrupted = Thread.interrupted();
        for (RunningRank rank : ranks) {
            try {
                if (rank != null
                        && rank.thread().isAlive()
                        && !rank.thread().join(stuck == 0 ? patience : Duration.ZERO)) {
                    stuck++;
                }
            } catch (InterruptedException e) {
                interrupted = true;
                stuck++;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return stuck;
    }

    /**
     * Returns the failure of a rank whose stack overflowed. That can happen halfway through waking another thread, and
     * the failure may then never reach the simulator by its timeline.
     */
    public Notice.@Nullable Failed overflow() {
        return overflow;
    }

    void overflowed(Notice.Failed failure) {
        overflow = failure;
    }

    /** Lets go of a rank whose thread has nothing left to do but end. */
    void forget(int rank) {
        ranks[rank] = null;
    }

    Mailbox mailbox(int rank) {
        return Objects.requireNonNull(mailboxes[rank]);
    }

    void post(int destination, Envelope envelope) {
        Mailbox mailbox = mailboxes[destination];
        if (mailbox == null) {
            Objects.requireNonNull(foreignMail).post(destination, envelope);
        } else {
            mailbox.post(envelope);
        }
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    public boolean stopped() {
        return stopped;
    }

    /** Parks a rank. The program's interrupt is held back meanwhile, since it would make the rank spin. */
    void park() {
        boolean interrupted = Thread.interrupted();
        if (stopped) {
            throw new RankStopped();
        }
        LockSupport.park();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
