package dev.elapse.cli;

import dev.elapse.cli.program.Program;
import dev.elapse.cluster.Cluster;
import dev.elapse.cluster.Fingerprint;
import dev.elapse.core.InputException;
import dev.elapse.core.Result;
import dev.elapse.whoa.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The processes that a command runs in: those of an MPI launcher, or else this one alone, which is then the first. */
final class Processes implements AutoCloseable {
    /** These may differ from host to host, or are compared by what they stand for. */
    private static final Set<String> UNCOMPARED = Set.of(
            "--workers",
            "--run-ahead",
            "--mpi-library",
            "--class-path",
            "--machine",
            "--set",
            "--json",
            "--csv",
            "--report");

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec command;

    @Option(names = "--cluster", description = "Splits the work over the processes that mpirun or srun has started.")
    boolean wanted;

    @Option(
            names = "--mpi-library",
            paramLabel = "FILE",
            description = "The MPI library for --cluster. Default: the launcher's.")
    @Nullable
    String library;

    private @Nullable Cluster cluster;

    /** Joins the others, if there are to be any. */
    Processes join() {
        if (wanted) {
            cluster = Cluster.join(library);
        } else if (library != null) {
            throw new InputException("--mpi-library is for --cluster, which was not given.");
        }
        return this;
    }

    boolean isFirst() {
        return cluster == null || cluster.isFirst();
    }

    /**
     * Has each process find its program, and checks that all are about to do the same. If not, the first throws the reason,
     * and the others get nothing.
     */
    Optional<Program> prepare(
            Environment environment, SimulationOptions options, List<String> machines, Supplier<Program> finding) {
        if (cluster == null) {
            return Optional.of(finding.get());
        }
        List<Program> found = new ArrayList<>();
        boolean agreed = false;
        try {
            agreed = cluster.agree(() -> {
                found.add(finding.get());
                // Refuses a bad option once, and not in every process.
                options.simulationOf(found.getFirst(), 1);
                Fingerprint fingerprint =
                        new Fingerprint(environment.installation().ownJars());
                addCommandLine(fingerprint);
                machines.forEach(machine -> fingerprint.addMachine(machine, options.overrides.entries()));
                return fingerprint.addProgram(
                        found.getFirst().mainClass(), found.getFirst().classPath());
            });
            return agreed ? Optional.of(found.getFirst()) : Optional.empty();
        } finally {
            if (!agreed) {
                found.forEach(Program::close);
            }
        }
    }

    private void addCommandLine(Fingerprint fingerprint) {
        fingerprint.add("the command", command.name());
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
            if (!UNCOMPARED.contains(option.longestName())) {
                fingerprint.add("the option " + option.longestName(), String.join(" ", option.stringValues()));
            }
        }
        PositionalParamSpec arguments = command.positionalParameters().getLast();
        fingerprint.add("the program's arguments", arguments.stringValues().toString());
    }

    Result run(Simulation simulation) {
        return cluster == null ? simulation.run() : cluster.run(simulation);
    }

    /** As {@link Cluster#gather}. */
    void gather(Consumer<Consumer<Record>> giver, Consumer<Record> taker) {
        if (cluster != null) {
            cluster.gather(giver, taker);
        }
    }

    /** As {@link Cluster#shareOut}. */
    <T> BooleanSupplier shareOut(int jobs, Class<T> kind, IntFunction<Optional<T>> work, Consumer<T> inOrder) {
        if (cluster != null) {
            return cluster.shareOut(jobs, kind, work, inOrder);
        }
        for (int job = 0; job < jobs; job++) {
            Optional<T> result = work.apply(job);
            if (result.isEmpty()) {
                break;
            }
            inOrder.accept(result.get());
        }
        return () -> true;
    }

    @Override
    public void close() {
        if (cluster != null) {
            cluster.close();
        }
    }
}
