package dev.elapse.whoa.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a run, kept apart by rank and stream, so that their interleaving is no part of it. */
final class Output {
    private static final Comparator<Channel> ORDER =
            Comparator.comparing(Channel::error).thenComparingInt(Channel::rank);

    /** One rank's standard output or error. */
    record Channel(int rank, boolean error) {}

    /** Where a line stands among those of its channel that are compared. */
    record Place(Channel channel, int index) {}

    /** A line, its number in its channel, and what is left of it to compare. */
    record Line(int number, String text, String compared) {}

    private final Map<Channel, List<Line>> lines = new TreeMap<>(ORDER);

    private Output() {}

    /** Splits texts into lines. What a pattern matches is not compared, and a line that it matches whole is left out. */
    static Output of(Map<Channel, ? extends CharSequence> texts, List<Pattern> ignored) {
        Output output = new Output();
        texts.forEach((channel, text) -> {
            List<Line> kept = new ArrayList<>();
            int number = 0;
            for (String line : text.toString().lines().toList()) {
                number++;
                if (ignored.stream().noneMatch(pattern -> pattern.matcher(line).matches())) {
                    kept.add(new Line(number, line, without(ignored, line)));
                }
            }
            output.lines.put(channel, kept);
        });
        return output;
    }

    private static String without(List<Pattern> ignored, String line) {
        String rest = line;
        for (Pattern pattern : ignored) {
            rest = pattern.matcher(rest).replaceAll("");
        }
        return rest;
    }

    /** Returns, in order, the places at which the two differ. */
    List<Place> differences(Output other) {
        Set<Channel> channels = new TreeSet<>(ORDER);
        channels.addAll(lines.keySet());
        channels.addAll(other.lines.keySet());
        List<Place> places = new ArrayList<>();
        for (Channel channel : channels) {
            int count = Math.max(linesOf(channel).size(), other.linesOf(channel).size());
            for (int index = 0; index < count; index++) {
                Place place = new Place(channel, index);
                if (differsAt(place, other)) {
                    places.add(place);
                }
            }
        }
        return places;
    }

    boolean differsAt(Place place, Output other) {
        Line mine = at(place);
        Line theirs = other.at(place);
        return !Objects.equals(mine == null ? null : mine.compared(), theirs == null ? null : theirs.compared());
    }

    @Nullable
    Line at(Place place) {
        List<Line> all = linesOf(place.channel());
        return place.index() < all.size() ? all.get(place.index()) : null;
    }

    List<Line> linesOf(Channel channel) {
        return lines.getOrDefault(channel, List.of());
    }
}
