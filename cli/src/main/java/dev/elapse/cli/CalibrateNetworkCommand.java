package dev.elapse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elapse.calibrate.network.Calibration;
import dev.elapse.calibrate.network.Comparison;
import dev.elapse.calibrate.network.read.Hints;
import dev.elapse.calibrate.network.read.Measurements;
import dev.elapse.cli.report.OutputFile;
import dev.elapse.core.InputException;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Node;
import dev.elapse.whoa.machine.MachineLoader;
import dev.elapse.whoa.machine.Words;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "network",
        customSynopsis = {
            "elapse calibrate network [options] FILE... -o MACHINE",
            "   or: elapse calibrate network [options] FILE... --check MACHINE"
        },
        description = "Fits a machine to the output of MPI benchmarks, or compares one with it.",
        footer = {
            "%nExamples:",
            "  elapse calibrate network osu_latency.out osu_bw.out -o my.toml",
            "  elapse calibrate network --nodes 2 --ranks-per-node 32 results/ -o my.toml",
            "  elapse calibrate network --check archer2 IMB_Allreduce_16nodes.out"
        })
final class CalibrateNetworkCommand implements Runnable {
    /** Stages that end sooner than this after the start are not worth a line. */
    private static final long QUIET_NS = 2_000_000_000;

    private final Environment environment;
    private final long startNs = System.nanoTime();

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "Output of the Intel MPI Benchmarks or the OSU Micro-Benchmarks, a CSV file of a ping-pong's sizes and times, or a folder of these.")
    List<Path> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MACHINE",
            description = "The machine file to write.")
    @Nullable
    String output;

    @Option(
            names = "--check",
            paramLabel = "MACHINE",
            description = "Fits nothing, and prints the errors of this bundled machine or file.")
    @Nullable
    String checked;

    @Option(names = "--ranks-per-node", paramLabel = "N", description = "Ranks on each node of the runs.")
    @Nullable
    Integer ranksPerNode;

    @Option(
            names = "--nodes",
            paramLabel = "N",
            description = "Nodes of the runs whose file's name does not say, as _4nodes_ does.")
    @Nullable
    Integer nodes;

    @Option(names = "--ports", paramLabel = "N", description = "Network interfaces of each node. Default: fitted.")
    @Nullable
    Integer ports;

    @Option(
            names = "--layout",
            paramLabel = "TEXT=NODESxRANKS[,far]",
            description =
                    "Nodes, and ranks on each, for the files with TEXT in their path. far: a pair on distant nodes. Repeatable.")
    List<String> layouts = new ArrayList<>();

    @Option(names = "--max-size", paramLabel = "SIZE", description = "Leaves larger messages out, as in 64KiB.")
    String maxSize = "unlimited";

    @Option(
            names = "--credit",
            paramLabel = "TEXT",
            description = "A comment for the top of the file, such as who measured. Repeatable.")
    List<String> credits = new ArrayList<>();

    @Option(names = "--sizes", description = "Also prints the error at every size.")
    boolean sizes;

    @Mixin
    Overrides overrides = new Overrides();

    CalibrateNetworkCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        if (output != null && checked == null) {
            fit(output);
        } else if (checked != null && output == null) {
            check(checked);
        } else {
            throw new InputException(
                    "Give either -o MACHINE, to fit a machine, or --check MACHINE, to compare one with the files.");
        }
    }

    private void fit(String file) {
        OutputFile machineFile = OutputFile.claim(
                "-o",
                file,
                Measurements.filesOf(inputs).stream().map(Path::toString).toList());
        List<Map.Entry<String, String>> given = new ArrayList<>();
        if (ranksPerNode != null) {
            given.add(Map.entry("node.ranks", Integer.toString(count("--ranks-per-node", ranksPerNode))));
        }
        given.addAll(settings());
        Hints hints = hints(givenRanks(given));
        Calibration calibration = Calibration.of(read(hints), given, credits, this::progress);
        machineFile.write(out -> out.write(calibration.toml().getBytes(UTF_8)));
        print(calibration.comparison(), environment.err());
        environment.err().println("Wrote " + file + ". Its comments say which values are fitted and which assumed.");
    }

    private void check(String machine) {
        int machineRanks = MachineLoader.load(machine, settings(), 1).node().ranks();
        Hints hints = hints(count("--ranks-per-node", ranksPerNode)).withUsualRanksPerNode(machineRanks);
        print(Comparison.of(machine, settings(), read(hints), this::progress), environment.out());
    }

    /** Checks the keys that were given, and returns their ranks on a node, or 0. */
    private static int givenRanks(List<Map.Entry<String, String>> given) {
        int ranks = MachineLoader.compose(given, 1).node().ranks();
        return given.stream().anyMatch(entry -> entry.getKey().strip().equals("node.ranks")) ? ranks : 0;
    }

    private List<Map.Entry<String, String>> settings() {
        List<Map.Entry<String, String>> settings = new ArrayList<>(overrides.entries());
        if (ports != null) {
            settings.add(Map.entry("node.ports", Integer.toString(count("--ports", ports, Node.MAX_PORTS))));
        }
        return settings;
    }

    private Hints hints(int ranksOnEach) {
        return new Hints(count("--nodes", nodes), ranksOnEach, 0, layouts);
    }

    private Measurements read(Hints hints) {
        Measurements measurements =
                Measurements.read(inputs, hints, MachineLoader.parseSizeBytes("--max-size", maxSize));
        measurements.notes().forEach(environment.err()::println);
        return measurements;
    }

    private static int count(String option, @Nullable Integer value) {
        return count(option, value, Machine.MAX_RANKS);
    }

    /** Returns 0 for an option that was not given. */
    private static int count(String option, @Nullable Integer value, int most) {
        if (value != null && (value < 1 || value > most)) {
            throw new InputException(option + " must be from 1 to " + Words.grouped(most) + ", not " + value + ".");
        }
        return value == null ? 0 : value;
    }

    private void progress(String stage) {
        long elapsedNs = System.nanoTime() - startNs;
        if (elapsedNs > QUIET_NS) {
            environment.err().println(elapsedNs / 1_000_000_000 + " s: " + stage);
        }
    }

    private void print(Comparison comparison, PrintStream stream) {
        if (sizes) {
            comparison.bySize().forEach(stream::println);
            stream.println();
        }
        comparison.summary().forEach(stream::println);
    }
}
