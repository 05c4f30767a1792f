package dev.elapse.cluster;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares what the processes are about to do. */
final class Agreement {
    /**
     * What one process is about to do.
     *
     * @param facts each value under a name such as {@code the option -np}
     * @param refusal why it cannot start, if it cannot
     */
    record Claim(
            String host,
            Map<String, String> facts,
            @Nullable String refusal) {}

    private Agreement() {}

    /** Returns why the processes with these claims, in order, cannot go on. */
    static Optional<String> objection(List<Claim> claims) {
        Claim first = claims.getFirst();
        if (claims.stream().allMatch(claim -> claim.refusal() != null)) {
            return Optional.ofNullable(first.refusal());
        }
        for (int process = 0; process < claims.size(); process++) {
            String refusal = claims.get(process).refusal();
            if (refusal != null) {
                return Optional.of(process == 0 ? refusal : "Only in " + name(claims, process) + ": " + refusal);
            }
        }
        for (int process = 1; process < claims.size(); process++) {
            Map<String, String> facts = claims.get(process).facts();
            Set<String> names = new LinkedHashSet<>(first.facts().keySet());
            names.addAll(facts.keySet());
            for (String name : names) {
                if (!Objects.equals(first.facts().get(name), facts.get(name))) {
                    return Optional.of(
                            "The processes disagree on %s: it is %s in %s, but %s in %s. Give them all the same."
                                    .formatted(
                                            name,
                                            first.facts().getOrDefault(name, "absent"),
                                            name(claims, 0),
                                            facts.getOrDefault(name, "absent"),
                                            name(claims, process)));
                }
            }
        }
        return Optional.empty();
    }

    private static String name(List<Claim> claims, int process) {
        return "process " + process + " on " + claims.get(process).host();
    }
}
