package dev.elapse.whoa.explore;

import dev.elapse.core.Result;
import dev.elapse.whoa.SimulationException;
import org.jspecify.annotations.Nullable;

/**
 * A run that went wrong.
 *
 * @param timing its timing, or null for the plain run
 * @param headline a sentence that says what happened, and when it does
 * @param details the run's report, or the line that changed
 * @param ending what ended the run, unless it completed
 */
public record Finding(
        Kind kind,
        @Nullable Timing timing,
        String headline,
        String details,
        Result result,
        @Nullable SimulationException ending) {

    /** What went wrong. */
    public enum Kind {
        FAILURE,
        /** The ranks wait, or poll, for something that cannot happen. */
        DEADLOCK,
        CHANGED_OUTPUT,
        /** The run was cut short, which proves nothing. */
        LIMIT
    }

    /** A result tells this limit from the others only by its report. */
    private static final String ONLY_POLLING = "the ranks only poll";

    static Finding ended(@Nullable Timing timing, Trial trial) {
        Result result = trial.result();
        Kind kind = switch (result.outcome()) {
            case FAILED -> Kind.FAILURE;
            case DEADLOCK -> Kind.DEADLOCK;
            case LIMIT -> result.report().contains(ONLY_POLLING) ? Kind.DEADLOCK : Kind.LIMIT;
            case COMPLETED -> throw new IllegalArgumentException("The run completed.");
        };
        String what = kind == Kind.FAILURE ? "fails" : kind == Kind.DEADLOCK ? "deadlocks" : "reaches a limit";
        return new Finding(kind, timing, headline(what, timing), result.report(), result, trial.ending());
    }

    static Finding changed(Timing timing, Trial trial, String change) {
        return new Finding(
                Kind.CHANGED_OUTPUT, timing, headline("prints something else", timing), change, trial.result(), null);
    }

    static Finding unrepeatable(Trial again, String change) {
        String headline = "The program prints something else even under the same timing. It takes something from the"
                + " host, such as a file that it changes or the order of its own threads.";
        return new Finding(Kind.CHANGED_OUTPUT, null, headline, change, again.result(), null);
    }

    private static String headline(String what, @Nullable Timing timing) {
        return "The program " + what + (timing == null ? " in the plain run." : " when " + timing.describe() + ".");
    }
}
