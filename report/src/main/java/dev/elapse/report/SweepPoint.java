package dev.elapse.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a sweep found for one rank count and one set of values.
 *
 * @param settings the varied keys and their values, in the order of the command line
 * @param runs how many runs the mean is of
 * @param marginPs half the width of the mean's 95% confidence interval, or 0 for a single run
 * @param speedup NaN where there is nothing to compare with
 * @param efficiency the speedup over the ideal one, or NaN
 * @param problem why the point has no time, or nothing if it has one
 */
public record SweepPoint(
        int ranks,
        Map<String, String> settings,
        int runs,
        double meanPs,
        double marginPs,
        double speedup,
        double efficiency,
        String problem) {

    /** Keeps a copy of the settings. */
    public SweepPoint {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }

    /** Returns a point whose runs completed. */
    public static SweepPoint timed(
            int ranks,
            Map<String, String> settings,
            int runs,
            double meanPs,
            double marginPs,
            double speedup,
            double efficiency) {
        return new SweepPoint(ranks, settings, runs, meanPs, marginPs, speedup, efficiency, "");
    }

    /** Returns a point that has no time, for a reason such as {@code deadlock}. */
    public static SweepPoint failed(int ranks, Map<String, String> settings, String problem) {
        String reason = problem.isBlank() ? "failed" : problem;
        return new SweepPoint(ranks, settings, 0, Double.NaN, 0, Double.NaN, Double.NaN, reason);
    }

    boolean isTimed() {
        return problem.isEmpty();
    }
}
