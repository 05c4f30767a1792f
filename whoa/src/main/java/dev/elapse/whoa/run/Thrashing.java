package dev.elapse.whoa.run;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;

/** Tells when the collector fights over a full heap, which it may do for many minutes before it gives up. */
final class Thrashing {
    private static final double HALF = 0.5;
    private static final double MOST_OF_THE_TIME = 0.95;
    private static final long SPELL_MILLIS = 1000;

    /** One long collection fills a spell, and may well free enough. */
    private static final int SPELLS = 3;

    private GarbageCollectorMXBean[] collectors = {};
    private boolean watching;
    private long startMillis;
    private long startPausedMillis;
    private int spells;

    /** Looks at this JVM. Call it a few times a second. */
    boolean isSeen() {
        if (collectors.length == 0 && FullHeap.usedShare() > HALF) {
            // Not at the start, which it would slow, nor in a full heap, where each allocation waits for a collection.
            collectors = ManagementFactory.getGarbageCollectorMXBeans().toArray(collectors);
        }
        if (!FullHeap.isNear()) {
            watching = false;
            return false;
        }
        return isSeenInFullHeap(TimeUnit.NANOSECONDS.toMillis(System.nanoTime()), pausedMillis());
    }

    /** Takes the time, and how much of it collections have taken. */
    boolean isSeenInFullHeap(long nowMillis, long pausedMillis) {
        long millis = nowMillis - startMillis;
        if (!watching || millis >= SPELL_MILLIS) {
            spells = watching && pausedMillis - startPausedMillis > MOST_OF_THE_TIME * millis ? spells + 1 : 0;
            watching = true;
            startMillis = nowMillis;
            startPausedMillis = pausedMillis;
        }
        return spells >= SPELLS;
    }

    private long pausedMillis() {
        long millis = 0;
        for (GarbageCollectorMXBean collector : collectors) {
            // The cycles of ZGC and Shenandoah run beside the program.
            millis += collector.getName().endsWith("Cycles") ? 0 : collector.getCollectionTime();
        }
        return millis;
    }
}
