package dev.elapse.whoa.machine;

import dev.elapse.core.machine.SizeCurve;
import dev.elapse.core.time.Picos;
import dev.elapse.core.time.Rate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Values that vary with a message's size, written as points: {@code ["64 B: 0 us", "4 KiB: 1.5 us"]}. */
final class Curves {
    private static final int MAX_POINTS = 200;
    private static final int POINTS_ON_A_LINE = 4;

    private Curves() {}

    /** Reads times by size. A time alone holds for every size. */
    static Value<SizeCurve> times(String text) throws BadValue {
        NavigableMap<Long, Long> points = new TreeMap<>();
        String toml = read(text, ValueTypes::time, "\"4 KiB: 1.5 us\"", points);
        return new Value<>(new SizeCurve(points), toml);
    }

    /** Reads one bandwidth, or bandwidths by size, as the time that a message takes. The last holds for larger sizes. */
    static Value<SizeCurve> bandwidths(String text) throws BadValue {
        NavigableMap<Long, Rate> rates = new TreeMap<>();
        String toml = read(text, ValueTypes::bandwidth, "\"4 KiB: 50 GB/s\"", rates);
        if (rates.values().stream().allMatch(rate -> rate.ps() == 0)) {
            return new Value<>(SizeCurve.NONE, toml);
        }
        NavigableMap<Long, Long> points = new TreeMap<>();
        rates.forEach((sizeBytes, rate) -> points.put(sizeBytes, rate.psFor(sizeBytes)));
        Map.Entry<Long, Rate> last = rates.lastEntry();
        long beyondBytes = Picos.add(last.getKey(), 1_000_000_000);
        points.put(beyondBytes, last.getValue().psFor(beyondBytes));
        return new Value<>(new SizeCurve(points), toml);
    }

    /** Fills {@code points}, and returns the clean TOML. */
    private static <T> String read(String text, ValueType<T> type, String example, NavigableMap<Long, T> points)
            throws BadValue {
        String bare = text.replaceAll("[\\[\\]\"']", "").strip();
        if (bare.isEmpty()) {
            return "[]";
        }
        if (bare.indexOf(':') < 0) {
            Value<T> only = type.parse(bare);
            points.put(0L, only.meaning());
            return only.toml();
        }
        List<String> written = new ArrayList<>();
        // A comma between digits belongs to a number.
        for (String point : bare.split("(?<!\\d),|,(?!\\d)", 0)) {
            String[] parts = point.split(":", -1);
            if (parts.length != 2) {
                throw new BadValue(Words.shown(point.strip()) + " is not a point; write each as " + example);
            }
            Value<Long> size = ValueTypes.sizeLimit(parts[0].strip());
            Value<T> value = type.parse(parts[1].strip());
            if (!points.isEmpty() && size.meaning() <= points.lastKey()) {
                throw new BadValue("sizes must rise, and " + size.toml() + " does not; put the points in order");
            }
            if (points.size() == MAX_POINTS) {
                throw new BadValue("it has more points than the limit of " + MAX_POINTS);
            }
            points.put(size.meaning(), value.meaning());
            written.add((size.toml() + ": " + value.toml()).replace("\": \"", ": "));
        }
        return array(written);
    }

    private static String array(List<String> points) {
        if (points.size() <= POINTS_ON_A_LINE) {
            return points.toString();
        }
        StringBuilder toml = new StringBuilder("[");
        for (int i = 0; i < points.size(); i++) {
            toml.append(i % POINTS_ON_A_LINE == 0 ? "\n  " : " ")
                    .append(points.get(i))
                    .append(',');
        }
        return toml.append("\n]").toString();
    }
}
