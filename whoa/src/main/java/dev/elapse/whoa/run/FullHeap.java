package dev.elapse.whoa.run;

import org.jspecify.annotations.Nullable;

/** Recognises a full heap, and the errors that it causes. Nothing here allocates. */
public final class FullHeap {
    private static final double NEARLY_FULL = 0.8;

    /** Causes can form a loop, and there is no memory to find it with. */
    private static final int MOST_CAUSES = 8;

    private FullHeap() {}

    static double usedShare() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }

    static boolean isNear() {
        return usedShare() > NEARLY_FULL;
    }

    /**
     * Returns the lack of memory behind a failure, if any. The JDK wraps one that it meets while linking, and one that
     * both a {@code try} and its resource throw, since the JVM reuses the instance.
     */
    public static @Nullable OutOfMemoryError behind(@Nullable Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
            if (cause instanceof OutOfMemoryError full) {
                return full;
            }
            cause = cause.getCause();
        }
        return null;
    }
}
