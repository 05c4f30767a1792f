package dev.elapse.junit;

import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.explore.Exploration;
import dev.elapse.whoa.explore.Explorer;
import dev.elapse.whoa.explore.Timing;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The settings of a test on one rank count.
 *
 * @param timings how many other timings to explore
 * @param only the one timing to explore instead, which a report has named
 */
record Setup(
        MpiTest test,
        int ranks,
        long seed,
        int timings,
        @Nullable Timing only) {
    private static final String RANKS = "elapse.ranks";
    private static final String SEED = "elapse.seed";
    private static final String EXPLORE = "elapse.explore";
    private static final String TIMING = "elapse.timing";
    private static final boolean DEBUGGING = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .anyMatch(argument -> argument.startsWith("-agentlib:jdwp") || argument.startsWith("-Xrunjdwp"));

    static List<Setup> allOf(MpiTest test, ExtensionContext context) {
        long seed = configured(context, SEED, "a whole number", Long::valueOf, test.seed());
        int[] counts = configured(context, RANKS, "a list such as 2,8", Setup::numbers, test.ranks());
        if (counts.length == 0) {
            throw new ExtensionConfigurationException("@MpiTest has no rank count. Give one, as in ranks = {2, 8}.");
        }
        int timings = configured(context, EXPLORE, "a whole number", Integer::valueOf, test.explore());
        if (timings < 0) {
            throw new ExtensionConfigurationException("The timings to explore must be 0 or more, not " + timings + ".");
        }
        Optional<Timing> only = configured(
                context, TIMING, "a seed and then settings, as a report prints them", Setup::timing, Optional.empty());
        return Arrays.stream(counts)
                .mapToObj(ranks -> new Setup(test, ranks, seed, timings, only.orElse(null)))
                .toList();
    }

    private static Optional<Timing> timing(String text) {
        List<String> words = List.of(text.split("\\s+"));
        return Optional.of(new Timing(
                Long.parseLong(words.getFirst()),
                words.stream()
                        .skip(1)
                        .map(word -> setting(TIMING + " has", word))
                        .toList()));
    }

    private static Map.Entry<String, String> setting(String where, String text) {
        int equals = text.indexOf('=');
        if (equals < 0) {
            throw new ExtensionConfigurationException(
                    where + " \"" + text + "\", with no value. Write it as in \"network.latency=2us\".");
        }
        return Map.entry(
                text.substring(0, equals).strip(), text.substring(equals + 1).strip());
    }

    private static int[] numbers(String list) {
        return Arrays.stream(list.split(",", -1))
                .mapToInt(number -> Integer.parseInt(number.strip()))
                .toArray();
    }

    private static <T> T configured(
            ExtensionContext context, String key, String form, Function<String, T> parser, T otherwise) {
        String value = context.getConfigurationParameter(key).orElse("").strip();
        try {
            return value.isEmpty() ? otherwise : parser.apply(value);
        } catch (NumberFormatException e) {
            throw new ExtensionConfigurationException(key + " must be " + form + ", not \"" + value + "\".", e);
        }
    }

    Simulation simulationOf(Class<?> main) {
        Simulation simulation =
                Simulation.of(main).ranks(ranks).machine(test.machine()).seed(seed);
        for (String text : test.set()) {
            Map.Entry<String, String> setting = setting("@MpiTest has set =", text);
            simulation = simulation.set(setting.getKey(), setting.getValue());
        }
        return test.timeoutSeconds() == 0 || DEBUGGING
                ? simulation
                : simulation.timeout(Duration.ofSeconds(test.timeoutSeconds()));
    }

    boolean explores() {
        return timings > 0 || only != null;
    }

    Exploration explore(Class<?> main) {
        Simulation plain = simulationOf(main);
        Explorer explorer = new Explorer(
                () -> plain, Arrays.stream(test.ignore()).map(Setup::pattern).toList(), false);
        return only == null ? explorer.explore(seed, OptionalInt.of(timings), (_, _) -> {}) : explorer.repeat(only);
    }

    private static Pattern pattern(String regex) {
        try {
            return Pattern.compile(regex);
        } catch (PatternSyntaxException e) {
            throw new ExtensionConfigurationException(
                    "@MpiTest has ignore = \"" + regex + "\", which is not a regular expression.", e);
        }
    }

    /** Says what the run was, and how to have it again by itself. The plain run has no timing. */
    String howToRepeat(Class<?> testClass, String method, @Nullable Timing timing) {
        String explored = timing == null
                ? ""
                : " -D" + TIMING + "='" + timing.seed() + " " + String.join(" ", timing.assignments()) + "'";
        String changes = test.set().length == 0 ? "" : " with " + String.join(", ", test.set());
        return "To repeat this run on " + test.machine() + changes + ":\n  mvn test -Dtest='" + testClass.getName()
                + "#" + method + "' -D" + RANKS + "=" + ranks + " -D" + SEED + "=" + seed + explored;
    }
}
