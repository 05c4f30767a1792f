package dev.elapse.calibrate.network.fit;

import dev.elapse.core.machine.Machine;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Splits a ping-pong's curve into a section's {@code latency}, {@code bandwidth} and {@code extra_latency}. The first two
 * make the highest line that stays under the curve, so the third is never negative.
 */
final class LinkFit {
    private static final long USUAL_EAGER_LIMIT = 64 * 1024;

    /** A rendezvous crosses three times: request, grant and data. */
    private static final int RENDEZVOUS_CROSSINGS = 3;

    /** A share of a time that is not worth a point of the curve. */
    private static final double NEGLIGIBLE = 0.002;

    private final Draft draft;
    private final String section;
    private final PingPongCurve curve;
    private final double overheadsUs;
    private final double hopsUs;

    /** Takes {@code network} or {@code node}, and the time that the curve's pair spent on hops. */
    LinkFit(Draft draft, String section, PingPongCurve curve, double hopsUs) {
        this.draft = draft;
        this.section = section;
        this.curve = curve;
        this.hopsUs = hopsUs;
        this.overheadsUs = overheadsUs(draft.machine());
    }

    /** Returns the processor time of an empty message at both its ends. */
    static double overheadsUs(Machine machine) {
        return Written.us(
                machine.messaging().sendOverheadPs() + machine.messaging().receiveOverheadPs());
    }

    /** Settles the eager limit: at a step of a round trip if there is one, and never where a rendezvous would not fit. */
    void fitEagerLimit(double usPerByte) {
        long[] sizes = curve.sizes().stream().mapToLong(Long::longValue).toArray();
        double crossingUs = curve.leastUs() - overheadsUs;
        double[] rests = Arrays.stream(sizes)
                .mapToDouble(size -> curve.us(size) - size * usPerByte)
                .toArray();
        int lastTooFast = -1;
        for (int i = 0; i < sizes.length; i++) {
            boolean fits = rests[i] + 0.01 * curve.us(sizes[i]) >= overheadsUs + RENDEZVOUS_CROSSINGS * crossingUs;
            lastTooFast = fits ? lastTooFast : i;
        }
        int step = lastTooFast;
        if (step >= 1 && step + 2 < sizes.length) {
            double rise = rests[step + 1] - rests[step];
            double beside = Math.max(rests[step] - rests[step - 1], rests[step + 2] - rests[step + 1]);
            if (rise >= 1.5 * crossingUs && rise >= 3 * beside) {
                draft.fit(
                        "messaging.eager_limit",
                        Written.size(sizes[step]),
                        "a ping-pong steps up by a round trip here");
                return;
            }
        }
        if (step >= 0 && sizes[step] > USUAL_EAGER_LIMIT) {
            draft.fit(
                    "messaging.eager_limit",
                    step == sizes.length - 1 ? "unlimited" : Written.size(sizes[step]),
                    "a rendezvous would make a ping-pong too slow");
        }
    }

    /** Settles the three keys, given the most that a byte can take. */
    void fit(double mostUsPerByte, String bandwidthSource) {
        long eagerBytes = draft.machine().messaging().eagerLimitBytes();
        double crossingUs = curve.leastUs() - overheadsUs;
        double usPerByte = mostUsPerByte;
        for (long size : curve.sizes()) {
            double fixedUs = overheadsUs + crossings(size, eagerBytes) * crossingUs;
            // In a smaller message the bytes are lost in the noise of the latency.
            if (curve.us(size) >= 2 * fixedUs && size > 0) {
                usPerByte = Math.min(usPerByte, (curve.us(size) - fixedUs) / size);
            }
        }
        if (usPerByte > 0) {
            draft.fit(section + ".bandwidth", Written.bandwidth(usPerByte), bandwidthSource);
        } else {
            draft.assume(section + ".bandwidth", Written.bandwidth(0), "the ping-pong does not rise with size");
        }
        Machine machine = draft.machine();
        for (long size : curve.sizes()) {
            double mostUs = curve.us(size) * (size == 0 ? 1 : 1 + NEGLIGIBLE) - plainUs(machine, size);
            crossingUs = Math.min(crossingUs, mostUs / crossings(size, eagerBytes));
        }
        draft.fit(
                section + ".latency",
                Written.time(crossingUs - hopsUs),
                "the least ping-pong, less its overheads" + (hopsUs > 0 ? " and hops" : ""));
        String falls = curve.falls().stream().map(Written::size).collect(Collectors.joining(", "));
        draft.fit(
                section + ".extra_latency",
                Written.times(extras(draft.machine())),
                "the rest of the ping-pong"
                        + (falls.isEmpty() ? "" : "; the measurements themselves fall after " + falls));
    }

    private NavigableMap<Long, Double> extras(Machine machine) {
        long eagerBytes = machine.messaging().eagerLimitBytes();
        double crossingUs = hopsUs
                + Written.us(
                        isNode()
                                ? machine.node().latencyPs()
                                : machine.network().latencyPs());
        NavigableMap<Long, Double> targetsUs = new TreeMap<>(curve.breaks());
        if (eagerBytes >= targetsUs.firstKey() && eagerBytes < targetsUs.lastKey()) {
            long next = curve.sizes().stream()
                    .filter(size -> size > eagerBytes)
                    .findFirst()
                    .orElseThrow();
            // Between the two sizes the time steps up by the rendezvous, or by as much as leaves room for the bytes.
            double roomUs = curve.us(next) - (plainUs(machine, next) - plainUs(machine, eagerBytes + 1));
            double atLimitUs = curve.us(eagerBytes);
            targetsUs.put(eagerBytes, atLimitUs);
            targetsUs.put(eagerBytes + 1, Math.clamp(roomUs, atLimitUs, atLimitUs + 2 * crossingUs));
            targetsUs.put(next, curve.us(next));
        }
        NavigableMap<Long, Double> extras = new TreeMap<>();
        double previousTargetUs = 0;
        double previousUs = 0;
        for (Map.Entry<Long, Double> target : targetsUs.entrySet()) {
            long size = target.getKey();
            double baseUs = plainUs(machine, size) + crossings(size, eagerBytes) * crossingUs;
            double restUs = target.getValue() - baseUs;
            double extraUs = restUs < NEGLIGIBLE * target.getValue() ? 0 : Written.rounded(restUs);
            if (target.getValue() >= previousTargetUs && baseUs + extraUs < previousUs) {
                // Rounding must not make a larger message cheaper.
                extraUs = Written.roundedUp(previousUs - baseUs);
            }
            extras.put(size, extraUs);
            previousTargetUs = target.getValue();
            previousUs = baseUs + extraUs;
        }
        return extras;
    }

    /** Returns the processors' part of a message's time, with that of its bytes on the wire. */
    private double plainUs(Machine machine, long sizeBytes) {
        long wirePs = (isNode() ? machine.node().byteTime() : machine.network().byteTime()).psFor(sizeBytes);
        long perBytePs = machine.messaging().sendPerByte().psFor(sizeBytes)
                + machine.messaging().receiveBytesPs(sizeBytes, false);
        return overheadsUs + Written.us(wirePs + perBytePs);
    }

    private boolean isNode() {
        return section.equals("node");
    }

    private static int crossings(long sizeBytes, long eagerBytes) {
        return sizeBytes > eagerBytes ? RENDEZVOUS_CROSSINGS : 1;
    }
}
