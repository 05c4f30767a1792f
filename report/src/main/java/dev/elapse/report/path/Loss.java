package dev.elapse.report.path;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Time that the run takes beyond the average rank's computing, for one cause.
 *
 * <p>Computing on the critical path is a loss only as far as it exceeds the average rank's: that is imbalance. All else
 * on the path is lost.
 *
 * @param cost {@link Cost#COMPUTE} stands for imbalance
 * @param line the line with the largest part of it
 * @param phase the phase in which the path spends most on this cost at that line
 */
public record Loss(Cost cost, long timePs, Line line, String phase) {
    /** Returns the losses, the largest first. With the average computing, they add up to the path. */
    public static List<Loss> of(List<Part> path, int ranks, long meanComputePs) {
        List<Loss> losses = new ArrayList<>();
        for (Cost cost : Cost.values()) {
            List<Part> parts = path.stream().filter(part -> part.cost() == cost).toList();
            long lostPs = Part.totalPs(parts) - (cost == Cost.COMPUTE ? meanComputePs : 0);
            if (lostPs > 0) {
                Line line = worstLine(cost, parts, ranks);
                losses.add(new Loss(cost, lostPs, line, mainPhase(parts, line)));
            }
        }
        losses.sort(comparingLong(Loss::timePs).reversed());
        return shrunkTo(Part.totalPs(path) - meanComputePs, losses);
    }

    private static Line worstLine(Cost cost, List<Part> parts, int ranks) {
        Line worst = parts.getFirst().line();
        double worstPs = Double.NEGATIVE_INFINITY;
        for (Map.Entry<Line, Long> sum : Part.summedBy(parts, Part::line)) {
            double lostPs = (double) sum.getValue()
                    - (cost == Cost.COMPUTE ? sum.getKey().computePs() / ranks : 0);
            if (lostPs > worstPs) {
                worst = sum.getKey();
                worstPs = lostPs;
            }
        }
        return worst;
    }

    private static String mainPhase(List<Part> parts, Line line) {
        List<Part> atLine =
                parts.stream().filter(part -> part.line().equals(line)).toList();
        return Part.summedBy(atLine, part -> part.place().phase()).getFirst().getKey();
    }

    /**
     * Where the path computes less than the average rank, computing hides some of its other costs, and each shrinks in
     * proportion. The last takes what rounding leaves.
     */
    private static List<Loss> shrunkTo(long lostPs, List<Loss> losses) {
        long unsharedPs = losses.stream().mapToLong(Loss::timePs).sum();
        long leftPs = lostPs;
        List<Loss> shrunk = new ArrayList<>();
        for (Loss loss : losses) {
            long sharePs = leftPs == unsharedPs
                    ? loss.timePs()
                    : Math.min(leftPs, Math.round((double) leftPs * ((double) loss.timePs() / (double) unsharedPs)));
            unsharedPs -= loss.timePs();
            sharePs = unsharedPs == 0 ? leftPs : sharePs;
            leftPs -= sharePs;
            if (sharePs > 0) {
                shrunk.add(new Loss(loss.cost(), sharePs, loss.line(), loss.phase()));
            }
        }
        return shrunk;
    }
}
