package dev.elapse.whoa.machine;

import static dev.elapse.whoa.machine.Section.TIME;
import static dev.elapse.whoa.machine.ValueTypes.choice;

import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Noise;
import dev.elapse.core.time.Picos;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The keys of {@code [noise]}. */
final class NoiseKeys {
    static final Section SECTION = new Section("noise");

    private static final String ALL = "all";

    private static final Key<Double> COMPUTE_JITTER = SECTION.key(
            "compute_jitter", text -> share(text, 10_000), "0%", "mean slowing of each stretch of computing");
    private static final Key<Long> LATENCY_JITTER =
            SECTION.key("latency_jitter", TIME, "0 us", "mean delay of each message between nodes");
    private static final Key<Long> DETOUR =
            SECTION.key("detour", TIME, "0 us", "that the operating system takes from each rank");
    private static final Key<Long> DETOUR_PERIOD = SECTION.key("detour_period", TIME, "1 ms", "once in this time");
    private static final Key<Noise.Phase> DETOUR_PHASE = SECTION.key(
            "detour_phase", choice(List.of(Noise.Phase.values())), "random", "random, or aligned on all ranks");
    private static final Key<Long> STALL = SECTION.key("stall", TIME, "0 ms", "mean delay of a message that stalls");
    private static final Key<Double> STALL_CHANCE =
            SECTION.key("stall_chance", text -> share(text, 100), "1%", "that a message stalls");
    private static final Key<Set<Integer>> STALL_TO =
            SECTION.listKey("stall_to", NoiseKeys::ranks, ALL, "ranks whose incoming messages can stall: [0, 5]");

    private NoiseKeys() {}

    static Noise read(Settings set) {
        long detourPs = set.get(DETOUR);
        long periodPs = set.get(DETOUR_PERIOD);
        set.check(DETOUR, () -> {
            if (detourPs > 0 && detourPs >= periodPs) {
                throw new BadValue("the program would never run; make it shorter than noise.detour_period, which is "
                        + Picos.format(periodPs));
            }
        });
        return new Noise(
                set.get(COMPUTE_JITTER),
                set.get(LATENCY_JITTER),
                new Noise.Detour(detourPs, periodPs, set.get(DETOUR_PHASE)),
                new Noise.Stall(set.get(STALL), set.get(STALL_CHANCE), set.get(STALL_TO)));
    }

    private static Value<Double> share(String text, int mostPercent) throws BadValue {
        Quantity quantity = Quantity.parse(text, "\"5%\"");
        BigDecimal percent = quantity.number();
        if (quantity.unit().isEmpty() && !quantity.isZero()) {
            BigDecimal meant = percent.compareTo(BigDecimal.ONE) < 0 ? percent.movePointRight(2) : percent;
            throw new BadValue("the unit is missing; write \"" + meant.toPlainString() + "%\"");
        }
        if (!quantity.unit().matches("%?") || percent.compareTo(BigDecimal.valueOf(mostPercent)) > 0) {
            throw new BadValue("write a share from \"0%\" to \"" + mostPercent + "%\"");
        }
        return Value.quoted(
                percent.movePointLeft(2).doubleValue(),
                percent.stripTrailingZeros().toPlainString() + "%");
    }

    private static Value<Set<Integer>> ranks(String text) throws BadValue {
        if (text.equalsIgnoreCase(ALL)) {
            return Value.quoted(Set.of(), ALL);
        }
        Set<Integer> ranks = new TreeSet<>();
        for (String word : Entries.words(text)) {
            if (!word.matches("\\d{1,7}") || Integer.parseInt(word) >= Machine.MAX_RANKS) {
                throw new BadValue(Words.shown(word) + " is not a rank; write \"all\", or ranks as in [0, 5]");
            }
            ranks.add(Integer.parseInt(word));
        }
        if (ranks.isEmpty()) {
            throw new BadValue("the list is empty; write \"all\", or ranks as in [0, 5]");
        }
        return new Value<>(ranks, ranks.toString());
    }
}
