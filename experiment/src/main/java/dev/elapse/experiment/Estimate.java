package dev.elapse.experiment;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * The mean of some runs' times.
 *
 * @param marginPs half of the mean's 95% confidence interval, by Student's t; 0 for one run
 */
public record Estimate(double meanPs, double marginPs) {
    private static final double UPPER_TAIL = 0.975;

    static Estimate of(long... timesPs) {
        int count = timesPs.length;
        // From the first, so that equal times give no spread even where a double cannot hold them.
        double[] offsets =
                Arrays.stream(timesPs).mapToDouble(ps -> ps - timesPs[0]).toArray();
        double mean = Arrays.stream(offsets).sum() / count;
        double squares =
                Arrays.stream(offsets).map(ps -> (ps - mean) * (ps - mean)).sum();
        double margin = squares == 0
                ? 0
                : new TDistribution(count - 1).inverseCumulativeProbability(UPPER_TAIL)
                        * Math.sqrt(squares / (count - 1) / count);
        return new Estimate(timesPs[0] + mean, margin);
    }
}
