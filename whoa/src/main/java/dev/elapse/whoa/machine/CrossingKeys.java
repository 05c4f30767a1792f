package dev.elapse.whoa.machine;

import dev.elapse.core.machine.Node;
import dev.elapse.core.machine.SizeCurve;
import java.math.BigDecimal;

/** The keys of {@code [network]} that refine its latency and bandwidth, and describe the ends of a crossing. */
final class CrossingKeys {
    static final Section SECTION = new Section("network");

    private static final BigDecimal LEAST_EFFICIENCY = new BigDecimal("0.001");

    static final Key<SizeCurve> EXTRA_LATENCY =
            SECTION.listKey("extra_latency", Curves::times, "[]", "by size: [\"64 B: 0 us\", \"4 KiB: 1.5 us\"]");
    private static final Key<Long> PORT_OVERHEAD = SECTION.key(
            "port_overhead", CrossingKeys::overhead, "0 B", "added to a message that queues for a port, under loggp");
    private static final Key<Double> PORT_EFFICIENCY =
            SECTION.key("port_efficiency", CrossingKeys::efficiency, "1", "the share of the bandwidth that it gets");

    private CrossingKeys() {}

    static Node.BusyPort busyPort(Settings set) {
        return new Node.BusyPort(set.get(PORT_OVERHEAD), set.get(PORT_EFFICIENCY));
    }

    private static Value<Long> overhead(String text) throws BadValue {
        Value<Long> size = ValueTypes.sizeLimit(text);
        if (size.meaning() > Integer.MAX_VALUE) {
            throw new BadValue("write a size under 2 GiB, such as \"80 B\"");
        }
        return size;
    }

    private static Value<Double> efficiency(String text) throws BadValue {
        Quantity quantity = Quantity.parse(text, "0.9");
        boolean percent = quantity.unit().equals("%");
        BigDecimal share = percent ? quantity.number().movePointLeft(2) : quantity.number();
        if (!(percent || quantity.unit().isEmpty())
                || share.compareTo(LEAST_EFFICIENCY) < 0
                || share.compareTo(BigDecimal.ONE) > 0) {
            throw new BadValue("write a number from 0.001 to 1");
        }
        double nearest = share.doubleValue();
        return new Value<>(
                nearest, BigDecimal.valueOf(nearest).stripTrailingZeros().toPlainString());
    }
}
