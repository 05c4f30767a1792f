package dev.elapse.appsim.runtime;

import org.jspecify.annotations.Nullable;

/** Stand-ins for what belongs to a whole JVM. To a program, its rank is the JVM. */
public final class ProcessHooks {
    private ProcessHooks() {}

    public static void exit(int status) {
        RankContext.current().runShutdownHooks();
        halt(status);
    }

    public static void exit(Runtime runtime, int status) {
        exit(status);
    }

    public static void halt(Runtime runtime, int status) {
        halt(status);
    }

    private static void halt(int status) {
        RankContext context = RankContext.current();
        try {
            context.flushOutput();
            context.giveWarnings();
            throw context.liveHost().exit(status);
        } finally {
            context.end();
        }
    }

    public static void addShutdownHook(Runtime runtime, Thread hook) {
        RankContext.current().exitHandlers().addShutdownHook(hook);
    }

    public static boolean removeShutdownHook(Runtime runtime, Thread hook) {
        return RankContext.current().exitHandlers().removeShutdownHook(hook);
    }

    public static void setDefaultUncaughtExceptionHandler(Thread.@Nullable UncaughtExceptionHandler handler) {
        RankContext.current().exitHandlers().defaultHandler = handler;
    }

    public static Thread.@Nullable UncaughtExceptionHandler getDefaultUncaughtExceptionHandler() {
        return RankContext.current().exitHandlers().defaultHandler;
    }

    /** A rank has one processor, whatever the host has. */
    public static int availableProcessors(Runtime runtime) {
        return 1;
    }
}
