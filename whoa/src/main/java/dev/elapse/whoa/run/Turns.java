package dev.elapse.whoa.run;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Virtual threads that are ready to run, for any thread to add or take. It has a spin lock, since it is called from
 * within the JDK's own scheduling, where a thread must not block.
 */
final class Turns {
    private final AtomicBoolean locked = new AtomicBoolean();

    /** Not an ArrayDeque, which loses all that it holds if memory runs out as it grows. */
    private @Nullable Runnable[] ring = new Runnable[64];

    private int oldest;

    /** Set under the lock, and read without it by threads that will look again. */
    private int size;

    boolean seemsEmpty() {
        return !locked.get() && size == 0;
    }

    void add(Runnable turn, boolean newest) {
        lock();
        try {
            if (size == ring.length) {
                grow();
            }
            oldest = newest ? oldest : place(-1);
            ring[newest ? place(size) : oldest] = turn;
            size++;
        } finally {
            locked.setRelease(false);
        }
    }

    @Nullable
    Runnable take(boolean newest) {
        if (seemsEmpty()) {
            return null;
        }
        lock();
        Runnable turn = null;
        if (size > 0) {
            int at = newest ? place(size - 1) : oldest;
            turn = ring[at];
            ring[at] = null;
            oldest = newest ? oldest : place(1);
            size--;
        }
        locked.setRelease(false);
        return turn;
    }

    private int place(int fromOldest) {
        return (oldest + fromOldest) & (ring.length - 1);
    }

    private void grow() {
        @Nullable Runnable[] larger = new Runnable[2 * size];
        for (int index = 0; index < size; index++) {
            larger[index] = ring[place(index)];
        }
        ring = larger;
        oldest = 0;
    }

    private void lock() {
        while (!locked.compareAndSet(false, true)) {
            Thread.onSpinWait();
        }
    }
}
