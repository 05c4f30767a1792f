package dev.elapse.whoa.machine;

import dev.elapse.core.machine.Metering.JdkCost;
import dev.elapse.core.time.Rate;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SequencedMap;
import java.util.Set;

/** The keys {@code cpu.method_times} and {@code cpu.jdk_costs}, whose entries each name a method. */
final class MethodLists {
    static final String TIME = "{ method = \"Solver.sweep\", time = \"0.05 ns\" }";
    static final String COST = "{ method = \"java.util.zip.CRC32.update\", per_call = 20, per_unit = 0.1 }";

    /** Each timed method is priced at each of a rank's calls. */
    private static final int MOST_TIMES = 1000;

    private static final int MOST_INSTRUCTIONS = 1_000_000_000;
    private static final List<String> INSTRUCTIONS = List.of("array.new", "array.clone", "string.concat");

    private MethodLists() {}

    static Value<SequencedMap<String, Rate>> times(String text) throws BadValue {
        SequencedMap<String, Rate> times = new LinkedHashMap<>();
        List<String> written = new ArrayList<>();
        for (Map<String, String> entry : entries(text, List.of("method", "time"), TIME)) {
            String method = Objects.requireNonNull(entry.get("method"));
            if (method.startsWith("java.")) {
                throw new BadValue(
                        Words.shown(method) + " is the JDK's, whose work takes its caller's instruction time."
                                + " Name the caller, or change its cost in cpu.jdk_costs");
            }
            Value<Rate> time = ValueTypes.timePer("instruction").parse(Objects.requireNonNull(entry.get("time")));
            times.put(method, time.meaning());
            written.add("{ method = " + ValueTypes.text(method).toml() + ", time = " + time.toml() + " }");
        }
        if (times.size() > MOST_TIMES) {
            throw new BadValue("it names more methods than the limit of 1,000; keep those that take the most time");
        }
        return new Value<>(times, listOf(written));
    }

    static Value<List<JdkCost>> costs(String text) throws BadValue {
        List<JdkCost> costs = new ArrayList<>();
        List<String> written = new ArrayList<>();
        for (Map<String, String> entry : entries(text, List.of("method", "per_call", "per_unit"), COST)) {
            String method = Objects.requireNonNull(entry.get("method"));
            checkIsOfJdk(method);
            BigDecimal perCall = instructions(entry, "per_call", 0, "a whole number of instructions");
            BigDecimal perUnit = instructions(entry, "per_unit", 3, "instructions, with at most three decimals,");
            costs.add(new JdkCost(
                    method, perCall.intValue(), perUnit.movePointRight(3).longValue()));
            written.add("{ method = \"" + method + "\", per_call = " + perCall.toPlainString() + ", per_unit = "
                    + perUnit.toPlainString() + " }");
        }
        return new Value<>(List.copyOf(costs), listOf(written));
    }

    private static List<Map<String, String>> entries(String text, List<String> fields, String example) throws BadValue {
        if (Entries.words(text).isEmpty()) {
            return List.of();
        }
        List<Map<String, String>> entries =
                Entries.withFields(text.replaceAll("} ?, ?\\{", ";"), fields, "method", 2, example);
        Set<String> named = new HashSet<>();
        for (Map<String, String> entry : entries) {
            String method = Objects.requireNonNull(entry.get("method"));
            if (method.lastIndexOf('.') < 1
                    || !method.matches("[^\\s/()\\[*]*[^\\s/()\\[*.]")
                    || method.contains("..")) {
                throw new BadValue(Words.shown(method) + " is not a method; give its class's full name and its own,"
                        + " without parameters, as in " + example);
            }
            if (!named.add(method)) {
                throw new BadValue(Words.shown(method) + " is named twice; keep one");
            }
        }
        return entries;
    }

    private static void checkIsOfJdk(String method) throws BadValue {
        if (INSTRUCTIONS.contains(method)) {
            return;
        }
        String owner = method.substring(0, method.lastIndexOf('.'));
        String name = method.substring(owner.length() + 1);
        List<String> names = methodsOf(owner);
        if (names.isEmpty()) {
            throw new BadValue(Words.shown(owner) + " is not a class of the JDK. "
                    + Words.didYouMean(method, INSTRUCTIONS) + "Give its full name, as in java.util.Arrays.sort");
        }
        if (!names.contains(name)) {
            throw new BadValue(owner + " has no method " + Words.shown(name) + ". " + Words.didYouMean(name, names)
                    + "A constructor is <init>");
        }
    }

    private static List<String> methodsOf(String className) {
        List<String> names = new ArrayList<>();
        try {
            if (className.startsWith("java")) {
                Class<?> type = Class.forName(className, false, ClassLoader.getPlatformClassLoader());
                names.add("<init>");
                Arrays.stream(type.getMethods()).map(Method::getName).sorted().forEach(names::add);
                Arrays.stream(type.getDeclaredMethods())
                        .map(Method::getName)
                        .sorted()
                        .forEach(names::add);
            }
        } catch (ClassNotFoundException e) {
            return List.of();
        }
        return names;
    }

    private static BigDecimal instructions(Map<String, String> entry, String field, int decimals, String what)
            throws BadValue {
        Quantity quantity = Quantity.parse(entry.getOrDefault(field, "0"), "20");
        BigDecimal number = quantity.number().stripTrailingZeros();
        if (!quantity.unit().matches("(instructions?)?")
                || number.scale() > decimals
                || number.compareTo(BigDecimal.valueOf(MOST_INSTRUCTIONS)) > 0) {
            throw new BadValue(field + " is " + what + " up to " + Words.grouped(MOST_INSTRUCTIONS));
        }
        return number;
    }

    private static String listOf(List<String> entries) {
        return entries.isEmpty() ? "[]" : "[\n    " + String.join(",\n    ", entries) + ",\n]";
    }
}
