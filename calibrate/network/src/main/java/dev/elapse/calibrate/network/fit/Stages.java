package dev.elapse.calibrate.network.fit;

import dev.elapse.calibrate.network.read.Benchmark;
import dev.elapse.calibrate.network.read.Measurements;
import dev.elapse.calibrate.network.read.Series;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Runs the stages of a fit, from a message alone to a collective of the whole machine. */
public final class Stages {
    private Stages() {}

    /** Completes a draft, and returns the series that some value was fitted to. */
    public static Set<Series> fit(Measurements measurements, Draft draft, Consumer<String> progress) {
        assumeTheUsual(draft);
        placeRanks(measurements, draft);
        Set<Series> used = new HashSet<>();
        new MessageFit(measurements, draft, used).fit();
        new PortFit(measurements, draft, used).fit();
        MemoryFit.fit(measurements, draft, used);
        for (Benchmark benchmark : Benchmark.values()) {
            List<Series> runs = measurements.of(benchmark);
            if (benchmark.operation().isPresent() && !runs.isEmpty()) {
                new CollectiveFit(benchmark.operation().get(), runs, draft).fit(used, progress);
            }
        }
        return used;
    }

    /** Gives every key that matters a value, for the stages to replace. */
    private static void assumeTheUsual(Draft draft) {
        draft.assume("cpu.instruction_time", "0.25 ns", "see `elapse calibrate cpu`");
        draft.assume("node.ranks", "1", "");
        draft.assume("node.ports", "1", "");
        draft.assume("node.latency", "0.3 us", "");
        draft.assume("node.bandwidth", "20 GB/s", "");
        draft.assume("node.memory_bandwidth", "unlimited", "");
        draft.assume("messaging.copy_per_byte", "0.1 ns", "a copy at 10 GB/s");
        draft.assume("messaging.poll_overhead", "50 ns", "");
        draft.assume("messaging.eager_limit", "64 KiB", "");
        draft.assume("messaging.reception", "offload", "");
        draft.assume("network.model", "loggp", "");
        draft.assume("network.topology", "crossbar", "every node is as near as any other");
        draft.assume("network.latency", "1 us", "");
        draft.assume("network.bandwidth", "100 Gbit/s", "");
    }

    private static void placeRanks(Measurements measurements, Draft draft) {
        boolean oneNode = measurements.series().stream()
                .allMatch(series -> series.layout().nodes() == 1);
        int ranks = measurements.ranksPerNode() > 0 || !oneNode
                ? measurements.ranksPerNode()
                : measurements.series().stream()
                        .mapToInt(series -> series.layout().ranks())
                        .max()
                        .orElseThrow();
        if (ranks > 0) {
            draft.fit("node.ranks", Integer.toString(ranks), "as the runs had them");
        }
        if (ranks > 1) {
            draft.assume(
                    "collectives.barrier",
                    "algorithm=node-aware radix=" + Method.WIDE_RADIX,
                    "a wide tree within each node");
        }
    }
}
