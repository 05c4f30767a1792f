package dev.elapse.calibrate.network.read;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a spreadsheet's column writes its numbers. One cell such as {@code 1,024} cannot tell, but the column can.
 *
 * @param units gives the bytes or microseconds of a unit that a cell names, or NaN
 * @param plainUnit those of a cell that names none
 */
record NumberColumn(boolean decimalComma, ToDoubleFunction<String> units, double plainUnit) {
    private static final Pattern CELL =
            Pattern.compile("['+]?([.,]?\\d(?:[\\d.,'\u2019 ]{0,30}\\d)?)([eE][-+]?\\d{1,3})? ?(\\p{L}{0,12})");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,]\\d{3})+");

    /** No message takes under a nanosecond, so smaller times than this are not microseconds. */
    private static final double LEAST_MICROSECONDS = 1e-3;

    static boolean isNumber(String cell) {
        return CELL.matcher(cell).matches();
    }

    /** Sizes are whole, so a mark before three digits groups them unless the column shows otherwise. */
    static NumberColumn ofSizes(String heading, List<String> cells) {
        boolean comma = shows(cells, ',')
                || (!shows(cells, '.') && digits(cells).stream().anyMatch(cell -> cell.contains(".")));
        double unit = unitIn(heading, NumberColumn::bytes);
        return new NumberColumn(comma, NumberColumn::bytes, Double.isNaN(unit) ? 1 : unit);
    }

    static NumberColumn ofTimes(String heading, List<String> cells, Consumer<String> notes) {
        List<String> digits = digits(cells);
        boolean comma = shows(cells, ',');
        if (!comma && !shows(cells, '.') && digits.stream().anyMatch(cell -> cell.contains(","))) {
            // With three digits after every comma: a column of decimals has one in every cell, and never two.
            comma = digits.stream().allMatch(cell -> cell.matches("\\d+,\\d{3}"));
            notes.accept("Assumed: the commas in the times mark " + (comma ? "decimals" : "thousands"));
        }
        double unit = unitIn(heading, NumberColumn::microseconds);
        if (Double.isNaN(unit)) {
            NumberColumn bare = new NumberColumn(comma, _ -> Double.NaN, 1);
            double[] values = cells.stream()
                    .mapToDouble(bare::valueOf)
                    .filter(value -> value > 0)
                    .sorted()
                    .toArray();
            boolean seconds = values.length > 0 && values[0] < LEAST_MICROSECONDS;
            unit = seconds ? 1e6 : 1;
            if (values.length > 0) {
                notes.accept("Assumed: times are in " + (seconds ? "seconds" : "microseconds")
                        + ". A heading such as \"time (ns)\" says otherwise");
            }
        }
        return new NumberColumn(comma, NumberColumn::microseconds, unit);
    }

    /** Returns a cell in bytes or microseconds, or NaN. */
    double valueOf(String cell) {
        Matcher form = CELL.matcher(cell);
        if (!form.matches()) {
            return Double.NaN;
        }
        String plain = form.group(1)
                .replaceAll(decimalComma ? "[.'\u2019 ](?=\\d{3})" : "[,'\u2019 ](?=\\d{3})", "")
                .replace(',', '.');
        if (!plain.matches("\\d*\\.?\\d+")) {
            return Double.NaN;
        }
        double unit = form.group(3).isEmpty()
                ? plainUnit
                : units.applyAsDouble(form.group(3).toLowerCase(Locale.ROOT));
        return Double.parseDouble(plain + (form.group(2) == null ? "" : form.group(2))) * unit;
    }

    private static List<String> digits(List<String> cells) {
        return cells.stream()
                .map(CELL::matcher)
                .filter(Matcher::matches)
                .map(form -> form.group(1) + (form.group(2) == null ? "" : "e"))
                .toList();
    }

    /** Returns whether some cell can only be read with this decimal mark. */
    private static boolean shows(List<String> cells, char mark) {
        return digits(cells).stream().anyMatch(cell -> {
            boolean isLast = cell.lastIndexOf(mark) > cell.lastIndexOf(mark == '.' ? ',' : '.');
            return isLast && (!GROUPED.matcher(cell).matches() || (cell.contains(".") && cell.contains(",")));
        });
    }

    private static double unitIn(String heading, ToDoubleFunction<String> units) {
        return Pattern.compile("\\P{L}+|(?<=\\p{Ll}{3})(?=\\p{Lu})")
                .splitAsStream(heading)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .mapToDouble(units)
                .filter(unit -> !Double.isNaN(unit))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Benchmarks write 4K for 4,096 bytes. */
    private static double bytes(String unit) {
        return switch (unit) {
            case "b", "byte", "bytes" -> 1;
            case "k", "kib" -> 1 << 10;
            case "m", "mib" -> 1 << 20;
            case "g", "gib" -> 1 << 30;
            case "kb" -> 1e3;
            case "mb" -> 1e6;
            case "gb" -> 1e9;
            default -> Double.NaN;
        };
    }

    private static double microseconds(String unit) {
        return switch (unit.replaceFirst("(s|secs?|seconds?)$", "s")) {
            case "ps", "picos" -> 1e-6;
            case "ns", "nanos" -> 1e-3;
            case "us", "\u00B5s", "\u03BCs", "micros" -> 1;
            case "ms", "millis" -> 1e3;
            case "s" -> 1e6;
            default -> Double.NaN;
        };
    }
}
