package dev.elapse.calibrate.network.fit;

import dev.elapse.core.machine.Collectives.Operation;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A fitted rule of a collective.
 *
 * @param memoryUs by block size, with at least one point
 */
record Rule(Method method, long upToBytes, double overheadUs, double crossingUs, NavigableMap<Long, Double> memoryUs) {
    /** Returns rules as the value of a machine's key. */
    static String written(Operation operation, List<Rule> rules) {
        return rules.stream().map(rule -> rule.written(operation)).collect(Collectors.joining("; "));
    }

    Rule withMemoryAt(long sizeBytes, double us) {
        NavigableMap<Long, Double> more = new TreeMap<>(memoryUs);
        more.put(sizeBytes, us);
        return new Rule(method, upToBytes, overheadUs, crossingUs, more);
    }

    private String written(Operation operation) {
        String memory = Written.times(memoryUs);
        return (upToBytes < Method.ANY ? "up_to=" + Written.size(upToBytes) + " " : "")
                + method.fields(operation)
                + (overheadUs > 0 ? " overhead=" + Written.time(overheadUs) : "")
                + (crossingUs > 0 ? " crossing=" + Written.time(crossingUs) : "")
                + (memory.equals("[]") ? "" : " memory=" + memory);
    }
}
