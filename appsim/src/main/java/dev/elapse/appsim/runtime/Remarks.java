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
    /** Starts the name of a method that counting has made too long for the JIT. Any other name is of the JDK's. */
    public static final String TOO_LONG = "too long: ";

    /** A prime, so that a loop's calls are all sampled in turn. */
    static final int USES_PER_SAMPLE = 1009;

    private static final long LEAST_USES = 20_000;

    /** At 100 instructions a use, a method would then take 5% of the rank's time. */
    private static final long MOST_INSTRUCTIONS_PER_USE = 2000;

    private final Map<String, Long> uses = new HashMap<>();

    /** A slow simulation is told of at once, since its user may not wait for its end. */
    synchronized void add(String method, long samples, Host host) {
        long total = uses.getOrDefault(method, 0L) + samples * USES_PER_SAMPLE;
        uses.put(method, total);
        if (method.startsWith(TOO_LONG) && total >= LEAST_USES && total - samples * USES_PER_SAMPLE < LEAST_USES) {
            host.warn("Counting makes " + method.substring(TOO_LONG.length()) + " longer than the 8,000 bytes that"
                    + " the JVM compiles, so the simulation is slow. Split the method, or put"
                    + " -XX:-DontCompileHugeMethods in JAVA_OPTS.");
        }
    }

    /** Returns the warnings for a rank that has ended after so many instructions. */
    synchronized List<String> warnings(long instructions) {
        List<String> warnings = new ArrayList<>();
        long heavy = Math.max(LEAST_USES, instructions / MOST_INSTRUCTIONS_PER_USE);
        for (Map.Entry<String, Long> used : uses.entrySet()) {
            if (used.getValue() >= heavy && !used.getKey().startsWith(TOO_LONG)) {
                warnings.add(used.getKey() + " is used heavily, but the JDK's cost table has no entry for it, so it"
                        + " counts as one instruction. Give it a cost in cpu.jdk_costs.");
            }
        }
        return warnings;
    }
}
