package dev.elapse.calibrate.cpu;

import dev.elapse.appsim.runtime.UserFrames;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Says which of the program's methods a sampled stack is the work of. Work in the JDK is its caller's, as its
 * instructions are.
 *
 * @param counted the methods that ran instructions
 * @param isApi whether a class is part of an API of Elapse
 */
record Attribution(Set<String> counted, Predicate<String> isApi) {
    /** Its hooks stand in for the JDK's methods. */
    private static final String RUNTIME = UserFrames.class.getPackageName() + ".";

    /** One frame of a stack. */
    record Frame(String className, String method) {}

    /** Takes the innermost frame first. Returns null if the stack is outside any timed burst. */
    @Nullable
    String methodOf(List<Frame> stack) {
        String found = null;
        for (Frame frame : stack) {
            boolean ofSimulator = UserFrames.isSimulator(frame.className);
            if (ofSimulator && frame.method.equals("runUncounted")) {
                return null;
            }
            if (found == null) {
                if (ofSimulator ? !frame.className.startsWith(RUNTIME) : isApi.test(frame.className)) {
                    return null;
                }
                String name = frame.className + "." + asWritten(frame.method);
                found = counted.contains(name) ? name : null;
            }
        }
        return found;
    }

    private static String asWritten(String method) {
        return switch (method) {
            case UserFrames.STATIC_INITIALISER -> "<clinit>";
            case UserFrames.ENUM_CONSTRUCTOR -> "<init>";
            default -> method;
        };
    }
}
