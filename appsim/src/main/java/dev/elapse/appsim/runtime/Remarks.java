package dev.elapse.appsim.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the methods that deserve a warning only if a rank uses them heavily. It samples the uses at fixed intervals, so
 * it gives the same answer on every run, and a rank that makes few never needs one. Any thread of the rank may use it.
 */
public final class Remarks {
    /** Starts the name of a method that counting has made too long for the JIT. */
    public static final String TOO_LONG = "too long: ";

    /** Starts the name of a method that has no room for the costs of its calls. One sample of it is enough. */
    public static final String UNPRICED = "unpriced: ";

    /** A prime, so that a loop's calls are all sampled in turn. */
    public static final int USES_PER_SAMPLE = 1009;

    private static final long LEAST_USES = 20_000;

    /** At 100 instructions a use, a method would then take 5% of the rank's time. */
    private static final long MOST_INSTRUCTIONS_PER_USE = 2000;

    private final Map<String, Long> uses = new HashMap<>();

    synchronized void add(String method, long samples) {
        uses.put(method, uses.getOrDefault(method, 0L) + samples * USES_PER_SAMPLE);
    }

    /** Returns the warnings for a rank that has ended after so many instructions. */
    synchronized List<String> warnings(long instructions) {
        List<String> warnings = new ArrayList<>();
        long heavy = Math.max(LEAST_USES, instructions / MOST_INSTRUCTIONS_PER_USE);
        for (Map.Entry<String, Long> used : uses.entrySet()) {
            String method = used.getKey();
            if (method.startsWith(UNPRICED)) {
                warnings.add(method.substring(UNPRICED.length()) + " is too long to work out what its calls on the"
                        + " JDK cost, so most count as one instruction. Split it.");
            } else if (!method.startsWith(TOO_LONG) && used.getValue() >= heavy) {
                warnings.add(method + " is used heavily, but the JDK's cost table has no entry for it, so it"
                        + " counts as one instruction. Give it a cost in cpu.jdk_costs.");
            } else if (method.startsWith(TOO_LONG) && used.getValue() >= LEAST_USES) {
                warnings.add("Counting makes " + method.substring(TOO_LONG.length()) + " longer than the 8,000 bytes"
                        + " that the JVM compiles, so the simulation is slow. Split the method, or put"
                        + " -XX:-DontCompileHugeMethods in JAVA_OPTS.");
            }
        }
        return warnings;
    }
}
