package dev.elapse.calibrate.network.fit;

import dev.elapse.calibrate.network.read.Benchmark;
import dev.elapse.calibrate.network.read.Layout;
import dev.elapse.calibrate.network.read.Measurements;
import dev.elapse.calibrate.network.read.Series;
import dev.elapse.calibrate.network.read.Series.Point;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Node;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Fits a node's ports to the run that keeps them busiest: a stream of many pairs, an all-to-all, or a stream of one. */
final class PortFit {
    private static final long LARGE_BYTES = 64 * 1024;

    /** Measurements that differ by less than this say the same. */
    private static final double NOISE = 1.1;

    /** How long each message of a size held a port. */
    private record Hold(long sizeBytes, double us) {}

    private final Measurements measurements;
    private final Draft draft;
    private final Set<Series> used;

    PortFit(Measurements measurements, Draft draft, Set<Series> used) {
        this.measurements = measurements;
        this.draft = draft;
        this.used = used;
    }

    void fit() {
        Optional<Series> stream = busiest(Benchmark.STREAM);
        Optional<Series> manyPairs = stream.filter(series -> series.layout().ranks() > 2);
        Optional<Series> alltoall = busiest(Benchmark.ALLTOALL);
        Stream.of(manyPairs, alltoall)
                .flatMap(Optional::stream)
                .filter(series -> series.points().getLast().sizeBytes() >= LARGE_BYTES / 4)
                .min(Comparator.comparingDouble(PortFit::nodeUsPerByte))
                .ifPresent(this::fitCount);
        manyPairs.or(() -> alltoall).or(() -> stream).ifPresent(this::fitCosts);
    }

    private Optional<Series> busiest(Benchmark benchmark) {
        return measurements.of(benchmark).stream()
                .filter(series -> series.layout().nodes() > 1
                        && series.layout().ranks() % series.layout().ranksPerNode() == 0)
                .max(Comparator.comparingInt((Series series) -> series.layout().ranksPerNode())
                        .thenComparingInt(series -> series.layout().nodes()));
    }

    private void fitCount(Series series) {
        double links = Written.usPerByte(draft.machine().network().byteTime()) / nodeUsPerByte(series);
        long ports = Math.clamp(
                (long) Math.ceil(links / NOISE),
                1,
                Math.min(Node.MAX_PORTS, series.layout().ranksPerNode()));
        draft.fit(
                "node.ports",
                Long.toString(ports),
                "a node carries " + Written.number(Math.round(links * 100) / 100.0) + " times a link's bandwidth in "
                        + series);
    }

    private static double nodeUsPerByte(Series series) {
        return MessageFit.peakUsPerByte(series) / messagesOutOfANode(series);
    }

    /** Returns the messages that leave one node in the time that a point gives. */
    private static double messagesOutOfANode(Series series) {
        Layout layout = series.layout();
        return series.benchmark() == Benchmark.STREAM
                ? 2.0 / layout.nodes()
                : (double) layout.ranksPerNode() * (layout.ranks() - layout.ranksPerNode());
    }

    private void fitCosts(Series series) {
        Machine machine = draft.machine();
        double usPerByte = Written.usPerByte(machine.network().byteTime());
        List<Hold> holds = holds(series, machine);
        if (holds.isEmpty() || usPerByte == 0) {
            return;
        }
        used.add(series);
        double leastUs = Series.median(holds.stream()
                .mapToDouble(Hold::us)
                .sorted()
                .limit(series.benchmark() == Benchmark.STREAM ? 5 : 1)
                .toArray());
        boolean paceIsThePorts = series.layout().ranks() > 2
                || leastUs > NOISE * Written.us(machine.messaging().sendOverheadPs());
        if (paceIsThePorts && holds.getFirst().sizeBytes() * usPerByte * 2 < leastUs) {
            draft.fit("network.gap", Written.time(leastUs), "the least time of a port for a message in " + series);
        }
        double efficiency = Series.median(holds.stream()
                .filter(hold -> hold.sizeBytes() >= LARGE_BYTES)
                .mapToDouble(hold -> hold.sizeBytes() * usPerByte / hold.us())
                .toArray());
        if (Double.isFinite(efficiency)) {
            draft.fit(
                    "network.port_efficiency",
                    Written.number(Math.clamp(efficiency, 0.001, 1)),
                    "large messages in " + series);
        }
        double share = draft.machine().node().busyPort().efficiency();
        double overheadBytes = Series.median(holds.stream()
                .filter(hold -> hold.sizeBytes() < LARGE_BYTES && hold.us() > 1.5 * leastUs)
                .limit(4)
                .mapToDouble(hold -> hold.us() * share / usPerByte - hold.sizeBytes())
                .toArray());
        if (Double.isFinite(overheadBytes)) {
            // An empty message pays it too, and must not then be slower than was measured.
            long bytes = Math.round(Math.clamp(overheadBytes, 0, Math.min(1e9, leastUs * share / usPerByte)));
            draft.fit("network.port_overhead", Written.size(bytes), "medium messages in " + series);
        }
    }

    private List<Hold> holds(Series series, Machine machine) {
        double perPort = messagesOutOfANode(series)
                / Math.min(machine.node().ports(), series.layout().ranksPerNode());
        long bundledBytes = series.benchmark() == Benchmark.ALLTOALL
                ? Bundling.limitBytes(measurements.of(Benchmark.ALLTOALL))
                : -1;
        return series.points().stream()
                .filter(point -> point.sizeBytes() > bundledBytes)
                .map(point -> new Hold(point.sizeBytes(), (point.us() - journeysUs(series, point, machine)) / perPort))
                .filter(hold -> hold.us() > 0)
                .toList();
    }

    /** Returns each message's share of the time for which a stream's port is idle: from a window's end to its reply. */
    private static double journeysUs(Series series, Point point, Machine machine) {
        if (series.benchmark() != Benchmark.STREAM) {
            return 0;
        }
        long crossingPs = machine.network().latencyPs() + machine.network().hopLatencyPs();
        long oneWayPs = crossingPs
                + machine.messaging().sendOverheadPs()
                + machine.messaging().receiveOverheadPs();
        double idleUs =
                Written.us(2 * oneWayPs + machine.messaging().extraLatency().psFor(point.sizeBytes()));
        // With many pairs, one's reply is under way while the others still send.
        return series.layout().ranks() > 2 && point.us() * series.window() > idleUs
                ? 0
                : idleUs / series.window() / (series.layout().ranks() / 2.0);
    }
}
