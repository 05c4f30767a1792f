package dev.elapse.calibrate.network.fit;

import dev.elapse.calibrate.network.read.Series;
import dev.elapse.calibrate.network.replay.Replay;
import dev.elapse.core.machine.Collectives.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Keeps a collective's time from falling where its rule changes, by more than the measurements do. Each rule is fitted to its
 * own sizes alone, so the first costs of the later one may have to be raised.
 */
final class Seams {
    private static final int MOST_DOUBLINGS = 24;
    private static final int HALVINGS = 5;

    private final Operation operation;
    private final Draft draft;
    private final List<Rule> rules;

    private Seams(Operation operation, Draft draft, List<Rule> rules) {
        this.operation = operation;
        this.draft = draft;
        this.rules = new ArrayList<>(rules);
    }

    static List<Rule> smooth(Operation operation, List<Rule> fitted, List<Series> runs, Draft draft) {
        Seams seams = new Seams(operation, draft, fitted);
        for (int later = 1; later < fitted.size(); later++) {
            for (Series run : runs) {
                seams.join(later, run);
            }
        }
        return seams.rules;
    }

    private void join(int later, Series run) {
        long lastBytes = rules.get(later - 1).upToBytes();
        double leastUs = timeUs(run, lastBytes) * Math.min(1, measuredRise(run, lastBytes));
        Long sizeBytes = lastBytes + (Method.combines(operation) ? Float.BYTES : 1);
        while (sizeBytes != null && raise(later, sizeBytes, run, leastUs)) {
            sizeBytes = rules.get(later).memoryUs().higherKey(sizeBytes);
        }
    }

    /** Returns the ratio of the times that were measured on either side of a size. */
    private static double measuredRise(Series run, long sizeBytes) {
        NavigableMap<Long, Double> timesUs = new TreeMap<>();
        run.points().forEach(point -> timesUs.put(point.sizeBytes(), point.us()));
        var before = timesUs.floorEntry(sizeBytes);
        var after = timesUs.higherEntry(sizeBytes);
        return before == null || after == null ? 1 : after.getValue() / before.getValue();
    }

    /** Gives a rule the least cost at a size that makes the run take long enough. Returns false if it already did. */
    private boolean raise(int index, long sizeBytes, Series run, double leastUs) {
        Rule rule = rules.get(index);
        double shortUs = leastUs - timeUs(run, sizeBytes);
        if (shortUs <= 0) {
            return false;
        }
        NavigableMap<Long, Double> costs = rule.memoryUs();
        double lowUs = Objects.requireNonNullElse(costs.floorEntry(sizeBytes), costs.firstEntry())
                .getValue();
        double stepUs = shortUs / run.layout().ranks() / run.layout().ranksPerNode();
        for (int doubled = 0; doubled < MOST_DOUBLINGS; doubled++, lowUs += stepUs, stepUs *= 2) {
            rules.set(index, rule.withMemoryAt(sizeBytes, lowUs + stepUs));
            if (timeUs(run, sizeBytes) >= leastUs) {
                for (int halved = 0; halved < HALVINGS; halved++) {
                    stepUs /= 2;
                    rules.set(index, rule.withMemoryAt(sizeBytes, lowUs + stepUs));
                    lowUs += timeUs(run, sizeBytes) >= leastUs ? 0 : stepUs;
                }
                rules.set(index, rule.withMemoryAt(sizeBytes, lowUs + stepUs));
                return true;
            }
        }
        rules.set(index, rule);
        return false;
    }

    private double timeUs(Series run, long sizeBytes) {
        Replay.Machines machines = draft.with("collectives." + operation.key(), Rule.written(operation, rules));
        return Replay.run(machines, run, new long[] {sizeBytes}).getFirst().meanUs();
    }
}
