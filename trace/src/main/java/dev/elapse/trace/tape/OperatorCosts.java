package dev.elapse.trace.tape;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * What the program's own reduction operations cost, by the site of the collective and the length combined. Another
 * algorithm applies them on other ranks, and perhaps to other lengths, so their work cannot stay on the tapes.
 */
public final class OperatorCosts {
    /**
     * The work of one application, as in {@link Op#WORK}.
     *
     * @param certain whether it was seen for this site and length, and always the same
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and nothing changes the array.
    public record Cost(long[] work, boolean certain) {
        private Cost or(Cost other) {
            int order = Arrays.compare(work, other.work);
            return new Cost(order < 0 ? work : other.work, certain && other.certain && order == 0);
        }
    }

    private final Map<Integer, NavigableMap<Long, Cost>> bySite = new TreeMap<>();
    private final NavigableMap<Long, Cost> anywhere = new TreeMap<>();

    OperatorCosts() {}

    /** Adds the costs that {@link #write} has written. */
    OperatorCosts read(TapeReader in, int workLength) {
        for (int sites = in.length(); sites > 0; sites--) {
            int site = in.integer();
            for (int lengths = in.length(); lengths > 0; lengths--) {
                add(site, in.within(in.number(), 1, Long.MAX_VALUE), new Cost(in.amounts(workLength), in.flag()));
            }
        }
        return this;
    }

    synchronized void write(TapeWriter out) {
        out.put(bySite.size());
        bySite.forEach((site, costs) -> {
            out.put(site).put(costs.size());
            costs.forEach((length, cost) -> out.put(length).putEach(cost.work).put(cost.certain));
        });
    }

    /** Any rank may call it. The result does not depend on their order. */
    void add(int site, long length, long[] work) {
        add(site, length, new Cost(work, true));
    }

    private synchronized void add(int site, long length, Cost cost) {
        bySite.computeIfAbsent(site, _ -> new TreeMap<>()).merge(length, cost, Cost::or);
        anywhere.merge(length, cost, Cost::or);
    }

    /** Returns the cost that was seen, or else one on the line through the nearest two. Nothing may be added any more. */
    public Cost of(int site, long length, int workLength) {
        // Ranks may reach one collective by different lines, of which some never had to combine anything.
        NavigableMap<Long, Cost> seen = bySite.getOrDefault(site, anywhere);
        Cost exact = seen.get(length);
        if (exact != null) {
            return new Cost(exact.work, exact.certain && (bySite.containsKey(site) || bySite.size() == 1));
        }
        long[] work = new long[workLength];
        if (!seen.isEmpty()) {
            Map.Entry<Long, Cost> high = seen.lastKey() < length ? seen.lastEntry() : seen.ceilingEntry(length);
            Map.Entry<Long, Cost> below = seen.lowerEntry(high.getKey());
            Map.Entry<Long, Cost> other = below != null ? below : seen.higherEntry(high.getKey());
            for (int i = 0; i < workLength; i++) {
                long atHigh = high.getValue().work[i];
                double slope = other == null
                        ? (double) atHigh / high.getKey()
                        : (double) (atHigh - other.getValue().work[i]) / (high.getKey() - other.getKey());
                work[i] = Math.max(0, atHigh + Math.round(slope * (length - high.getKey())));
            }
        }
        return new Cost(work, false);
    }
}
