package dev.elapse.whoa.machine;

import dev.elapse.core.machine.Cpu.Pace;
import dev.elapse.core.time.Rate;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The key {@code cpu.speeds}: how many times faster than {@code instruction_time} some nodes are. */
record Speeds(List<Span> spans) {
    private static final String EXAMPLE = "{ nodes = \"0-3\", speed = 2 }";

    /** Nodes from {@code first} to {@code last}, both included. */
    record Span(int first, int last, BigDecimal speed) {
        Rate hasten(Rate time) throws BadValue {
            return ValueTypes.rate(
                    BigDecimal.valueOf(time.ps()),
                    BigDecimal.valueOf(time.units()).multiply(speed));
        }
    }

    static Value<Speeds> parse(String text) throws BadValue {
        List<Span> spans = new ArrayList<>();
        if (text.contains("=")) {
            for (Map<String, String> entry : Entries.withFields(text, List.of("nodes", "speed"), EXAMPLE)) {
                BigDecimal speed = speed(Objects.requireNonNull(entry.get("speed")));
                String nodes = Objects.requireNonNull(entry.get("nodes"));
                for (String range : Entries.words(nodes.replaceAll(" ?[-\u2013] ?", "-"))) {
                    spans.add(span(range, speed));
                }
            }
        } else {
            for (String word : Entries.words(text)) {
                spans.add(new Span(spans.size(), spans.size(), speed(word)));
            }
        }
        spans.sort(Comparator.comparingInt(Span::first));
        List<String> written = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            if (i > 0 && span.first() <= spans.get(i - 1).last()) {
                throw new BadValue("node " + span.first() + " is given two speeds; keep one");
            }
            String nodes = span.first() + (span.last() == span.first() ? "" : "-" + span.last());
            written.add("{ nodes = \"" + nodes + "\", speed = \"" + span.speed().toPlainString() + "\" }");
        }
        return new Value<>(new Speeds(List.copyOf(spans)), written.toString());
    }

    private static Span span(String range, BigDecimal speed) throws BadValue {
        int dash = range.indexOf('-', 1);
        int first = Entries.node(dash < 0 ? range : range.substring(0, dash));
        int last = dash < 0 ? first : Entries.node(range.substring(dash + 1));
        if (last < first) {
            throw new BadValue("the range " + range + " runs backwards; write " + last + "-" + first);
        }
        return new Span(first, last, speed);
    }

    private static BigDecimal speed(String text) throws BadValue {
        return factor(text, "a speed is a plain factor above 0: 2 is twice as fast as cpu.instruction_time");
    }

    static BigDecimal factor(String text, String refusal) throws BadValue {
        Quantity quantity = Quantity.parse(text, "2 or 0.5");
        if (quantity.isZero() || !quantity.unit().matches("x?")) {
            throw new BadValue(refusal);
        }
        return quantity.number().stripTrailingZeros();
    }

    /** Returns the pace from each node at which it changes, on a topology with room for so many nodes. */
    NavigableMap<Integer, Pace> applyTo(Pace usual, int nodes) throws BadValue {
        NavigableMap<Integer, Pace> fromNode = new TreeMap<>();
        for (Span span : spans) {
            Topologies.checkHas(span.last(), nodes);
            List<Rate> methodTimes = new ArrayList<>();
            for (Rate time : usual.methodTimes()) {
                methodTimes.add(span.hasten(time));
            }
            fromNode.put(
                    span.first(),
                    new Pace(span.hasten(usual.instructionTime()), methodTimes, span.hasten(usual.hostNanosecond())));
            fromNode.put(span.last() + 1, usual);
        }
        return fromNode;
    }
}
