package dev.elapse.whoa.machine;

import static dev.elapse.whoa.machine.ValueTypes.choice;

import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Switching;
import dev.elapse.core.machine.Switching.Injection;
import dev.elapse.core.machine.Switching.Routing;
import java.util.List;

/** The keys of {@code [network]} for the models in which links contend. */
final class SwitchingKeys {
    private static final String AUTO = "auto";
    private static final int KIB = 1 << 10;
    private static final int MOST_TAPER = 1024;

    private final Key<Integer> packet;
    private final Key<Integer> header;
    private final Key<Integer> flit;
    private final Key<Integer> buffer;
    private final Key<Integer> channels;
    private final Key<Routing> routing;
    private final Key<Injection> injection;
    private final Key<Integer> taper;

    /** Adds the keys to their section. */
    SwitchingKeys(Section section) {
        this.packet = section.key(
                "packet_size", size(1, KIB * KIB * KIB, "1 GiB"), "1 KiB", "the most of a message in one packet");
        this.header = section.key(
                "header_size", size(0, KIB * KIB, "1 MiB"), "16 B", "added to each packet; under circuit, the probe");
        this.flit = section.key(
                "flit_size", size(1, KIB * KIB, "1 MiB"), "16 B", "the unit of flow control, under wormhole");
        this.buffer = section.key(
                "buffer_size",
                orAuto(size(1, Integer.MAX_VALUE, "under 2 GiB")),
                AUTO,
                "of one virtual channel; auto keeps a link busy");
        this.channels = section.key(
                "virtual_channels",
                orAuto(ValueTypes.count(Switching.MOST_VIRTUAL_CHANNELS)),
                AUTO,
                "of one link; auto is the fewest that cannot deadlock");
        this.routing = section.key(
                "routing",
                choice(List.of(Routing.values())),
                "minimal",
                "minimal (dimension-order or up-down, where those apply), valiant or adaptive");
        this.injection =
                section.key("injection", choice(List.of(Injection.values())), "fair", "fair or in-transit-first");
        this.taper =
                section.key("taper", SwitchingKeys::taper, "1", "of a fat tree: a leaf's links down for each link up");
    }

    Switching read(Settings set) {
        return new Switching(
                set.get(packet),
                set.get(header),
                set.get(flit),
                set.get(buffer),
                set.get(channels),
                set.get(routing),
                set.get(injection),
                set.get(taper));
    }

    /** Refuses what could deadlock or has no meaning. Models that read none of these keys are not held to them. */
    void check(Settings set, Interconnect network, int nodesInUse) {
        if (network.hasFabric() && network.supplied().model() == null) {
            set.check(routing, () -> SwitchingChecks.checkRouting(network));
            set.check(taper, () -> SwitchingChecks.checkTaper(network));
            set.check(injection, () -> SwitchingChecks.checkInjection(network));
            set.check(buffer, () -> SwitchingChecks.checkBuffer(network));
            set.check(channels, () -> SwitchingChecks.checkChannels(network, nodesInUse));
        }
    }

    private static ValueType<Integer> size(int leastBytes, int mostBytes, String most) {
        return text -> {
            Value<Long> size = ValueTypes.sizeLimit(text);
            if (size.meaning() < leastBytes || size.meaning() > mostBytes) {
                throw new BadValue("write a size from " + leastBytes + " B to " + most);
            }
            return new Value<>(size.meaning().intValue(), size.toml());
        };
    }

    private static ValueType<Integer> orAuto(ValueType<Integer> type) {
        return text -> text.equalsIgnoreCase(AUTO) ? Value.quoted(Switching.AUTO, AUTO) : type.parse(text);
    }

    /** A taper is often written as a ratio, such as {@code 2:1}. */
    private static Value<Integer> taper(String text) throws BadValue {
        return ValueTypes.count(MOST_TAPER).parse(text.replaceFirst(" ?: ?1$", ""));
    }
}
