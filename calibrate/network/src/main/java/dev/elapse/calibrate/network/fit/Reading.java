package dev.elapse.calibrate.network.fit;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A measured time of a collective, and how its simulation answers to the costs of a rule. */
final class Reading {
    final double measuredUs;
    final double weight;

    /** The simulated time under each cost of a block that was probed. Waits hide some of a cost, so this is no line. */
    private final NavigableMap<Double, Double> byBlockUs = new TreeMap<>();

    private double perCrossing;

    Reading(double measuredUs, double weight) {
        this.measuredUs = measuredUs;
        this.weight = weight;
    }

    /** Takes a simulation's time. The first must be with no costs, and none has both. */
    void probed(double blockUs, double crossingUs, double simulatedUs) {
        if (crossingUs > 0) {
            perCrossing = (simulatedUs - byBlockUs.firstEntry().getValue()) / crossingUs;
        } else {
            byBlockUs.put(blockUs, simulatedUs);
        }
    }

    /** Returns the costs of a block that were probed, rising from 0. */
    double[] probes() {
        return byBlockUs.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Returns the relative error under some costs, by the line between the nearest probes. */
    double error(double blockUs, double crossingUs) {
        Map.Entry<Double, Double> to =
                Objects.requireNonNullElse(byBlockUs.higherEntry(blockUs), byBlockUs.lastEntry());
        Map.Entry<Double, Double> from = Objects.requireNonNull(byBlockUs.lowerEntry(to.getKey()));
        double slope = (to.getValue() - from.getValue()) / (to.getKey() - from.getKey());
        return (from.getValue() + slope * (blockUs - from.getKey()) + perCrossing * crossingUs) / measuredUs - 1;
    }
}
