package dev.elapse.whoa.run;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;

/**
 * Tells when a run stands still for lack of memory, with no error thrown. A virtual thread that has no room for its stack
 * waits on its carrier instead, and once that has happened to every carrier nothing runs.
 */
final class Wedging {
    private static final int STILL_LOOKS = 10;

    /** The JVM clears this before it refuses an allocation. */
    private Reference<Object> canary = new SoftReference<>(new Object());

    private long lastEvents = -1;
    private int stillLooks;

    /** Takes the run's count of events. Call it a few times a second. */
    boolean isSeen(long events) {
        boolean refused = canary.get() == null;
        boolean full = FullHeap.isNear();
        if (refused && !full) {
            canary = new SoftReference<>(new Object());
        }
        return isSeen(events, refused && full);
    }

    boolean isSeen(long events, boolean exhausted) {
        stillLooks = exhausted && events == lastEvents ? stillLooks + 1 : 0;
        lastEvents = events;
        return stillLooks >= STILL_LOOKS;
    }
}
