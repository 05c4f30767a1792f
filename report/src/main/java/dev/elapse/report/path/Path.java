package dev.elapse.report.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The chain of work and messages that leads from time 0 to a moment, as the time of each cost at each place. It is
 * immutable. The times are the leaves of a shallow tree, so a longer path copies one branch and shares all the others.
 */
final class Path {
    static final Path EMPTY = new Path(0, new long[0][][]);

    private static final int PLACES_IN_BRANCH = 16;
    private static final Cost[] COSTS = Cost.values();
    private static final long[][] NO_PLACES = {};
    private static final long[] NO_TIMES = new long[COSTS.length];

    private final long endPs;

    /** By branch, place and cost. An array stops after the last entry that it needs. */
    private final long[][][] timesPs;

    private Path(long endPs, long[][][] timesPs) {
        this.endPs = endPs;
        this.timesPs = timesPs;
    }

    long endPs() {
        return endPs;
    }

    @SuppressWarnings("EnumOrdinal") // The order never outlives the run.
    Path then(Place place, Cost cost, long durationPs) {
        if (durationPs <= 0) {
            return this;
        }
        int branch = place.id() / PLACES_IN_BRANCH;
        int leaf = place.id() % PLACES_IN_BRANCH;
        long[][][] longer = copyReaching(branch, timesPs, NO_PLACES);
        longer[branch] = copyReaching(leaf, longer[branch], NO_TIMES);
        longer[branch][leaf] = longer[branch][leaf].clone();
        longer[branch][leaf][cost.ordinal()] += durationPs;
        return new Path(endPs + durationPs, longer);
    }

    /** Returns the parts that are not empty, in the order of the places. */
    List<Part> parts(List<Place> places) {
        List<Part> parts = new ArrayList<>();
        for (int branch = 0; branch < timesPs.length; branch++) {
            for (int leaf = 0; leaf < timesPs[branch].length; leaf++) {
                for (int cost = 0; cost < COSTS.length; cost++) {
                    long timePs = timesPs[branch][leaf][cost];
                    if (timePs > 0) {
                        parts.add(new Part(places.get(branch * PLACES_IN_BRANCH + leaf), COSTS[cost], timePs));
                    }
                }
            }
        }
        return parts;
    }

    private static <T> T[] copyReaching(int index, T[] entries, T empty) {
        if (index < entries.length) {
            return entries.clone();
        }
        T[] copy = Arrays.copyOf(entries, index + 1);
        Arrays.fill(copy, entries.length, copy.length, empty);
        return copy;
    }
}
