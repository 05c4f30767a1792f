package dev.elapse.calibrate.network.fit;

import dev.elapse.calibrate.network.read.Benchmark;
import dev.elapse.calibrate.network.read.Measurements;
import dev.elapse.calibrate.network.read.Series;
import dev.elapse.calibrate.network.read.Series.Point;
import dev.elapse.calibrate.network.replay.Replay;
import dev.elapse.core.machine.TopologySpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Fits what one message costs when it has the machine to itself: overheads, latencies, hops and bandwidths. */
final class MessageFit {
    /** The share of a ping-pong that each processor takes, where no stream shows it. */
    private static final double USUAL_OVERHEAD_SHARE = 1.0 / 8;

    private static final double MOST_OVERHEAD_SHARE = 0.4;
    private static final int SMALL_BYTES = 32;

    private final Draft draft;
    private final Set<Series> used;
    private final Optional<Series> inside;
    private final Optional<Series> near;
    private final Optional<Series> far;
    private final Optional<Series> stream;

    MessageFit(Measurements measurements, Draft draft, Set<Series> used) {
        this.draft = draft;
        this.used = used;
        List<Series> pingPongs = measurements.of(Benchmark.PING_PONG);
        this.inside = first(pingPongs, series -> series.layout().nodes() == 1);
        this.near = first(
                pingPongs,
                series -> series.layout().nodes() > 1 && !series.layout().far());
        this.far = first(pingPongs, series -> series.layout().far());
        this.stream = first(
                measurements.of(Benchmark.STREAM),
                series -> series.layout().nodes() == 2 && series.layout().ranks() == 2);
    }

    void fit() {
        Stream.of(inside, near, far, stream).flatMap(Optional::stream).forEach(used::add);
        Optional<PingPongCurve> between = near.or(() -> far).map(PingPongCurve::of);
        fitOverheads(between);
        double hopsUs = fitHops();
        double streamUsPerByte = stream.map(MessageFit::peakUsPerByte).orElse(Double.POSITIVE_INFINITY);
        if (between.isPresent()) {
            double slope = between.get().lastSlope();
            boolean byStream = streamUsPerByte < (slope > 0 ? slope : Double.POSITIVE_INFINITY);
            LinkFit link = new LinkFit(draft, "network", between.get(), hopsUs);
            link.fitEagerLimit(byStream ? streamUsPerByte : slope);
            link.fit(
                    byStream ? streamUsPerByte : slope,
                    byStream ? "one pair's peak" : "the slope of the largest ping-pongs");
        } else if (Double.isFinite(streamUsPerByte)) {
            draft.fit("network.bandwidth", Written.bandwidth(streamUsPerByte), "one pair's peak");
        }
        inside.map(PingPongCurve::of).ifPresent(curve -> {
            LinkFit link = new LinkFit(draft, "node", curve, 0);
            if (between.isEmpty()) {
                link.fitEagerLimit(curve.lastSlope());
            }
            link.fit(curve.lastSlope(), "the highest line under the ping-pong");
        });
    }

    private void fitOverheads(Optional<PingPongCurve> between) {
        double fastestUs = Stream.of(inside, near, far)
                .flatMap(Optional::stream)
                .flatMap(series -> series.points().stream())
                .mapToDouble(Point::leastUs)
                .min()
                .orElse(1);
        double overheadUs = USUAL_OVERHEAD_SHARE * fastestUs;
        draft.assume("messaging.send_overhead", Written.time(overheadUs), "an eighth of the fastest ping-pong");
        if (stream.isPresent() && stream.get().points().getFirst().sizeBytes() <= SMALL_BYTES) {
            // A window takes its sends, the last message's journey and that of the acknowledgement.
            int window = stream.get().window();
            double journeysUs = 2 * between.map(PingPongCurve::leastUs).orElse(fastestUs);
            double eachUs = Series.median(stream.get().points().stream()
                    .filter(point -> point.sizeBytes() <= SMALL_BYTES)
                    .mapToDouble(Point::us)
                    .toArray());
            double paceUs = (eachUs * window - journeysUs) / Math.max(1, window - 1);
            overheadUs = Math.clamp(paceUs, 0, MOST_OVERHEAD_SHARE * fastestUs);
            draft.fit("messaging.send_overhead", Written.time(overheadUs), "the pace of one pair's small messages");
        }
        overheadUs = Written.us(draft.machine().messaging().sendOverheadPs());
        draft.assume("messaging.receive_overhead", Written.time(overheadUs), "equal to send_overhead");
        draft.assume("network.gap", Written.time(overheadUs / 10), "a port keeps up with ten senders");
    }

    /** Returns the time that the pair whose curve is fitted spent on hops. */
    private double fitHops() {
        if (near.isEmpty() && far.isEmpty()) {
            return 0;
        }
        // Refuses a given topology that has no room for the pair.
        draft.load(List.of(Map.entry("node.ranks", "1"), Map.entry("node.placement", "block")), 2);
        if (near.isPresent() && far.isPresent()) {
            draft.assume("network.topology", "fat-tree:16x512", "16 nodes to a switch");
            TopologySpec topology = draft.machine().network().topology();
            int moreHops = Replay.hops(topology, true) - Replay.hops(topology, false);
            double nearUs = PingPongCurve.of(near.get()).leastUs();
            double moreUs = PingPongCurve.of(far.get()).leastUs() - nearUs;
            if (moreHops > 0) {
                double mostUs = (nearUs - LinkFit.overheadsUs(draft.machine())) / Replay.hops(topology, false);
                draft.fit(
                        "network.hop_latency",
                        Written.time(Math.min(moreUs / moreHops, mostUs)),
                        "a far ping-pong less a near one, over " + moreHops + " more hops");
            }
        }
        var network = draft.machine().network();
        return Written.us(network.hopLatencyPs()) * Replay.hops(network.topology(), near.isEmpty() && far.isPresent());
    }

    /** Returns the time of a byte in the best three sizes, or infinity if the stream stops short of its peak. */
    static double peakUsPerByte(Series stream) {
        double[] best = stream.points().stream()
                .filter(point -> point.sizeBytes() >= 16 * 1024)
                .mapToDouble(point -> point.us() / point.sizeBytes())
                .sorted()
                .limit(3)
                .toArray();
        return best.length == 0 ? Double.POSITIVE_INFINITY : Series.median(best);
    }

    private static Optional<Series> first(List<Series> all, Predicate<Series> wanted) {
        return all.stream().filter(wanted).findFirst();
    }
}
