package dev.elapse.whoa.explore;

import dev.elapse.whoa.explore.Output.Line;
import dev.elapse.whoa.explore.Output.Place;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts a changed line into words. */
final class Change {
    private static final int MOST_SHOWN = 200;

    private Change() {}

    static String describe(Place place, Output usual, Output printed) {
        Line before = usual.at(place);
        Line after = printed.at(place);
        int number = Objects.requireNonNull(before == null ? after : before).number();
        int differsAt = before == null || after == null
                ? 0
                : Arrays.mismatch(before.text().toCharArray(), after.text().toCharArray());
        int from = differsAt < MOST_SHOWN ? 0 : differsAt - MOST_SHOWN / 2;
        boolean reordered = sorted(usual, place).equals(sorted(printed, place));
        return "Rank " + place.channel().rank() + ", line " + number + " of its standard "
                + (place.channel().error() ? "error" : "output") + ":\n"
                + "  first: " + shown(before, from) + "\n"
                + "  now:   " + shown(after, from) + "\n"
                + (reordered ? "The rank prints the same lines, in another order.\n" : "");
    }

    private static List<String> sorted(Output output, Place place) {
        return output.linesOf(place.channel()).stream()
                .map(Line::compared)
                .sorted()
                .toList();
    }

    private static String shown(@Nullable Line line, int from) {
        if (line == null) {
            return "(no such line)";
        }
        String text = line.text();
        int to = Math.min(text.length(), from + MOST_SHOWN);
        return (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    }
}
