package dev.elapse.appsim.runtime;

import java.util.List;
import java.util.Map;

/** Code that every rank runs. */
@FunctionalInterface
public interface Program {
    /** Runs one rank's share, on that rank's thread. */
    void run(RankContext context) throws Throwable;

    /** Returns whether the run needs one more rank, hidden from its results, after the last. */
    default boolean hasDaemon() {
        return false;
    }

    /** Looks up an id from {@link RankContext#site()}. */
    default CallSite site(int id) {
        return CallSite.UNKNOWN;
    }

    /** Returns the sites that have ids so far. */
    default Map<Integer, CallSite> sites() {
        return Map.of();
    }

    /** Returns the loader that has the classes of its messages. */
    default ClassLoader loader() {
        return Program.class.getClassLoader();
    }

    /** Returns the frames that a user would expect to see: none of Elapse's, and none renamed by instrumentation. */
    default List<StackTraceElement> userFrames(StackTraceElement[] frames) {
        return List.of(frames);
    }
}
