package dev.elapse.calibrate.network.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What was skipped or assumed. Places with the same cause share a line, so that a long file cannot flood the report. */
public final class Notes {
    private static final int MOST_PLACES = 12;

    private final Map<String, Set<String>> placesByNote = new LinkedHashMap<>();

    void skippedRow(String file, int line, String cause) {
        add("Skipped row: " + cause, file + ":" + line);
    }

    void add(String note, String place) {
        placesByNote.computeIfAbsent(note, _ -> new LinkedHashSet<>()).add(place);
    }

    /** Returns each note, followed by its places on indented lines. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        placesByNote.forEach((note, places) -> {
            lines.add(note + ".");
            places.stream().limit(MOST_PLACES).forEach(place -> lines.add("  " + place));
            if (places.size() > MOST_PLACES) {
                lines.add("  and " + (places.size() - MOST_PLACES) + " more");
            }
        });
        return lines;
    }
}
