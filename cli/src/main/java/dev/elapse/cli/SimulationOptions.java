package dev.elapse.cli;

import dev.elapse.cli.program.Program;
import dev.elapse.core.InputException;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.time.Picos;
import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.machine.MachineLoader;
import dev.elapse.whoa.machine.Words;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to simulate. Numbers are taken as text, so that a wrong one is told its range. */
final class SimulationOptions {
    static final String DEFAULT_MACHINE = "cluster";

    @Option(
            names = {"-np", "-n"},
            paramLabel = "N",
            description = "The number of ranks. Default: 1.")
    @Nullable
    String ranks;

    @Option(
            names = {"-cp", "-classpath", "--class-path"},
            paramLabel = "PATH",
            description =
                    "The program's class path; lib/* means every jar in lib. A real MPI jar on it is replaced by Elapse's.")
    @Nullable
    String classPath;

    @Option(
            names = "--machine",
            paramLabel = "NAME|FILE",
            description = "A bundled machine or a machine file. Default: cluster.")
    String machine = DEFAULT_MACHINE;

    @Mixin
    Overrides overrides = new Overrides();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Seeds the ranks' random numbers, and the timing. Default: 0.")
    @Nullable
    String seed;

    @Option(names = "--timing-seed", paramLabel = "N", description = "Seeds noise and routing alone. Default: --seed.")
    @Nullable
    String timingSeed;

    @Option(names = "--max-time", paramLabel = "T", description = "Stops at this virtual time, such as 50ms.")
    @Nullable
    String maxTime;

    @Option(
            names = "--timeout",
            paramLabel = "T",
            description = "Stops after this much real time, such as 30s or 5min.")
    @Nullable
    String timeout;

    @Option(
            names = "--max-idle-polls",
            paramLabel = "N",
            description =
                    "Stops when every live rank only polls, with nothing in flight, for this many polls over all ranks. Default: 10,000,000.")
    @Nullable
    String maxIdlePolls;

    @Option(
            names = "--api",
            paramLabel = "API",
            description =
                    "The program's API: mpj (MPJ Express), ompi (Open MPI), nx or pvm. Default: told from the program.")
    @Nullable
    String api;

    @Option(
            names = "--plain-args",
            description = "Gives main only the program's own arguments. MPJ Express puts rank, size and device first.")
    boolean plainArgs;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "Partitions that simulate in parallel. Never changes a result. Default: the host's cores.")
    @Nullable
    String workers;

    @Option(
            names = "--run-ahead",
            paramLabel = "N",
            description = "Events that a rank may be ahead of virtual time. Never changes a result.")
    @Nullable
    String runAhead;

    int ranks() {
        return ranks == null ? 1 : (int) number("-np", ranks, 1, Machine.MAX_RANKS);
    }

    /** Returns the seed of noise and routing. */
    long timingSeed() {
        String given = timingSeed != null ? timingSeed : seed;
        return given == null
                ? 0
                : number(timingSeed != null ? "--timing-seed" : "--seed", given, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** Returns the simulation of a program under these options. */
    Simulation simulationOf(Program program) {
        return simulationOf(program, ranks());
    }

    /** The same, for a command whose {@code -np} is not one number. */
    Simulation simulationOf(Program program, int rankCount) {
        Simulation simulation = Simulation.of(program.mainClass(), program.classPath())
                .ranks(rankCount)
                .machine(machine)
                .plainArgs(plainArgs);
        for (Map.Entry<String, String> override : overrides.entries()) {
            simulation = simulation.set(override.getKey(), override.getValue());
        }
        if (seed != null) {
            simulation = simulation.seed(number("--seed", seed, Long.MIN_VALUE, Long.MAX_VALUE));
        }
        if (timingSeed != null) {
            simulation = simulation.timingSeed(timingSeed());
        }
        if (maxTime != null) {
            simulation = simulation.maxTimePs(MachineLoader.parseTimePs("--max-time", maxTime));
        }
        if (timeout != null) {
            simulation = simulation.timeout(Picos.toDuration(MachineLoader.parseTimePs("--timeout", timeout)));
        }
        if (maxIdlePolls != null) {
            simulation = simulation.maxIdlePolls(number("--max-idle-polls", maxIdlePolls, 1, Long.MAX_VALUE));
        }
        if (api != null) {
            simulation = simulation.api(api);
        }
        if (workers != null) {
            simulation = simulation.workers((int) number("--workers", workers, 1, Integer.MAX_VALUE));
        }
        if (runAhead != null) {
            simulation = simulation.runAhead((int) number("--run-ahead", runAhead, 1, Integer.MAX_VALUE));
        }
        return simulation;
    }

    static long number(String option, String text, long min, long max) {
        if (text.matches("[-+]?(\\d{1,40}|\\d{1,3}([,_]\\d{3}){1,12})")) {
            BigInteger number = new BigInteger(text.replaceAll("[,_]", ""));
            if (number.bitLength() < Long.SIZE && number.longValue() >= min && number.longValue() <= max) {
                return number.longValue();
            }
        }
        throw new InputException(option + " takes a whole number from " + Words.grouped(min) + " to "
                + Words.grouped(max) + ", not " + text + ".");
    }
}
