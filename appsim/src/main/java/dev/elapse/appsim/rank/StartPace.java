package dev.elapse.appsim.rank;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Starts the ranks of a huge run slowly while the JIT is busy. A rank keeps the stack frames that it began with, and those
 * of code that is not yet optimised are five times as large. Stopping altogether would not do: the JIT drops a method from
 * its queue when nothing calls it. No result depends on this.
 */
final class StartPace {
    /** Runs with fewer ranks have memory to spare, and are too short to wait. */
    private static final int HUGE_RANKS = 200_000;

    private static final int RANKS_BETWEEN_PAUSES = 128;
    private static final long PAUSE_NANOS = 16_000_000;
    private static final int MOST_PAUSES = 300;

    /** The JIT's time rises only when it finishes a method, and few take longer than this. */
    private static final long QUIET_NANOS = 250_000_000;

    private volatile @Nullable CompilationMXBean jit;
    private int admitted;
    private int started;
    private int pauses;
    private long compiledMillis;
    private long compiledAtNanos;

    synchronized void admit(int ranks) {
        admitted += ranks;
        CompilationMXBean found = admitted < HUGE_RANKS ? null : ManagementFactory.getCompilationMXBean();
        jit = found != null && found.isCompilationTimeMonitoringSupported() ? found : null;
    }

    /** Any worker calls it before it starts a rank. While one pauses, so do the others. */
    void beforeStart() {
        CompilationMXBean watched = jit;
        if (watched != null) {
            count(watched);
        }
    }

    private synchronized void count(CompilationMXBean watched) {
        if (++started % RANKS_BETWEEN_PAUSES == 0 && isBusy(watched)) {
            // The worker is unparked whenever a rank has news.
            for (long endNanos = System.nanoTime() + PAUSE_NANOS; endNanos - System.nanoTime() > 0; ) {
                LockSupport.parkNanos(endNanos - System.nanoTime());
            }
            jit = ++pauses < MOST_PAUSES ? jit : null;
        }
    }

    private boolean isBusy(CompilationMXBean watched) {
        long millis = watched.getTotalCompilationTime();
        if (millis != compiledMillis) {
            compiledMillis = millis;
            compiledAtNanos = System.nanoTime();
        }
        return System.nanoTime() - compiledAtNanos < QUIET_NANOS;
    }
}
