package dev.elapse.calibrate.network.fit;

import dev.elapse.core.time.Picos;
import dev.elapse.core.time.Rate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.NavigableMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Converts between the fit's microseconds and a machine's values, which are written to four digits. */
public final class Written {
    private static final MathContext DIGITS = new MathContext(4);
    private static final MathContext DIGITS_UP = new MathContext(4, RoundingMode.CEILING);
    private static final double PS_PER_US = 1e6;

    private Written() {}

    static double us(long ps) {
        return ps / PS_PER_US;
    }

    static double usPerByte(Rate byteTime) {
        return byteTime.ps() / PS_PER_US / byteTime.units();
    }

    public static String time(double us) {
        return Picos.format(Math.round(Math.max(0, us) * PS_PER_US));
    }

    /** Returns a time as {@link #time} writes it. */
    static double rounded(double us) {
        return us(BigDecimal.valueOf(Math.round(us * PS_PER_US)).round(DIGITS).longValue());
    }

    static double roundedUp(double us) {
        return us(
                BigDecimal.valueOf(Math.round(us * PS_PER_US)).round(DIGITS_UP).longValue());
    }

    public static String size(long bytes) {
        if (bytes == 0 || bytes % 1024 != 0) {
            return bytes + " B";
        }
        return bytes % (1 << 20) == 0 ? (bytes >> 20) + " MiB" : (bytes >> 10) + " KiB";
    }

    static String bandwidth(double usPerByte) {
        double megabytes = 1 / usPerByte;
        if (Double.isInfinite(megabytes)) {
            return "unlimited";
        }
        return megabytes < 1000 ? number(megabytes) + " MB/s" : number(megabytes / 1000) + " GB/s";
    }

    static String number(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }

    static String times(NavigableMap<Long, Double> usBySize) {
        return usBySize.values().stream().allMatch(us -> us * PS_PER_US < 1)
                ? "[]"
                : curve(usBySize, (_, us) -> time(us));
    }

    static String bandwidths(NavigableMap<Long, Double> usBySize) {
        return curve(usBySize, (bytes, us) -> bandwidth(us / bytes));
    }

    private static String curve(NavigableMap<Long, Double> points, BiFunction<Long, Double, String> value) {
        return points.entrySet().stream()
                .map(point -> size(point.getKey()) + ": " + value.apply(point.getKey(), point.getValue()))
                .collect(Collectors.joining(", "));
    }
}
