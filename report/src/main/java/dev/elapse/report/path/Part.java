package dev.elapse.report.path;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * All that the critical path spends on one cost at one place. Computing is at the call that it leads up to, and the
 * time in the network at the call that sent.
 */
public record Part(Place place, Cost cost, long timePs) {
    public Line line() {
        return place.line();
    }

    public static long totalPs(List<Part> parts) {
        return parts.stream().mapToLong(Part::timePs).sum();
    }

    /** Returns the time of each group of parts, the longest first. */
    public static <K> List<Map.Entry<K, Long>> summedBy(List<Part> parts, Function<Part, K> group) {
        Map<K, Long> sums = parts.stream().collect(groupingBy(group, LinkedHashMap::new, summingLong(Part::timePs)));
        return sums.entrySet().stream()
                .sorted(Map.Entry.<K, Long>comparingByValue().reversed())
                .toList();
    }
}
