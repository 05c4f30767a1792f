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

    private int stillLooks;

    /** Takes whether the run has stood still since the last call. Call it a few times a second. */
    boolean isSeen(boolean still) {
        boolean refused = canary.get() == null;
        boolean full = FullHeap.isNear();
        if (refused && !full) {
            canary = new SoftReference<>(new Object());
        }
        return isSeen(still, refused && full);
    }

    boolean isSeen(boolean still, boolean exhausted) {
        stillLooks = still && exhausted ? stillLooks + 1 : 0;
        return stillLooks >= STILL_LOOKS;
    }
}
