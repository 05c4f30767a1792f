package dev.elapse.whoa;

import dev.elapse.appsim.load.LoadedProgram;
import dev.elapse.appsim.load.ProgramSpec;
import dev.elapse.core.InputException;
import dev.elapse.core.Outcome;
import dev.elapse.core.Result;
import dev.elapse.core.machine.Interconnect.Supplied;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.RouteTable;
import dev.elapse.core.time.Picos;
import dev.elapse.whoa.machine.MachineLoader;
import dev.elapse.whoa.observe.Observing;
import dev.elapse.whoa.run.Run;
import dev.elapse.whoa.run.RunResult;
import dev.elapse.whoa.run.RunSettings;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A program, a machine and the settings to run one on the other.
 *
 * {@snippet :
 * Result result = Simulation.of(Ring.class).ranks(64).args("10").run();
 * result.predictedTime();
 * }
 *
 * <p>A simulation is immutable: each method returns a changed copy. It may be run many times, and from several threads
 * at once. A setting that cannot be used throws an {@link InputException}.
 */
public final class Simulation {
    private static final int MOST_WORKERS = 1024;
    private static final int DEEPEST_RUN_AHEAD = 1 << 20;

    static {
        Observing.install((simulation, change) -> simulation.with(copy -> change.accept(copy.settings)));
    }

    private final String mainClass;
    private final List<Path> classPath;
    private final @Nullable ClassLoader resources;

    // Set only on a new copy, before anyone else sees it.
    private List<String> args = List.of();
    private @Nullable String api;
    private boolean plainArgs;
    private String machine = "cluster";
    private List<Map.Entry<String, String>> overrides = List.of();
    private Supplied supplied = Supplied.NOTHING;
    private RunSettings settings = new RunSettings();

    private Simulation(String mainClass, List<Path> classPath, @Nullable ClassLoader resources) {
        this.mainClass = mainClass;
        this.classPath = List.copyOf(classPath);
        this.resources = resources;
    }

    /** Simulates the {@code main} method of a class. The program is loaded afresh, so it shares no state with yours. */
    public static Simulation of(Class<?> mainClass) {
        return new Simulation(mainClass.getName(), List.of(), mainClass.getClassLoader());
    }

    /** Simulates the {@code main} method of a class on a class path of folders and jars. */
    public static Simulation of(String mainClass, List<Path> classPath) {
        return new Simulation(mainClass, classPath, Simulation.class.getClassLoader());
    }

    /** Sets the number of ranks, from 1, the default, to 4,194,304. */
    public Simulation ranks(int ranks) {
        requireRange("The number of ranks", ranks, Machine.MAX_RANKS);
        return with(copy -> copy.settings.ranks = ranks);
    }

    /** Chooses a bundled machine or a machine file. The default is {@code cluster}. */
    public Simulation machine(String nameOrFile) {
        return with(copy -> copy.machine = nameOrFile);
    }

    /** Chooses a machine file. */
    public Simulation machine(Path file) {
        return machine(file.toAbsolutePath().toString());
    }

    /** Overrides one key of the machine, as in {@code set("network.latency", "2us")}. */
    public Simulation set(String key, String value) {
        List<Map.Entry<String, String>> more = new ArrayList<>(overrides);
        more.add(Map.entry(key, value));
        return with(copy -> copy.overrides = List.copyOf(more));
    }

    /** Puts a topology of your own in place of {@code network.topology}, under any of the built-in models. */
    public Simulation topology(CustomTopology topology) {
        RouteTable routes = Customs.tabulate(topology);
        return with(copy -> copy.supplied = new Supplied(routes, supplied.model()));
    }

    /** Puts a model of your own in place of {@code network.model}. Each run asks for a new one, when it first needs it. */
    public Simulation network(Supplier<? extends CustomNetwork> model) {
        return with(copy -> copy.supplied = new Supplied(supplied.routes(), Customs.adapt(model)));
    }

    /** Sets the program's arguments. */
    public Simulation args(String... args) {
        return with(copy -> copy.args = List.of(args));
    }

    /** Names the API that the program is written for, where Elapse should not work it out from the classes. */
    public Simulation api(String api) {
        return with(copy -> copy.api = api);
    }

    /** Gives an MPJ Express program its own arguments alone, without rank, size and device before them. */
    public Simulation plainArgs(boolean plainArgs) {
        return with(copy -> copy.plainArgs = plainArgs);
    }

