package dev.elapse.report;

import dev.elapse.core.Outcome;
import dev.elapse.core.RankResult;
import dev.elapse.core.Result;
import dev.elapse.core.observe.Stuck;
import dev.elapse.report.path.CriticalPath;
import dev.elapse.report.path.Loss;
import dev.elapse.report.path.Places;
import dev.elapse.report.timeline.Timeline;
import dev.elapse.report.traffic.Traffic;
import java.math.BigInteger;
import java.util.List;

/** All that is known of a run that has ended. */
record Findings(
        Result result, List<Stuck> stuck, Places places, CriticalPath path, Timeline timeline, Traffic traffic) {

    int ranks() {
        return result.ranks().size();
    }

    boolean completed() {
        return result.outcome() == Outcome.COMPLETED;
    }

    /** Returns the average rank's computing, rounded down. */
    long meanComputePs() {
        return result.ranks().stream()
                .map(RankResult::computePs)
                .map(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::add)
                .divide(BigInteger.valueOf(Math.max(1, ranks())))
                .longValueExact();
    }

    /** Returns the lowest of some neighbouring ranks that computes longest. */
    int busiestOf(int first, int count) {
        int busiest = first;
        for (int rank = first + 1; rank < first + count; rank++) {
            busiest = result.rank(rank).computePs() > result.rank(busiest).computePs() ? rank : busiest;
        }
        return busiest;
    }

    /** Returns a time as a share of the predicted one. */
    double shareOf(long timePs) {
        return (double) timePs / (double) result.predictedPs();
    }

    /** Returns the losses, the largest first. A run that did not complete has none to explain. */
    List<Loss> losses() {
        return completed() ? Loss.of(path.parts(), ranks(), meanComputePs()) : List.of();
    }
}
