package dev.elapse.whoa.run;

import dev.elapse.appsim.rank.World;
import dev.elapse.core.time.Picos;
import dev.elapse.whoa.Progress;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Waits for a run's workers on the calling thread, and cuts the run short when the host's limits say so. */
final class Watch {
    private static final long REPORT_EVERY_MILLIS = 200;
    private static final int STILL_REPORTS_AFTER_OVERFLOW = 10;
    private static final int RESERVE_BYTES = 4 << 20;
    private static final int RESERVE_BYTES_PER_RANK = 24;

    /** A reserve is only worth its allocation in a run that lasts or is large. */
    private static final int RANKS_THAT_NEED_A_RESERVE = 1000;

    private record Snapshot(long virtualPs, long events, int finishedRanks, double wallSeconds) implements Progress {}

    private final RunSettings settings;
    private final Runnable halt;
    private final long startNanos = System.nanoTime();
    private final Semaphore news = new Semaphore(0);
    private final Thrashing thrashing = new Thrashing();
    private final Wedging wedging = new Wedging();
    private final Error wedged = new OutOfMemoryError("no room for the stacks of waiting ranks");
    private final Error thrashed = new OutOfMemoryError("nearly all time goes to garbage collection");
    private volatile @Nullable Throwable trouble;
    private volatile boolean alarmed;

    /** Freed when memory runs out, so that there is enough to stop the ranks. */
    private volatile byte @Nullable [] reserve;

    /** {@code halt} keeps the run from taking more memory. It must take none itself. */
    Watch(RunSettings settings, Runnable halt) {
        this.settings = settings;
        this.halt = halt;
        if (settings.ranks >= RANKS_THAT_NEED_A_RESERVE) {
            keepReserve();
        }
    }

    /** Called by a worker that has ended. */
    void workerDone() {
        news.release();
    }

    /** Called by any thread that meets an error that is not the program's. */
    void trouble(Throwable error) {
        if (trouble == null) {
            trouble = error;
        }
        // Otherwise the workers would spend the reserve on more ranks.
        halt.run();
        reserve = null;
        news.release();
    }

    /** Called when another process has stopped the run, or can no longer be reached. */
    void alarm() {
        alarmed = true;
        news.release();
    }

    double wallSeconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    boolean ranOutOfMemory() {
        return FullHeap.behind(trouble) != null;
    }

    /** Returns the reason to stop the workers, or null if they have ended, or there is an alarm or trouble. */
    @Nullable
    String awaitEnd(World world, List<Worker> workers) {
        long events = -1;
        int stillReports = 0;
        try {
            while (trouble == null && !alarmed && anyRuns(workers)) {
                Duration timeout = settings.timeout;
                long leftMillis = timeout == null
                        ? Long.MAX_VALUE
                        : TimeUnit.MILLISECONDS.convert(timeout.minusNanos(System.nanoTime() - startNanos));
                if (timeout != null && leftMillis < 0) {
                    return "the timeout of " + Picos.format(Picos.of(timeout)) + " of real time was reached";
                }
                if (!news.tryAcquire(Math.clamp(leftMillis, 1, REPORT_EVERY_MILLIS), TimeUnit.MILLISECONDS)) {
                    if (thrashing.isSeen()) {
                        trouble(thrashed);
                        break;
                    }
                    keepReserve();
                    Progress progress = snapshot(workers);
                    settings.progress.accept(progress);
                    boolean still = progress.events() == events;
                    events = progress.events();
                    if (wedging.isSeen(still)) {
                        trouble(wedged);
                        break;
                    }
                    stillReports = still && world.overflow() != null ? stillReports + 1 : 0;
                    if (stillReports == STILL_REPORTS_AFTER_OVERFLOW) {
                        return "a rank's stack overflowed";
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "the run was interrupted";
        } catch (OutOfMemoryError e) {
            trouble(e);
        }
        return null;
    }

    private static boolean anyRuns(List<Worker> workers) {
        for (int index = 0; index < workers.size(); index++) {
            if (workers.get(index).ending == null) {
                return true;
            }
        }
        return false;
    }

    private void keepReserve() {
        if (reserve == null && trouble == null) {
            reserve = new byte[RESERVE_BYTES + RESERVE_BYTES_PER_RANK * settings.ranks];
        }
    }

    /** Returns the limit that the trouble amounts to, if there was any. Other trouble is a fault, and is thrown. */
    @Nullable
    String troubleAsLimit() {
        OutOfMemoryError full = FullHeap.behind(trouble);
        if (full != null) {
            return String.format(
                    Locale.ROOT,
                    "the host's JVM ran out of memory (%s). Its heap is %,d MiB: raise that with -Xmx in JAVA_OPTS,"
                            + " or use fewer ranks or a smaller problem",
                    full.getMessage(),
                    Runtime.getRuntime().maxMemory() >> 20);
        }
        if (trouble != null) {
            throw new IllegalStateException("Elapse failed: " + trouble, trouble);
        }
        return null;
    }

    private Progress snapshot(List<Worker> workers) {
        long virtualPs = Picos.NEVER;
        long events = 0;
        int finishedRanks = 0;
        for (Worker worker : workers) {
            if (worker.application.finishedRanks() < worker.block.ranks()) {
                virtualPs = Math.min(virtualPs, worker.partition.nowPs());
            }
            events += worker.partition.eventCount();
            finishedRanks += worker.application.finishedRanks();
        }
        if (virtualPs == Picos.NEVER) {
            virtualPs = workers.stream()
                    .mapToLong(worker -> worker.partition.nowPs())
                    .max()
                    .orElse(0);
        }
        return new Snapshot(virtualPs, events, finishedRanks, wallSeconds());
    }
}
