package dev.elapse.cli;

import dev.elapse.core.InputException;
import dev.elapse.network.traffic.TrafficPattern;
import dev.elapse.whoa.machine.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Reads the values of {@code elapse traffic}'s options. */
final class TrafficOptions {
    private static final List<String> PATTERNS =
            List.of("uniform", "transpose", "bit-complement", "neighbour", "hot-spot", "shift");
    private static final double USUAL_HOT_SHARE = 0.1;

    private TrafficOptions() {}

    static TrafficPattern pattern(String text) {
        String[] parts = text.strip().toLowerCase(Locale.ROOT).replace('_', '-').split(":", 2);
        boolean hasValue = parts.length > 1;
        TrafficPattern pattern = switch (parts[0]) {
            case "uniform" -> new TrafficPattern.Uniform();
            case "transpose" -> new TrafficPattern.Transpose();
            case "bit-complement" -> new TrafficPattern.BitComplement();
            case "neighbour", "neighbor" -> new TrafficPattern.Shift(1);
            case "hot-spot", "hotspot" ->
                new TrafficPattern.HotSpot(
                        hasValue ? share("--pattern hot-spot:SHARE", parts[1]).doubleValue() : USUAL_HOT_SHARE);
            case "shift" ->
                new TrafficPattern.Shift((int) SimulationOptions.number(
                        "--pattern shift:DISTANCE", hasValue ? parts[1] : "", 1, Integer.MAX_VALUE));
            default ->
                throw new InputException("--pattern " + text + " is not a pattern. "
                        + Words.didYouMean(parts[0], PATTERNS) + "Use " + Words.oneOf(PATTERNS) + ".");
        };
        if (hasValue && !parts[0].matches("hot-?spot|shift")) {
            throw new InputException("--pattern " + parts[0] + " takes no value; only hot-spot and shift do.");
        }
        return pattern;
    }

    /** Reads a fraction such as {@code 0.25} or {@code 25%}. */
    static BigDecimal share(String option, String text) {
        String written = text.strip();
        if (written.matches("(\\d{1,9}(\\.\\d{0,9})?|\\.\\d{1,9}) ?%?")) {
            BigDecimal share =
                    new BigDecimal(written.replaceAll("[ %]", "")).movePointLeft(written.endsWith("%") ? 2 : 0);
            if (share.signum() > 0 && share.compareTo(BigDecimal.ONE) <= 0) {
                return share.stripTrailingZeros();
            }
        }
        throw new InputException(
                option + " takes a share above 0 and up to 1, such as 0.25 or 25%, not '" + text + "'.");
    }
}
