package dev.elapse.junit;

import dev.elapse.whoa.SimulationException;
import dev.elapse.whoa.explore.Finding;
import java.io.Serial;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** Turns what ended a simulation into what JUnit, and the tools over it, take for a failure, an error or a skip. */
final class Failures {
    private static final List<String> LIBRARIES =
            List.of("org.junit.", "org.opentest4j.", "org.assertj.", "org.hamcrest.");

    private Failures() {}

    /** A rank threw something other than a failed assertion, which tools count as an error. */
    static final class RankException extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1;

        RankException(String report, Throwable thrown) {
            super(report, thrown);
        }
    }

    /** Makes the test's own line the first of a stack. */
    static Throwable withoutLibraryFrames(Throwable thrown) {
        thrown.setStackTrace(Arrays.stream(thrown.getStackTrace())
                .filter(frame -> LIBRARIES.stream().noneMatch(frame.getClassName()::startsWith))
                .toArray(StackTraceElement[]::new));
        return thrown;
    }

    static Throwable forJUnit(Finding finding, String advice) {
        String headline = finding.headline() + "\n\n";
        if (finding.ending() != null) {
            return forJUnit(finding.ending(), finding.timing() == null ? "" : headline, advice);
        }
        Throwable changed = new AssertionFailedError(headline + finding.details()
                + "If that output may change, list it in the attribute ignore.\n\n" + advice);
        changed.setStackTrace(new StackTraceElement[0]);
        return changed;
    }

    static Throwable forJUnit(SimulationException ending, String headline, String advice) {
        Throwable thrown = ending.getCause();
        String report = headline + ending.result().report().stripTrailing() + "\n\n" + advice;
        Throwable translated;
        if (thrown == null) {
            translated = new AssertionFailedError(report);
        } else if (isA(thrown, TestAbortedException.class)) {
            translated = new TestAbortedException(thrown.getMessage());
        } else if (thrown instanceof AssertionError) {
            translated = assertionFailure(thrown, report);
        } else {
            translated = new RankException(report, thrown);
        }
        translated.setStackTrace(thrown == null ? new StackTraceElement[0] : thrown.getStackTrace());
        return translated;
    }

    private static AssertionFailedError assertionFailure(Throwable thrown, String report) {
        if (isA(thrown, AssertionFailedError.class)) {
            Object expected = get(thrown, "getExpected");
            Object actual = get(thrown, "getActual");
            if (expected != null && actual != null) {
                return new AssertionFailedError(report, valueOf(expected), valueOf(actual));
            }
        }
        return new AssertionFailedError(report);
    }

    /** Unwraps a {@code ValueWrapper}. Text stands for an object that may be of the simulation's classes. */
    private static @Nullable Object valueOf(Object wrapper) {
        Object value = get(wrapper, "getEphemeralValue");
        boolean plain = value == null
                || (Handover.isOfJdk(value.getClass())
                        && (value instanceof Number || value instanceof Boolean || value instanceof Character));
        return plain ? value : get(wrapper, "getStringRepresentation");
    }

    /** The simulation has classes of its own, so only their names tell. */
    private static boolean isA(Throwable thrown, Class<?> kind) {
        for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals(kind.getName())) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Object get(Object object, String getter) {
        try {
            return object.getClass().getMethod(getter).invoke(object);
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }
}
