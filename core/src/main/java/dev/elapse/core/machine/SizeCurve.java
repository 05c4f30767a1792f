package dev.elapse.core.machine;

import dev.elapse.core.time.Picos;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A time that is piecewise linear in a message's size. It is level before its first point. After its last it keeps its
 * slope, unless that falls.
 */
public final class SizeCurve {
    public static final SizeCurve NONE = new SizeCurve(new TreeMap<>());

    private final long[] sizesBytes;
    private final long[] timesPs;

    /** The slope from each point onwards. Java's arithmetic on doubles is the same on every host. */
    private final double[] psPerByte;

    /** Takes the time in picoseconds at each size in bytes. */
    public SizeCurve(NavigableMap<Long, Long> points) {
        int count = Math.max(1, points.size());
        sizesBytes = new long[count];
        timesPs = new long[count];
        psPerByte = new double[count];
        sizesBytes[0] = Long.MAX_VALUE;
        int at = 0;
        for (long sizeBytes : points.keySet()) {
            sizesBytes[at] = sizeBytes;
            timesPs[at] = Objects.requireNonNull(points.get(sizeBytes));
            if (at > 0) {
                psPerByte[at - 1] = (double) (timesPs[at] - timesPs[at - 1]) / (sizeBytes - sizesBytes[at - 1]);
                psPerByte[at] = Math.max(0, psPerByte[at - 1]);
            }
            at++;
        }
    }

    /** Returns the time at a size, rounded half up. */
    public long psFor(long sizeBytes) {
        if (sizeBytes <= sizesBytes[0]) {
            return timesPs[0];
        }
        int at = 0;
        while (at + 1 < sizesBytes.length && sizesBytes[at + 1] <= sizeBytes) {
            at++;
        }
        long risePs = Math.round(psPerByte[at] * (sizeBytes - sizesBytes[at]));
        return risePs < 0 ? Math.max(0, timesPs[at] + risePs) : Picos.add(timesPs[at], risePs);
    }

    /** Returns whether it has no points, and so is 0 at every size. */
    public boolean isNone() {
        return equals(NONE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SizeCurve curve
                && Arrays.equals(sizesBytes, curve.sizesBytes)
                && Arrays.equals(timesPs, curve.timesPs);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(sizesBytes) + Arrays.hashCode(timesPs);
    }

    @Override
    public String toString() {
        return Arrays.toString(timesPs) + " ps at " + Arrays.toString(sizesBytes) + " B";
    }
}
