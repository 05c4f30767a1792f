package dev.elapse.whoa.wire;

import java.util.concurrent.locks.LockSupport;

/**
 * Paces a platform thread that polls its peers. News tends to follow news, so it first only yields, and then sleeps for longer and
 * longer, which leaves the core to ranks that compute.
 */
public final class Pause implements Polling {
    private static final long EAGER_NANOS = 200_000;
    private static final long LONGEST_NANOS = 1_000_000;
    private static final int SHARE_OF_IDLE_TIME = 4;

    private long newsNanos = System.nanoTime();

    @Override
    public Thread newThread(Runnable task) {
        return Thread.ofPlatform().daemon().unstarted(task);
    }

    @Override
    public void reset() {
        newsNanos = System.nanoTime();
    }

    @Override
    @SuppressWarnings("ThreadPriorityCheck") // It only hands the core to the ranks, if they want it.
    public void take() {
        long idleNanos = System.nanoTime() - newsNanos;
        if (idleNanos < EAGER_NANOS) {
            Thread.yield();
        } else {
            LockSupport.parkNanos(Math.min(idleNanos / SHARE_OF_IDLE_TIME, LONGEST_NANOS));
        }
    }
}
