package dev.elapse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elapse.cli.report.OutputFile;
import dev.elapse.core.InputException;
import dev.elapse.core.machine.Machine;
import dev.elapse.network.traffic.LoadTrial;
import dev.elapse.whoa.machine.MachineLoader;
import dev.elapse.whoa.machine.Sizes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "traffic",
        description = "Loads a network with synthetic traffic, and gives latency against offered load.")
final class TrafficCommand implements Runnable {
    private static final String HEADER =
            "pattern,offered_load,accepted_load,mean_latency_ps,p50_latency_ps,p99_latency_ps,saturated\n";
    private static final int USUAL_NODES = 64;

    private final Environment environment;

    @Option(
            names = "--machine",
            paramLabel = "NAME|FILE",
            description = "A bundled machine or a machine file. Default: cluster.")
    String machine = SimulationOptions.DEFAULT_MACHINE;

    @Mixin
    Overrides overrides = new Overrides();

    @Option(
            names = {"--nodes", "-np", "-n"},
            paramLabel = "N",
            description = "The nodes that take part. Default: all of a topology with a shape, or else 64.")
    @Nullable
    String nodes;

    @Option(
            names = "--pattern",
            paramLabel = "NAME,...",
            description = "uniform, transpose, bit-complement, neighbour, hot-spot[:SHARE] or shift:DISTANCE."
                    + " Default: uniform.")
    List<String> patterns = new ArrayList<>();

    @Option(
            names = "--load",
            paramLabel = "SHARE,...",
            description = "What each node offers, as shares of its port's bandwidth. Default: 0.1 to 1 in tenths.")
    List<String> loads = new ArrayList<>();

    @Option(names = "--size", paramLabel = "SIZE", description = "Of each message. Default: 1KiB.")
    String size = "1 KiB";

    @Option(
            names = "--messages",
            paramLabel = "N",
            description = "How many of each node's are measured. Default: 100,000 packets in all, and at least 100.")
    @Nullable
    String messages;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the traffic and the routing. Default: 0.")
    String seed = "0";

    @Option(names = "--csv", paramLabel = "FILE", description = "Default: standard output.")
    @Nullable
    String csv;

    private record Row(String pattern, BigDecimal load, LoadTrial trial) {
        String measure() {
            LoadTrial.Point point = trial.run();
            return String.format(
                    Locale.ROOT,
                    "%s,%s,%.4f,%d,%d,%d,%b\n",
                    pattern,
                    load.toPlainString(),
                    point.acceptedLoad(),
                    point.meanPs(),
                    point.medianPs(),
                    point.p99Ps(),
                    point.saturated());
        }
    }

    TrafficCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        List<Row> rows = plan();
        if (csv == null || csv.equals("-")) {
            environment.out().print(HEADER);
            while (!rows.isEmpty() && !environment.out().checkError()) {
                environment.out().print(rows.removeFirst().measure());
            }
            return;
        }
        OutputFile file = OutputFile.claim("--csv", csv, List.of(machine));
        StringBuilder table = new StringBuilder(HEADER);
        while (!rows.isEmpty()) {
            table.append(rows.removeFirst().measure());
        }
        file.write(out -> out.write(table.toString().getBytes(UTF_8)));
    }

    /** Checks every row before any is measured. */
    private List<Row> plan() {
        int nodeCount = nodes == null
                ? load(1).network().topology().nodes(USUAL_NODES)
                : (int) SimulationOptions.number("--nodes", nodes, 2, Machine.MAX_RANKS);
        if (nodeCount < 2) {
            throw new InputException("Traffic needs two nodes, and this topology has one.");
        }
        Machine loaded = load(nodeCount);
        long sizeBytes = Sizes.parseBytes("--size", size);
        int messageCount = messages == null
                ? LoadTrial.usualMessages(loaded, nodeCount, sizeBytes)
                : (int) SimulationOptions.number("--messages", messages, 1, LoadTrial.MOST_PACKETS);
        long seedValue = SimulationOptions.number("--seed", seed, Long.MIN_VALUE, Long.MAX_VALUE);
        List<Row> rows = new ArrayList<>();
        for (String pattern : items(patterns, "uniform")) {
            LoadTrial.Plan plan = new LoadTrial.Plan(
                    loaded, nodeCount, TrafficOptions.pattern(pattern), sizeBytes, messageCount, seedValue);
            for (String load : items(loads, "0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9,1")) {
                BigDecimal share = TrafficOptions.share("--load", load);
                rows.add(new Row(pattern.replaceAll("\\s", ""), share, new LoadTrial(plan, share.doubleValue())));
            }
        }
        return rows;
    }

    /** Traffic comes from nodes, so ranks and their places do not matter. */
    private Machine load(int nodeCount) {
        List<Map.Entry<String, String>> entries = new ArrayList<>(overrides.entries());
        entries.add(Map.entry("node.ranks", "1"));
        entries.add(Map.entry("node.placement", "block"));
        return MachineLoader.load(machine, entries, nodeCount);
    }

    private static List<String> items(List<String> lists, String usual) {
        return List.of((lists.isEmpty() ? usual : String.join(",", lists)).split(",", -1));
    }
}
