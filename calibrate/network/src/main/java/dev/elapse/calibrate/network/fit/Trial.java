package dev.elapse.calibrate.network.fit;

import dev.elapse.calibrate.network.read.Series;
import dev.elapse.calibrate.network.read.Series.Point;
import dev.elapse.calibrate.network.replay.Replay;
import dev.elapse.core.machine.Collectives.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * One method tried on a collective's runs. A few simulations show how each time answers to the two costs of a rule: that
 * of a block, which has a value for each size, and that of a crossing, which has one for all.
 */
final class Trial {
    private static final double PROBED_CROSSING_US = 1;
    private static final int REFINEMENTS = 2;

    /** The mean over the ranks is what both suites report. The slowest rank helps to tell algorithms apart. */
    private static final double WEIGHT_OF_THE_SLOWEST = 0.25;

    /** The readings of one series at one size. The second has weight only where the slowest rank was measured. */
    private record Cell(int run, long sizeBytes, Reading mean, Reading slowest) {}

    final Method method;
    private final Operation operation;
    private final Draft draft;
    private final List<Series> runs;
    private final List<Cell> cells = new ArrayList<>();
    private final NavigableMap<Long, List<Reading>> bySize = new TreeMap<>();

    Trial(Operation operation, Method method, List<Series> runs, Draft draft) {
        this.operation = operation;
        this.method = method;
        this.runs = runs;
        this.draft = draft;
        for (int run = 0; run < runs.size(); run++) {
            for (Point point : runs.get(run).points()) {
                if (method.suits(point.sizeBytes())) {
                    add(run, point);
                }
            }
        }
    }

    /** Larger runs count for more, since the fit is for predicting larger ones still. */
    private void add(int run, Point point) {
        double weight = runs.get(run).layout().nodes();
        Reading slowest = Double.isFinite(point.slowestUs())
                ? new Reading(point.slowestUs(), weight * WEIGHT_OF_THE_SLOWEST)
                : new Reading(1, 0);
        Cell cell = new Cell(run, point.sizeBytes(), new Reading(point.us(), weight), slowest);
        cells.add(cell);
        bySize.computeIfAbsent(point.sizeBytes(), _ -> new ArrayList<>()).addAll(List.of(cell.mean(), slowest));
    }

    void run() {
        probe(_ -> 0, 0);
        if (runs.stream().map(series -> series.layout().nodes()).distinct().count() > 1
                && !method.isQuadratic(operation)) {
            probe(_ -> 0, PROBED_CROSSING_US);
        }
        // First at about the cost that would take all the time, so that later probes close in from both sides.
        boolean blockFromEach = operation == Operation.ALLTOALL || operation == Operation.ALLGATHER;
        int blocks = blockFromEach ? runs.getFirst().layout().ranks() : 1;
        probe(size -> Math.max(1e-3, at(size).getFirst().measuredUs / blocks), 0);
        for (int i = 0; i < REFINEMENTS; i++) {
            double crossingUs = crossingUs(sizes());
            probe(size -> blockUs(size, crossingUs), 0);
        }
    }

    private void probe(LongToDoubleFunction costs, double crossingUs) {
        NavigableMap<Long, Double> blocksUs = new TreeMap<>();
        sizes().forEach(size -> blocksUs.put(size, Written.rounded(costs.applyAsDouble(size))));
        String rules = blocksUs.entrySet().stream()
                .map(cost -> "up_to=" + cost.getKey() + "B " + method.fields(operation) + " overhead="
                        + Written.time(cost.getValue()) + " crossing=" + Written.time(crossingUs))
                .collect(Collectors.joining("; "));
        Replay.Machines machines = draft.with("collectives." + operation.key(), rules);
        cells.stream().collect(Collectors.groupingBy(Cell::run)).forEach((run, own) -> {
            List<Replay.Time> times = Replay.run(
                    machines,
                    runs.get(run),
                    own.stream().mapToLong(Cell::sizeBytes).toArray());
            for (int i = 0; i < own.size(); i++) {
                double blockUs = blocksUs.getOrDefault(own.get(i).sizeBytes(), 0.0);
                own.get(i).mean().probed(blockUs, crossingUs, times.get(i).meanUs());
                own.get(i).slowest().probed(blockUs, crossingUs, times.get(i).slowestUs());
            }
        });
    }

    List<Long> sizes() {
        return List.copyOf(bySize.keySet());
    }

    boolean covers(long sizeBytes) {
        return bySize.containsKey(sizeBytes);
    }

    /** Returns the cost of a block that fits a size best: the best of the least-squares costs between each two probes. */
    double blockUs(long sizeBytes, double crossingUs) {
        double[] probes = at(sizeBytes).getFirst().probes();
        double best = 0;
        for (int i = 1; i < probes.length; i++) {
            double fromUs = probes[i - 1];
            double toUs = probes[i];
            ToDoubleFunction<Reading> rise =
                    reading -> reading.error(toUs, crossingUs) - reading.error(fromUs, crossingUs);
            double pull = mean(sizeBytes, reading -> -reading.error(fromUs, crossingUs) * rise.applyAsDouble(reading));
            double stiffness = mean(sizeBytes, reading -> square(rise.applyAsDouble(reading)));
            double share = stiffness == 0 ? 0 : Math.clamp(pull / stiffness, 0, i == probes.length - 1 ? 4 : 1);
            double us = fromUs + share * (toUs - fromUs);
            best = misfit(sizeBytes, us, crossingUs) < misfit(sizeBytes, best, crossingUs) ? us : best;
        }
        return best;
    }

    /** Returns the share of a size's times that a microsecond of a block's cost makes where no wait hides it. */
    double sensitivity(long sizeBytes) {
        double[] probes = at(sizeBytes).getFirst().probes();
        double mostUs = probes[probes.length - 1];
        double rise = Math.sqrt(mean(sizeBytes, reading -> square(reading.error(mostUs, 0) - reading.error(0, 0))));
        return Math.max(rise, 1e-3) / mostUs;
    }

    /** Returns the root mean square of a size's relative errors, under its best cost of a block. */
    double misfit(long sizeBytes, double crossingUs) {
        return misfit(sizeBytes, blockUs(sizeBytes, crossingUs), crossingUs);
    }

    /** Returns the cost of a crossing that fits these sizes best: 0, or one of a ladder from 10 ns to 100 us. */
    double crossingUs(List<Long> sizes) {
        double best = 0;
        double leastMisfit = sizes.stream().mapToDouble(size -> misfit(size, 0)).sum() - 1e-3;
        for (double step = 0.01; step < 100; step *= 1.05) {
            double us = step;
            double misfit = sizes.stream().mapToDouble(size -> misfit(size, us)).sum();
            if (misfit < leastMisfit) {
                best = us;
                leastMisfit = misfit;
            }
        }
        return best;
    }

    private double misfit(long sizeBytes, double blockUs, double crossingUs) {
        return Math.sqrt(mean(sizeBytes, reading -> square(reading.error(blockUs, crossingUs))));
    }

    private double mean(long sizeBytes, ToDoubleFunction<Reading> value) {
        double sum = 0;
        double weight = 0;
        for (Reading reading : at(sizeBytes)) {
            sum += reading.weight * value.applyAsDouble(reading);
            weight += reading.weight;
        }
        return sum / weight;
    }

    private List<Reading> at(long sizeBytes) {
        return bySize.getOrDefault(sizeBytes, List.of());
    }

    private static double square(double value) {
        return value * value;
    }
}
