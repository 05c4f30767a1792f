package dev.elapse.core.machine;

import dev.elapse.core.time.Picos;
import dev.elapse.core.time.Rate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The {@code [cpu]} section.
 *
 * @param fromNode the pace from each of these nodes up to the next
 */
public record Cpu(Metering metering, Pace pace, NavigableMap<Integer, Pace> fromNode) {
    /**
     * How fast one node is.
     *
     * @param methodTimes the instruction time in each of {@link Metering#timedMethods}
     * @param hostNanosecond what a nanosecond of the host's stands for, where bursts are measured
     */
    public record Pace(Rate instructionTime, List<Rate> methodTimes, Rate hostNanosecond) {
        public Pace {
            methodTimes = List.copyOf(methodTimes);
        }

        /**
         * Returns the time of a rank's instructions so far: first those of no timed method, and then each timed
         * method's. Each total is rounded once, so where a burst is split changes nothing.
         */
        public long psFor(long[] instructions) {
            long sumPs = 0;
            for (int account = 0; account < instructions.length; account++) {
                if (instructions[account] > 0) {
                    Rate rate = account == 0 ? instructionTime : methodTimes.get(account - 1);
                    sumPs = Picos.add(sumPs, rate.psFor(instructions[account]));
                }
            }
            return sumPs;
        }
    }

    public Cpu {
        fromNode = Collections.unmodifiableNavigableMap(new TreeMap<>(fromNode));
    }

    /** Describes processors that are all alike, with every other key at its default. */
    public Cpu(Rate instructionTime) {
        this(Metering.DEFAULT, new Pace(instructionTime, List.of(), new Rate(1000, 1)), new TreeMap<>());
    }

    public Rate instructionTime() {
        return pace.instructionTime();
    }

    public Rate instructionTimeOn(int node) {
        return paceOn(node).instructionTime();
    }

    public Pace paceOn(int node) {
        Map.Entry<Integer, Pace> entry = fromNode.floorEntry(node);
        return entry == null ? pace : entry.getValue();
    }
}
