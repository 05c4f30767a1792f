package dev.elapse.whoa.run;

import dev.elapse.whoa.wire.Polling;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A virtual thread that polls other JVMs, and that carriers run between their other turns. A platform thread would wait for
 * a busy core a whole time slice of the operating system, at each end of each message.
 */
final class Chore implements Polling {
    /** A look costs a few microseconds, and short turns less than one. */
    private static final long EVERY_NANOS = 50_000;

    private final AtomicReference<@Nullable Runnable> ready = new AtomicReference<>();
    private final ThreadFactory threads;
    private volatile long takenNanos = System.nanoTime();
    private volatile long newsNanos = System.nanoTime();

    Chore(Function<Executor, ThreadFactory> threadsOn) {
        this.threads = threadsOn.apply(ready::set);
    }

    boolean isDue() {
        return System.nanoTime() - takenNanos >= EVERY_NANOS;
    }

    /** Returns the thread's next turn, unless it is running or blocked. */
    @Nullable
    Runnable takeTurn() {
        Runnable turn = ready.get() == null ? null : ready.getAndSet(null);
        if (turn != null) {
            takenNanos = System.nanoTime();
        }
        return turn;
    }

    long quietNanos() {
        return System.nanoTime() - newsNanos;
    }

    @Override
    public Thread newThread(Runnable task) {
        return threads.newThread(task);
    }

    @Override
    public void reset() {
        newsNanos = System.nanoTime();
    }

    @Override
    @SuppressWarnings("ThreadPriorityCheck") // It ends the turn.
    public void take() {
        Thread.yield();
    }
}
