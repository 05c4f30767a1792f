package dev.elapse.report.traffic;

import static java.util.Comparator.comparingLong;

import dev.elapse.core.LinkResult;
import dev.elapse.report.page.Wording;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The links of a contended network, which can be far too many to list.
 *
 * @param utilisations those of evenly spaced links, from the busiest to the idlest
 * @param listed the busiest, and those with the most queueing
 */
public record Links(int count, List<Double> utilisations, List<Link> listed) {
    private static final int MOST_SAMPLES = 256;
    private static final int BUSIEST = 6;
    private static final int MOST_QUEUED = 3;
    private static final int LONGEST_NAME = 120;

    public record Link(String name, long bytes, double utilisation, long queuedPs) {
        static Link of(LinkResult link) {
            return new Link(
                    Wording.shortened(link.name(), LONGEST_NAME), link.bytes(), link.utilisation(), link.queuedPs());
        }
    }

    /** Takes the links of a result, which come busiest first. */
    public static Links of(List<LinkResult> links) {
        int samples = Math.min(MOST_SAMPLES, links.size());
        List<Double> utilisations = IntStream.range(0, samples)
                .mapToObj(i ->
                        links.get((int) ((long) i * links.size() / samples)).utilisation())
                .toList();
        Stream<LinkResult> queued = links.stream()
                .skip(BUSIEST)
                .filter(link -> link.queuedPs() > 0)
                .sorted(comparingLong(LinkResult::queuedPs).reversed())
                .limit(MOST_QUEUED);
        List<Link> listed = Stream.concat(links.stream().limit(BUSIEST), queued)
                .map(Link::of)
                .toList();
        return new Links(links.size(), utilisations, listed);
    }
}
