package dev.elapse.whoa.run;

import dev.elapse.appsim.runtime.Program;
import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.core.observe.Observer;
import dev.elapse.core.time.Picos;
import dev.elapse.whoa.Progress;
import dev.elapse.whoa.wire.Peers;
import java.io.InputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of a run, with their defaults. {@link dev.elapse.whoa.Simulation} explains and checks them. */
public final class RunSettings implements Cloneable {
    /** By default all timelines together hold about this many entries, which keeps them in the cache. */
    private static final int ENTRIES_IN_ALL = 1 << 16;

    /** Waking a thread in a huge run costs a new copy of its stack, so it gets this far whatever the memory. */
    private static final int LEAST_DEFAULT_RUN_AHEAD = 32;

    private static final int LEAST_DEFAULT_STAND_IN_RUN_AHEAD = 4;
    private static final int MOST_DEFAULT_RUN_AHEAD = 256;

    /** However many ranks share the limit, a short bounded run of polls must not look endless. */
    private static final long LEAST_IDLE_POLLS_OF_A_RANK = 1000;

    public int ranks = 1;
    public int workers = Runtime.getRuntime().availableProcessors();

    /**
     * Whether nodes that share a fabric are divided among the workers all the same. In one JVM that was measured to be
     * slower than one partition, whose ranks still use every core: see {@code bin/bench contention}.
     */
    public boolean dividesFabric = Boolean.getBoolean("elapse.divideFabric");

    public @Nullable Integer runAhead;
    public long seed;
    public @Nullable Long timingSeed;
    public long maxTimePs = Picos.LATEST;
    public @Nullable Duration timeout;
    public long maxIdlePolls = 10_000_000;
    public InputStream input = InputStream.nullInputStream();
    public @Nullable PrintStream out;
    public @Nullable PrintStream err;
    public Consumer<Progress> progress = _ -> {};
    public List<Observer> observers = List.of();

    /** Is called on each rank's thread before its program. */
    public @Nullable BiConsumer<Program, RankContext> prelude;

    /** The other processes of a run that is spread over several. */
    public @Nullable Peers peers;

    public RunSettings() {}

    public void observeWith(Observer observer) {
        observers = Stream.concat(observers.stream(), Stream.of(observer)).toList();
    }

    public RunSettings copy() {
        try {
            return (RunSettings) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    int runAheadDepth() {
        return runAheadOfAtLeast(LEAST_DEFAULT_RUN_AHEAD);
    }

    int standInRunAheadDepth() {
        return runAheadOfAtLeast(LEAST_DEFAULT_STAND_IN_RUN_AHEAD);
    }

    private int runAheadOfAtLeast(int least) {
        return runAhead != null
                ? runAhead
                : Math.clamp(Integer.highestOneBit(ENTRIES_IN_ALL / ranks), least, MOST_DEFAULT_RUN_AHEAD);
    }

    long pollsPerMilestone() {
        long share = Math.max(Math.ceilDiv(maxIdlePolls, ranks), Math.min(maxIdlePolls, LEAST_IDLE_POLLS_OF_A_RANK));
        return Math.ceilDiv(share, 2);
    }
}
