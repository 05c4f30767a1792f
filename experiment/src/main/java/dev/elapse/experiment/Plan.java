package dev.elapse.experiment;

import dev.elapse.core.InputException;
import dev.elapse.whoa.machine.MachineLoader;
import dev.elapse.whoa.machine.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a sweep is to run: every combination of the axes' values, on each rank count, with each timing seed.
 *
 * @param arguments the program's, in which <code>{np}</code> is the rank count and <code>{np*500}</code> a multiple of it
 */
public record Plan(List<Integer> ranks, List<Axis> axes, int repeats, long firstSeed, List<String> arguments) {
    public static final int MOST_RUNS = 100_000;

    private static final Pattern RANKS = Pattern.compile("\\{np(?:\\*(\\d{1,18}))?}");

    public Plan {
        ranks = ranks.stream().distinct().toList();
        axes = List.copyOf(axes);
        arguments = List.copyOf(arguments);
        Set<String> keys = new HashSet<>();
        double runs = (double) ranks.size() * repeats;
        for (Axis axis : axes) {
            if (!keys.add(axis.key())) {
                throw new InputException("--vary has " + axis.key() + " twice. Give all its values in one list.");
            }
            runs *= axis.values().size();
        }
        if (runs > MOST_RUNS) {
            throw new InputException("The sweep has more runs than the limit of " + Words.grouped(MOST_RUNS)
                    + ". Give fewer rank counts, values or repeats.");
        }
    }

    /** Returns whether the program's arguments follow the rank count. */
    public boolean growsWithRanks() {
        return arguments.stream().anyMatch(argument -> RANKS.matcher(argument).find());
    }

    /**
     * Refuses a machine, key or value that cannot be read. Whether a machine holds the ranks, and whether its keys agree, is
     * left to each point.
     */
    public void check(String machine, List<Map.Entry<String, String>> overrides) {
        List<String> machines = List.of(machine);
        for (Axis axis : axes) {
            if (axis.isOfMachines()) {
                machines = axis.values();
            }
        }
        machines.forEach(each -> MachineLoader.print(each, overrides));
        List<Map.Entry<String, String>> varied = axes.stream()
                .filter(axis -> !axis.isOfMachines())
                .flatMap(axis -> axis.values().stream().map(value -> Map.entry(axis.key(), value)))
                .toList();
        try {
            MachineLoader.print(machines.getFirst(), varied);
        } catch (InputException bad) {
            throw new InputException(String.valueOf(bad.getMessage()).replaceFirst("^--set", "--vary"), bad);
        }
    }

    /** Returns the points: the seed changes fastest, then the rank count, then the last axis. */
    public List<Point> points() {
        List<Point> points = new ArrayList<>();
        addPoints(new LinkedHashMap<>(), points);
        return points;
    }

    private void addPoints(Map<String, String> settings, List<Point> points) {
        if (settings.size() < axes.size()) {
            Axis axis = axes.get(settings.size());
            for (String value : axis.values()) {
                settings.put(axis.key(), value);
                addPoints(settings, points);
                settings.remove(axis.key());
            }
            return;
        }
        for (int count : ranks) {
            List<String> filled =
                    arguments.stream().map(argument -> fill(argument, count)).toList();
            for (int repeat = 0; repeat < repeats; repeat++) {
                points.add(new Point(count, settings, firstSeed + repeat, filled));
            }
        }
    }

    private static String fill(String argument, int ranks) {
        return RANKS.matcher(argument)
                .replaceAll(match -> new BigInteger(match.group(1) == null ? "1" : match.group(1))
                        .multiply(BigInteger.valueOf(ranks))
                        .toString());
    }
}
