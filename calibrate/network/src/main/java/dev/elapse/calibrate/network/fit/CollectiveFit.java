package dev.elapse.calibrate.network.fit;

import dev.elapse.calibrate.network.read.Series;
import dev.elapse.core.machine.Collectives.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Fits the rules of one collective: which method serves which sizes, and what it costs beyond its messages. */
final class CollectiveFit {
    /** What a change of method must save, in relative error summed over the sizes. */
    private static final double PRICE_OF_A_CHANGE = 0.25;

    /** Of two methods that fit, that which needs less cost of its own explains more. */
    private static final double PRICE_OF_UNEXPLAINED_TIME = 0.1;

    private static final double TOLERANCE = 0.03;

    /** From this size a block's cost is that of its bytes. */
    private static final long MEMORY_BOUND_BYTES = 256 * 1024;

    /** Methods whose messages number the ranks squared are tried on no larger runs than this, if there are any. */
    private static final int MOST_RANKS_SQUARED = 128;

    /** A method for each of the sizes so far. */
    private record Path(List<Trial> trials, double price) {
        Path then(Trial trial, double more) {
            List<Trial> longer = new ArrayList<>(trials);
            longer.add(trial);
            boolean changes = !trials.isEmpty() && !trials.getLast().method.equals(trial.method);
            return new Path(longer, price + more + (changes ? PRICE_OF_A_CHANGE : 0));
        }
    }

    private final Operation operation;
    private final List<Series> runs;
    private final int ranksPerNode;
    private final Draft draft;

    /** Takes an operation's series. Only those with the fullest nodes are fitted. */
    CollectiveFit(Operation operation, List<Series> all, Draft draft) {
        this.operation = operation;
        this.draft = draft;
        this.ranksPerNode = all.stream()
                .mapToInt(series -> series.layout().ranksPerNode())
                .max()
                .orElseThrow();
        this.runs = all.stream()
                .filter(series -> series.layout().ranksPerNode() == ranksPerNode)
                .toList();
    }

    void fit(Set<Series> used, Consumer<String> progress) {
        String key = "collectives." + operation.key();
        if (draft.isGiven(key)) {
            return;
        }
        long bundledBytes = operation == Operation.ALLTOALL ? Bundling.limitBytes(runs) : 0;
        List<Method> methods = Method.of(operation, ranksPerNode > 1, bundledBytes);
        List<Trial> trials = methods.stream()
                .map(method -> new Trial(operation, method, method.isQuadratic(operation) ? smallRuns() : runs, draft))
                .filter(trial -> !trial.sizes().isEmpty())
                .toList();
        trials.parallelStream().forEach(trial -> {
            progress.accept("trying " + operation.key() + " as " + trial.method);
            trial.run();
        });
        used.addAll(runs);
        List<Long> sizes = trials.stream()
                .flatMap(trial -> trial.sizes().stream())
                .distinct()
                .sorted()
                .toList();
        String layouts = runs.stream().map(series -> series.layout().toString()).collect(Collectors.joining(", "));
        List<Rule> rules = rules(sizes, choose(trials, sizes), methods.getLast());
        draft.fit(
                key,
                Rule.written(operation, Seams.smooth(operation, rules, runs, draft)),
                operation.key() + " on " + layouts + (Method.combines(operation) ? "; combine is assumed" : ""));
    }

    private List<Series> smallRuns() {
        int mostRanks = Math.max(MOST_RANKS_SQUARED, runs.getFirst().layout().ranks());
        return runs.stream()
                .filter(series -> series.layout().ranks() <= mostRanks)
                .toList();
    }

    /** Returns the cheapest path through the sizes, by Viterbi's algorithm. */
    private static List<Trial> choose(List<Trial> trials, List<Long> sizes) {
        double[] crossingsUs = trials.stream()
                .mapToDouble(trial -> trial.crossingUs(trial.sizes()))
                .toArray();
        List<Path> paths = List.of(new Path(List.of(), 0));
        for (long size : sizes) {
            List<Path> longer = new ArrayList<>();
            for (int i = 0; i < trials.size(); i++) {
                Trial trial = trials.get(i);
                if (trial.covers(size)) {
                    double unexplained = trial.blockUs(size, crossingsUs[i]) * trial.sensitivity(size);
                    double price = trial.misfit(size, crossingsUs[i]) + PRICE_OF_UNEXPLAINED_TIME * unexplained;
                    longer.add(cheapest(
                            paths.stream().map(path -> path.then(trial, price)).toList()));
                }
            }
            paths = longer;
        }
        return cheapest(paths).trials();
    }

    private static Path cheapest(List<Path> paths) {
        return paths.stream().min(Comparator.comparingDouble(Path::price)).orElseThrow();
    }

    /** Makes the rules. {@code forLarger} takes over if the last method chosen suits only small sizes. */
    private List<Rule> rules(List<Long> sizes, List<Trial> chosen, Method forLarger) {
        List<Rule> rules = new ArrayList<>();
        double overheadUs = Double.POSITIVE_INFINITY;
        for (int start = 0, end = 0; start < sizes.size(); start = end) {
            Trial trial = chosen.get(start);
            while (end < sizes.size() && chosen.get(end).method.equals(trial.method)) {
                end++;
            }
            List<Long> own = sizes.subList(start, end);
            double crossingUs = trial.crossingUs(own);
            NavigableMap<Long, Double> costs = blockCosts(trial, own, crossingUs);
            // What the smallest block costs is the library's own work. What grows with size is the memory's.
            double fixedUs = Math.min(overheadUs, costs.firstEntry().getValue());
            overheadUs = start == 0 ? fixedUs : overheadUs;
            costs.replaceAll((_, us) -> (us - fixedUs) / ranksPerNode);
            if (end == sizes.size() && own.getLast() >= MEMORY_BOUND_BYTES) {
                // Beyond the runs, a byte costs what it did in the largest.
                costs.put(2 * own.getLast(), 2 * costs.lastEntry().getValue());
            }
            long upToBytes = end < sizes.size() ? own.getLast() : trial.method.mostBytes();
            rules.add(new Rule(trial.method, upToBytes, fixedUs, crossingUs, costs));
        }
        long lastBytes = rules.getLast().upToBytes();
        if (lastBytes < Method.ANY) {
            rules.add(new Rule(forLarger, Method.ANY, overheadUs, 0, new TreeMap<>(Map.of(2 * lastBytes, 0.0))));
        }
        return rules;
    }

    private static NavigableMap<Long, Double> blockCosts(Trial trial, List<Long> sizes, double crossingUs) {
        double[] sensitivities = sizes.stream().mapToDouble(trial::sensitivity).toArray();
        double[] costsUs = Shapes.rising(
                sizes.stream()
                        .mapToDouble(size -> trial.blockUs(size, crossingUs))
                        .toArray(),
                Arrays.stream(sensitivities).map(share -> share * share).toArray());
        return Shapes.breaks(
                sizes.stream().mapToLong(Long::longValue).toArray(),
                costsUs,
                Arrays.stream(sensitivities).map(share -> TOLERANCE / share).toArray());
    }
}
