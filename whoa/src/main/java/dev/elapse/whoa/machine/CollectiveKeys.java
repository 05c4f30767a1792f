package dev.elapse.whoa.machine;

import dev.elapse.core.machine.CollectiveRule;
import dev.elapse.core.machine.Collectives;
import dev.elapse.core.machine.Collectives.Algorithm;
import dev.elapse.core.machine.Collectives.Operation;
import dev.elapse.core.machine.SizeCurve;
import dev.elapse.core.time.Rate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The keys of {@code [collectives]}. Each takes an algorithm, or a list of rules by size. */
final class CollectiveKeys {
    static final Section SECTION = new Section("collectives");

    private static final int MAX_RADIX = 1024;
    private static final String EXAMPLE = "{ up_to = \"256 B\", algorithm = \"auto\", overhead = \"30 ns\" }";
    private static final List<String> FIELDS =
            List.of("up_to", "algorithm", "radix", "overhead", "crossing", "combine", "memory");
    private static final Map<Operation, Key<List<CollectiveRule>>> RULES = keys();

    private CollectiveKeys() {}

    static Collectives read(Settings set) {
        Map<Operation, Algorithm> choices = new EnumMap<>(Operation.class);
        Map<Operation, List<CollectiveRule>> bySize = new EnumMap<>(Operation.class);
        RULES.forEach((operation, key) -> {
            List<CollectiveRule> rules = set.get(key);
            Algorithm first = rules.getFirst().algorithm();
            if (rules.equals(List.of(CollectiveRule.of(first)))) {
                choices.put(operation, first);
            } else {
                bySize.put(operation, rules);
            }
        });
        return new Collectives(choices, bySize);
    }

    private static Map<Operation, Key<List<CollectiveRule>>> keys() {
        Map<Operation, Key<List<CollectiveRule>>> keys = new EnumMap<>(Operation.class);
        for (Operation operation : Operation.values()) {
            List<Algorithm> algorithms = operation.algorithms();
            ValueType<Algorithm> names = ValueTypes.choice(algorithms);
            String help = Words.oneOf(algorithms.stream().map(Algorithm::label).toList());
            keys.put(operation, SECTION.listKey(operation.key(), text -> parse(text, names), "auto", help));
        }
        return keys;
    }

    private static Value<List<CollectiveRule>> parse(String text, ValueType<Algorithm> names) throws BadValue {
        if (text.indexOf('=') < 0) {
            Value<Algorithm> algorithm = names.parse(text);
            return new Value<>(List.of(CollectiveRule.of(algorithm.meaning())), algorithm.toml());
        }
        List<CollectiveRule> rules = new ArrayList<>();
        StringBuilder toml = new StringBuilder("[\n");
        for (Map<String, String> entry : Entries.withFields(text, FIELDS, "algorithm", 1, EXAMPLE)) {
            Fields fields = new Fields(entry, new StringJoiner(", ", "  { ", " },\n"));
            CollectiveRule rule = read(fields, names);
            if (!rules.isEmpty() && rule.upToBytes() <= rules.getLast().upToBytes()) {
                throw new BadValue("rule " + (rules.size() + 1) + " is never reached; give the rules rising up_to"
                        + " sizes, and leave it out of the last alone");
            }
            if (rule.radix() == 1 || (rule.radix() > 0 && rule.algorithm() != Algorithm.NODE_AWARE)) {
                throw new BadValue("a radix is 2 or more, and goes only with the algorithm node-aware");
            }
            rules.add(rule);
            toml.append(fields.toml());
        }
        return new Value<>(List.copyOf(rules), toml.append(']').toString());
    }

    /** Fields are written back in the order in which they are read. */
    private static CollectiveRule read(Fields fields, ValueType<Algorithm> names) throws BadValue {
        long upToBytes = fields.read("up_to", ValueTypes::sizeLimit, Long.MAX_VALUE);
        Algorithm algorithm = fields.read("algorithm", names, Algorithm.AUTO);
        int radix = fields.read("radix", ValueTypes.count(MAX_RADIX), 0);
        long overheadPs = fields.read("overhead", ValueTypes::time, 0L);
        long crossingPs = fields.read("crossing", ValueTypes::time, 0L);
        Rate combinePerByte = fields.written().containsKey("combine")
                ? fields.read("combine", ValueTypes.timePer("B", "byte"), Rate.FREE)
                : null;
        SizeCurve memory = fields.read("memory", Curves::times, SizeCurve.NONE);
        return new CollectiveRule(upToBytes, algorithm, radix, overheadPs, crossingPs, memory, combinePerByte);
    }

    private record Fields(Map<String, String> written, StringJoiner toml) {
        <T> T read(String name, ValueType<T> type, T ifLeftOut) throws BadValue {
            String text = written.get(name);
            if (text == null) {
                return ifLeftOut;
            }
            Value<T> value = type.parse(text);
            toml.add(name + " = " + value.toml().replace("\n", "\n  "));
            return value.meaning();
        }
    }
}
