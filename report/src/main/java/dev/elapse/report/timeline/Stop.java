package dev.elapse.report.timeline;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.elapse.core.Outcome;
import dev.elapse.core.observe.Site;
import dev.elapse.core.observe.Stuck;
import dev.elapse.report.page.Groups;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;

/**
 * The mark on a row of the timeline whose ranks did not finish.
 *
 * @param rank the one that stands for the row
 * @param alike how many more of the row are in the same state at the same call
 * @param marked whether it is stuck or has failed, and was not merely running when the run stopped
 */
public record Stop(int rank, int alike, long sincePs, boolean marked, String text) {
    /** Returns a stop for each group that has one. A failure stands for its group, or else a rank that is stuck. */
    static List<Stop> of(List<Stuck> stuck, Groups groups, Outcome outcome) {
        return stuck.stream()
                .filter(rank -> rank.rank() < groups.ranks())
                .collect(groupingBy(rank -> groups.groupOf(rank.rank()), TreeMap::new, toList()))
                .values()
                .stream()
                .map(group -> of(group, outcome))
                .toList();
    }

    private static Stop of(List<Stuck> group, Outcome outcome) {
        Stuck chosen = Collections.min(
                group,
                comparing((Stuck rank) -> rank.state() != Stuck.State.FAILED)
                        .thenComparing(rank -> rank.state() == Stuck.State.RUNNING));
        long alike = group.stream()
                .filter(rank -> rank.state() == chosen.state() && rank.site().equals(chosen.site()))
                .count();
        boolean marked = chosen.state() != Stuck.State.RUNNING;
        return new Stop(chosen.rank(), (int) alike - 1, chosen.sincePs(), marked, describe(chosen, outcome));
    }

    private static String describe(Stuck rank, Outcome outcome) {
        boolean known = !rank.site().equals(Site.UNKNOWN);
        String call = rank.site().call() + " at " + rank.site().location();
        String waiting = outcome == Outcome.DEADLOCK ? "stuck in " : "left waiting in ";
        return switch (rank.state()) {
            case RECEIVING -> waiting + call + peer(", for a message from rank ", rank, "");
            case SENDING -> waiting + call + peer(", for rank ", rank, " to receive");
            case POLLING -> "polling in vain in " + call;
            case RUNNING -> "running when the run stopped" + (known ? ", after " + call : "");
            case FAILED -> known ? "failed in or after " + call : "failed";
        };
    }

    private static String peer(String before, Stuck rank, String after) {
        return rank.peer() < 0
                ? ""
                : before + rank.peer() + after + (rank.tag() < 0 ? "" : " (tag " + rank.tag() + ")");
    }
}
