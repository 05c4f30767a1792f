package dev.elapse.core.machine;

import static dev.elapse.core.machine.Collectives.Algorithm.AUTO;
import static dev.elapse.core.machine.Collectives.Algorithm.BINOMIAL;
import static dev.elapse.core.machine.Collectives.Algorithm.BRUCK;
import static dev.elapse.core.machine.Collectives.Algorithm.DISSEMINATION;
import static dev.elapse.core.machine.Collectives.Algorithm.LINEAR;
import static dev.elapse.core.machine.Collectives.Algorithm.NODE_AWARE;
import static dev.elapse.core.machine.Collectives.Algorithm.PAIRWISE;
import static dev.elapse.core.machine.Collectives.Algorithm.PIPELINED;
import static dev.elapse.core.machine.Collectives.Algorithm.RABENSEIFNER;
import static dev.elapse.core.machine.Collectives.Algorithm.RECURSIVE_DOUBLING;
import static dev.elapse.core.machine.Collectives.Algorithm.RECURSIVE_HALVING;
import static dev.elapse.core.machine.Collectives.Algorithm.RING;
import static dev.elapse.core.machine.Collectives.Algorithm.SCATTER_ALLGATHER;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code [collectives]} section: the algorithm of each collective operation.
 *
 * @param choices the operations whose algorithm is not {@link Algorithm#AUTO}
 * @param bySize the operations that have rules instead, in order of size
 */
public record Collectives(Map<Operation, Algorithm> choices, Map<Operation, List<CollectiveRule>> bySize) {
    /** Chooses every algorithm by message size and rank count. */
    public static final Collectives AUTOMATIC = new Collectives(Map.of());

    /** A way to build a collective out of messages. */
    public enum Algorithm {
        AUTO,
        LINEAR,
        BINOMIAL,
        DISSEMINATION,
        RECURSIVE_DOUBLING,
        RECURSIVE_HALVING,
        RABENSEIFNER,
        SCATTER_ALLGATHER,
        RING,
        BRUCK,
        PAIRWISE,
        NODE_AWARE,
        PIPELINED;

        /** Returns its name in a machine file, such as {@code recursive-doubling}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A collective operation whose algorithm can be chosen. */
    public enum Operation {
        BARRIER,
        BROADCAST,
        GATHER,
        SCATTER,
        ALLGATHER,
        ALLTOALL,
        REDUCE,
        ALLREDUCE,
        REDUCE_SCATTER,
        SCAN;

        /** Returns its key in a machine file, such as {@code reduce_scatter}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Returns the algorithms that it can use, {@link Algorithm#AUTO} first. */
        public List<Algorithm> algorithms() {
            return switch (this) {
                case BARRIER -> List.of(AUTO, LINEAR, BINOMIAL, DISSEMINATION, RECURSIVE_DOUBLING, NODE_AWARE);
                case BROADCAST -> List.of(AUTO, LINEAR, BINOMIAL, SCATTER_ALLGATHER, NODE_AWARE);
                case GATHER, SCATTER -> List.of(AUTO, LINEAR, BINOMIAL);
                case ALLGATHER -> List.of(AUTO, RECURSIVE_DOUBLING, BRUCK, RING, NODE_AWARE);
                case ALLTOALL -> List.of(AUTO, LINEAR, BRUCK, PAIRWISE, PIPELINED);
                case REDUCE -> List.of(AUTO, LINEAR, BINOMIAL, RABENSEIFNER, NODE_AWARE);
                case ALLREDUCE -> List.of(AUTO, BINOMIAL, RECURSIVE_DOUBLING, RABENSEIFNER, RING, NODE_AWARE);
                case REDUCE_SCATTER -> List.of(AUTO, RECURSIVE_HALVING, PAIRWISE, RING);
                case SCAN -> List.of(AUTO, LINEAR, RECURSIVE_DOUBLING);
            };
        }
    }

    public Collectives {
        Map<Operation, Algorithm> chosen = new EnumMap<>(Operation.class);
        choices.forEach((operation, algorithm) -> {
            if (!operation.algorithms().contains(algorithm)) {
                throw new IllegalArgumentException(operation.key() + " has no algorithm " + algorithm.label());
            }
            if (algorithm != AUTO) {
                chosen.put(operation, algorithm);
            }
        });
        choices = Collections.unmodifiableMap(chosen);
        bySize = Map.copyOf(bySize);
    }

    /** Describes collectives that have no rules by size. */
    public Collectives(Map<Operation, Algorithm> choices) {
        this(choices, Map.of());
    }

    /** Returns the rule for a call of this size, or null if there is none. */
    public @Nullable CollectiveRule rule(Operation operation, long blockBytes) {
        if (!bySize.isEmpty()) {
            for (CollectiveRule rule : bySize.getOrDefault(operation, List.of())) {
                if (blockBytes <= rule.upToBytes()) {
                    return rule;
                }
            }
        }
        return null;
    }

    public Algorithm algorithm(Operation operation) {
        return choices.getOrDefault(operation, AUTO);
    }
}
