package dev.elapse.report.path;

import dev.elapse.core.observe.Phase;
import dev.elapse.core.observe.Site;
import dev.elapse.report.page.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the places of a run as they appear. A program can make up phases without end, and a task graph lines, so those
 * past a bound share one name.
 */
public final class Places {
    private static final Site OTHER_LINES = new Site("other calls", "other lines");
    private static final Phase OTHER_PHASES = Phase.NONE.inner("(other phases)");
    private static final int MOST_LINES = 2048;
    private static final int LONGEST_PHASE = 120;

    /** Each rank's path can hold a sum for each place, so more ranks get fewer. */
    private static final int PLACES_OF_ALL_RANKS = 1 << 21;

    private final int mostInPhases;
    private final Map<Site, AtLine> bySite = new HashMap<>();
    private final List<Place> all = new ArrayList<>();
    private int inPhases;
    private boolean mergedLines;
    private boolean mergedPhases;

    private record AtLine(Line line, Map<Phase, Place> byPhase) {}

    public Places(int ranks) {
        mostInPhases = Math.clamp(PLACES_OF_ALL_RANKS / Math.max(1, ranks), 256, 1024);
    }

    public Place of(Site site, Phase phase) {
        AtLine at = at(site);
        Place known = at.byPhase().get(phase);
        return known != null ? known : add(at, phase);
    }

    Line lineOf(Site site) {
        return at(site).line();
    }

    public List<Place> all() {
        return Collections.unmodifiableList(all);
    }

    /** Returns the lines in the order of their appearance. */
    public List<Line> lines() {
        return all.stream().map(Place::line).distinct().toList();
    }

    /** Says what had to share a name. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (mergedLines) {
            notes.add("The run has too many lines to tell apart. Those after the first "
                    + Wording.counted(MOST_LINES, "line") + " are shown as " + OTHER_LINES.location() + ".");
        }
        if (mergedPhases) {
            notes.add("The run has too many phases to tell apart. The later ones are shown as " + OTHER_PHASES + ".");
        }
        return notes;
    }

    private AtLine at(Site site) {
        AtLine known = bySite.get(site);
        if (known != null) {
            return known;
        }
        mergedLines = bySite.size() >= MOST_LINES;
        return bySite.computeIfAbsent(
                mergedLines ? OTHER_LINES : site, kept -> new AtLine(new Line(kept), new HashMap<>()));
    }

    private Place add(AtLine at, Phase phase) {
        boolean named = !phase.equals(Phase.NONE);
        boolean merged = named && inPhases == mostInPhases;
        mergedPhases |= merged;
        inPhases += named && !merged ? 1 : 0;
        return at.byPhase().computeIfAbsent(merged ? OTHER_PHASES : phase, kept -> {
            String name = named && kept.toString().isBlank() ? "(no name)" : kept.toString();
            all.add(new Place(all.size(), at.line(), Wording.shortened(name, LONGEST_PHASE)));
            return all.getLast();
        });
    }
}
