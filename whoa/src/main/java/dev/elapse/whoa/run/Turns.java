package dev.elapse.whoa.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Virtual threads that are ready to run, for any thread to add or take. It has a spin lock, since it is called from
 * within the JDK's own scheduling, where a thread must not block.
 */
final class Turns {
    private final AtomicBoolean locked = new AtomicBoolean();
    private final Deque<Runnable> turns = new ArrayDeque<>();

    /** Set under the lock, and read without it by threads that will look again. */
    private int size;

    boolean seemsEmpty() {
        return !locked.get() && size == 0;
    }

    void add(Runnable turn, boolean newest) {
        lock();
        try {
            if (newest) {
                turns.addLast(turn);
            } else {
                turns.addFirst(turn);
            }
        } finally {
            size = turns.size();
            locked.setRelease(false);
        }
    }

    @Nullable
    Runnable take(boolean newest) {
        if (seemsEmpty()) {
            return null;
        }
        lock();
        Runnable turn = newest ? turns.pollLast() : turns.pollFirst();
        size = turns.size();
        locked.setRelease(false);
        return turn;
    }

    private void lock() {
        while (!locked.compareAndSet(false, true)) {
            Thread.onSpinWait();
        }
    }
}
