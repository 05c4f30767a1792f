package dev.elapse.report.path;

import dev.elapse.core.observe.Activity;

/** What a part of the critical path is spent on. */
public enum Cost {
    COMPUTE,
    OVERHEAD,
    LATENCY,
    BANDWIDTH,
    CONTENTION,
    SLEEP,
    NOISE;

    /** Returns the cost of a rank's own time. A wait that no message ended was for time to pass. */
    static Cost of(Activity activity) {
        return switch (activity.account()) {
            case COMPUTE -> COMPUTE;
            case OVERHEAD -> OVERHEAD;
            case WAIT -> activity == Activity.DETOUR ? NOISE : SLEEP;
        };
    }
}