    /** Sets the number of partitions, up to 1,024. The default is the host's cores. It never changes the result. */
    public Simulation workers(int workers) {
        requireRange("The number of workers", workers, MOST_WORKERS);
        return with(copy -> copy.settings.workers = workers);
    }

    /** Sets how many events a rank may be ahead of virtual time, up to 1,048,576. It never changes the result. */
    public Simulation runAhead(int events) {
        requireRange("The run-ahead depth", events, DEEPEST_RUN_AHEAD);
        return with(copy -> copy.settings.runAhead = events);
    }

    /** Seeds the ranks' random numbers. The default is 0. */
    public Simulation seed(long seed) {
        return with(copy -> copy.settings.seed = seed);
    }

    /** Seeds noise and routing alone. The default is the {@link #seed}. */
    public Simulation timingSeed(long seed) {
        return with(copy -> copy.settings.timingSeed = seed);
    }

    /** Stops the run at a virtual time. */
    public Simulation maxTime(Duration virtualTime) {
        return maxTimePs(virtualTime.isNegative() ? -1 : Picos.of(virtualTime));
    }

    /** Stops the run at a virtual time, in picoseconds. */
    public Simulation maxTimePs(long virtualPs) {
        if (virtualPs < 0 || virtualPs > Picos.LATEST) {
            throw new InputException("The limit on virtual time must be from 0 to about 106 days, which is as far as"
                    + " 64 bits of picoseconds reach.");
        }
        return with(copy -> copy.settings.maxTimePs = virtualPs);
    }

    /** Stops the run after this much real time. */
    public Simulation timeout(Duration realTime) {
        if (!realTime.isPositive()) {
            throw new InputException("The timeout must be above 0.");
        }
        return with(copy -> copy.settings.timeout = realTime);
    }

    /**
     * Stops the run when every live rank has done nothing but poll, with nothing in flight, for its share of this many
     * polls. The default is 10,000,000.
     */
    public Simulation maxIdlePolls(long polls) {
        requireRange("The limit on idle polls", polls, Long.MAX_VALUE);
        return with(copy -> copy.settings.maxIdlePolls = polls);
    }

    /** Gives rank 0 a standard input. The default is an empty one. */
    public Simulation input(InputStream input) {
        return with(copy -> copy.settings.input = input);
    }

    /** Sends the program's output to streams while it runs, instead of keeping it in the result. */
    public Simulation output(PrintStream out, PrintStream err) {
        return with(copy -> {
            copy.settings.out = out;
            copy.settings.err = err;
        });
    }

    /** Has the thread that calls {@link #run} report progress a few times a second. */
    public Simulation onProgress(Consumer<Progress> listener) {
        return with(copy -> copy.settings.progress = listener);
    }

    /**
     * Runs the program. Interrupting the calling thread ends the run as a limit.
     *
     * @return the result of a run that completed
     * @throws SimulationException if the program failed, deadlocked or reached a limit
     * @throws InputException if the program or the machine cannot be used
     */
    public Result run() {
        Machine described = MachineLoader.load(machine, overrides, settings.ranks, supplied);
        RunResult result;
        try (LoadedProgram program = LoadedProgram.load(
                new ProgramSpec(mainClass, classPath, resources, args, api, plainArgs), described.cpu())) {
            if (program.hasDaemon()) {
                requireRange("The number of tasks", settings.ranks, Machine.MAX_RANKS - 1);
            }
            result = Run.execute(program, described, settings);
        } catch (IllegalStateException e) {
            // A user's own network model runs on a worker, whose other errors are faults of Elapse.
            throw e.getCause() instanceof InputException unusable ? unusable : e;
        }
        // Classes are instrumented when first used, so a rank can be the one to find that one is unusable.
        if (result.cause() instanceof InputException unusable) {
            throw unusable;
        }
        if (result.outcome() != Outcome.COMPLETED) {
            throw new SimulationException(result, result.cause());
        }
        return result;
    }

    private Simulation with(Consumer<Simulation> change) {
        Simulation copy = new Simulation(mainClass, classPath, resources);
        copy.args = args;
        copy.api = api;
        copy.plainArgs = plainArgs;
        copy.machine = machine;
        copy.overrides = overrides;
        copy.supplied = supplied;
        copy.settings = settings.copy();
        change.accept(copy);
        return copy;
    }

    private static void requireRange(String what, long value, long most) {
        if (value < 1) {
            throw new InputException(what + " must be at least 1, not " + value + ".");
        }
        if (value > most) {
            throw new InputException(
                    String.format(Locale.ROOT, "%s is %,d, over the limit of %,d.", what, value, most));
        }
    }
}
