package dev.elapse.report;

import dev.elapse.core.Distribution;
import dev.elapse.core.RankResult;
import dev.elapse.core.Result;
import dev.elapse.report.page.Groups;
import dev.elapse.report.timeline.Timeline;
import dev.elapse.report.traffic.Links;
import dev.elapse.report.traffic.Traffic;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** What the scripts of a run's page are given. */
record RunData(
        boolean completed,
        int ranks,
        long predictedPs,
        long meanComputePs,
        List<LossRow> losses,
        PathTables path,
        List<PlaceName> places,
        Timeline.Data timeline,
        Groups rankGroups,
        List<GroupTimes> rankTimes,
        long messages,
        long bytes,
        Spread sizes,
        Spread latencies,
        Traffic.Data traffic,
        Links links) {

    private static final int MOST_BARS = 128;

    record LossRow(String cause, String meaning, String where, long timePs) {}

    record PlaceName(String call, String location, String phase) {}

    /** A group's mean times, and its busiest rank, which a mean would hide. */
    record GroupTimes(long computePs, long overheadPs, long waitPs, int busiest, long busiestComputePs) {}

    record Spread(long median, long most) {
        static Spread of(Distribution values) {
            return new Spread(values.percentile(50), values.max());
        }
    }

    static RunData of(Findings findings) {
        Result result = findings.result();
        Groups groups = Groups.of(findings.ranks(), MOST_BARS);
        return new RunData(
                findings.completed(),
                findings.ranks(),
                result.predictedPs(),
                findings.meanComputePs(),
                findings.losses().stream()
                        .map(loss -> new LossRow(
                                Explanation.name(loss.cost()),
                                Explanation.meaning(loss.cost()),
                                Explanation.where(loss.cost(), loss.line()),
                                loss.timePs()))
                        .toList(),
                PathTables.of(findings),
                findings.places().all().stream()
                        .map(place -> new PlaceName(
                                place.line().site().call(), place.line().site().location(), place.phase()))
                        .toList(),
                findings.timeline().data(result.outcome(), findings.stuck(), findings.path()),
                groups,
                IntStream.range(0, groups.count())
                        .mapToObj(group -> times(findings, groups.firstOf(group), groups.sizeOf(group)))
                        .toList(),
                result.messages(),
                result.bytes(),
                Spread.of(result.messageSizes()),
                Spread.of(result.messageLatencies()),
                findings.traffic().data(),
                Links.of(result.links()));
    }

    private static GroupTimes times(Findings findings, int first, int size) {
        List<RankResult> ranks = findings.result().ranks();
        int busiest = findings.busiestOf(first, size);
        List<RankResult> group = ranks.subList(first, first + size);
        return new GroupTimes(
                mean(group, RankResult::computePs),
                mean(group, RankResult::overheadPs),
                mean(group, RankResult::waitPs),
                busiest,
                ranks.get(busiest).computePs());
    }

    private static long mean(List<RankResult> ranks, ToLongFunction<RankResult> timePs) {
        return Math.round(
                ranks.stream().mapToLong(timePs).asDoubleStream().average().orElseThrow());
    }
}
