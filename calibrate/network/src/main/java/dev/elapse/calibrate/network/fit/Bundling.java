package dev.elapse.calibrate.network.fit;

import dev.elapse.calibrate.network.read.Series;
import dev.elapse.calibrate.network.read.Series.Point;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/** Finds the block size up to which an all-to-all bundles blocks, as Bruck's does, and sends none directly. */
final class Bundling {
    /** MPICH's default, for runs with too few sizes to tell. */
    private static final long USUAL_LIMIT_BYTES = 256;

    private static final long LEAST_LIMIT_BYTES = 16;
    private static final long MOST_LIMIT_BYTES = 2048;
    private static final long LARGEST_COMPARED_BYTES = 16 * 1024;
    private static final int LEAST_POINTS = 3;

    private Bundling() {}

    /** Returns the size at which two straight lines, one for each algorithm, best describe all the series. */
    static long limitBytes(List<Series> alltoalls) {
        if (alltoalls.stream().anyMatch(series -> series.points().getLast().sizeBytes() < LARGEST_COMPARED_BYTES)) {
            return USUAL_LIMIT_BYTES;
        }
        long best = USUAL_LIMIT_BYTES;
        double leastMisfit = Double.POSITIVE_INFINITY;
        for (long limit = LEAST_LIMIT_BYTES; limit <= MOST_LIMIT_BYTES; limit *= 2) {
            double misfit = 0;
            for (Series series : alltoalls) {
                misfit += misfitOfALine(series, 0, limit) + misfitOfALine(series, limit, LARGEST_COMPARED_BYTES);
            }
            if (misfit < leastMisfit) {
                best = limit;
                leastMisfit = misfit;
            }
        }
        return best;
    }

    /** Returns the least sum of squared relative errors over the sizes above one and up to another. */
    private static double misfitOfALine(Series series, long aboveBytes, long upToBytes) {
        List<Point> points = series.points().stream()
                .filter(point -> point.sizeBytes() > aboveBytes && point.sizeBytes() <= upToBytes)
                .toList();
        if (points.size() < LEAST_POINTS) {
            return Double.POSITIVE_INFINITY;
        }
        // Divided by the time, "a + b x size = time" is a plain regression of 1 on two variables.
        double[][] terms = points.stream()
                .map(point -> new double[] {1 / point.us(), point.sizeBytes() / point.us()})
                .toArray(double[][]::new);
        RealMatrix matrix = MatrixUtils.createRealMatrix(terms);
        RealVector ones = new ArrayRealVector(points.size(), 1.0);
        RealVector errors = matrix.operate(
                        new SingularValueDecomposition(matrix).getSolver().solve(ones))
                .subtract(ones);
        return errors.dotProduct(errors);
    }
}
