package dev.elapse.whoa.machine;

import static dev.elapse.whoa.machine.ValueTypes.choice;

import dev.elapse.core.machine.Collectives;
import dev.elapse.core.machine.Collectives.Algorithm;
import dev.elapse.core.machine.Collectives.Operation;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The keys of {@code [collectives]}. */
final class CollectiveKeys {
    static final Section SECTION = new Section("collectives");

    private static final Map<Operation, Key<Algorithm>> ALGORITHMS = algorithmKeys();

    private CollectiveKeys() {}

    static Collectives read(Settings set) {
        Map<Operation, Algorithm> choices = new EnumMap<>(Operation.class);
        ALGORITHMS.forEach((operation, key) -> choices.put(operation, set.get(key)));
        return new Collectives(choices);
    }

    private static Map<Operation, Key<Algorithm>> algorithmKeys() {
        Map<Operation, Key<Algorithm>> keys = new EnumMap<>(Operation.class);
        for (Operation operation : Operation.values()) {
            List<Algorithm> algorithms = operation.algorithms();
            String help = Words.oneOf(algorithms.stream().map(Algorithm::label).toList());
            keys.put(operation, SECTION.key(operation.key(), choice(algorithms), "auto", help));
        }
        return keys;
    }
}
