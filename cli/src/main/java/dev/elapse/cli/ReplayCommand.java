package dev.elapse.cli;

import dev.elapse.cli.report.ProgressLine;
import dev.elapse.cli.report.Summary;
import dev.elapse.core.InputException;
import dev.elapse.core.Result;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.time.Picos;
import dev.elapse.trace.replay.Replay;
import dev.elapse.whoa.machine.MachineLoader;
import dev.elapse.whoa.run.RunSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Times a recording or a GOAL task graph on a machine, without the program.",
        footer = {
            "%nExamples:",
            "  elapse run -np 16 --trace sor.elapse sor",
            "  elapse replay --machine paragon sor.elapse",
            "  elapse replay --set network.latency=2us --report design.html design.goal"
        })
final class ReplayCommand implements Callable<Integer> {
    private static final int MOST_WORKERS = 1024;
    private static final int DEEPEST_RUN_AHEAD = 1 << 20;

    private final Environment environment;

    @Option(
            names = "--machine",
            paramLabel = "NAME|FILE",
            description = "A bundled machine or a machine file. Default: cluster, wherever it was recorded.")
    String machine = SimulationOptions.DEFAULT_MACHINE;

    @Mixin
    Overrides overrides = new Overrides();

    @Option(
            names = {"--timing-seed", "--seed"},
            paramLabel = "N",
            description = "Seeds noise and routing. Default: as recorded, or 0.")
    @Nullable
    String timingSeed;

    @Option(names = "--max-time", paramLabel = "T", description = "Stops at this virtual time, such as 50ms.")
    @Nullable
    String maxTime;

    @Option(names = "--timeout", paramLabel = "T", description = "Stops after this much real time.")
    @Nullable
    String timeout;

    @Option(names = "--max-idle-polls", paramLabel = "N", description = "As for run.")
    @Nullable
    String maxIdlePolls;

    @Option(names = "--workers", paramLabel = "N", description = "As for run. Never changes a result.")
    @Nullable
    String workers;

    @Option(names = "--run-ahead", paramLabel = "N", description = "As for run. Never changes a result.")
    @Nullable
    String runAhead;

    @Mixin
    Outputs outputs = new Outputs();

    @Parameters(paramLabel = "FILE", description = "A recording made by --trace FILE.elapse, or a GOAL task graph.")
    String file = "";

    ReplayCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        if (outputs.namesRecording()) {
            throw new InputException("A replay cannot be recorded. A recording holds no times, so " + file
                    + " serves for every machine as it is.");
        }
        RunSettings settings = settings();
        try (Replay replay = Replay.open(Path.of(file));
                Outputs files = outputs) {
            Machine described = MachineLoader.load(machine, overrides.entries(), replay.ranks());
            files.claim(replay.title(), List.of(file, machine));
            files.attachTo(settings);
            Result result = run(replay, described, settings);
            environment.err().print(Summary.of(result));
            files.write(result, warning -> environment.err().println("warning: " + warning));
            return ExitCode.of(result.outcome());
        }
    }

    private Result run(Replay replay, Machine described, RunSettings settings) {
        try (ProgressLine line = new ProgressLine(environment.err(), replay.ranks())) {
            if (environment.terminal()) {
                settings.progress = line::show;
            }
            return environment.stopSignal().interrupting(() -> replay.run(described, settings));
        }
    }

    private RunSettings settings() {
        RunSettings settings = new RunSettings();
        if (timingSeed != null) {
            settings.timingSeed = SimulationOptions.number("--timing-seed", timingSeed, Long.MIN_VALUE, Long.MAX_VALUE);
        }
        if (maxTime != null) {
            settings.maxTimePs = Math.min(Picos.LATEST, MachineLoader.parseTimePs("--max-time", maxTime));
        }
        if (timeout != null) {
            settings.timeout = Picos.toDuration(MachineLoader.parseTimePs("--timeout", timeout));
        }
        if (maxIdlePolls != null) {
            settings.maxIdlePolls = SimulationOptions.number("--max-idle-polls", maxIdlePolls, 1, Long.MAX_VALUE);
        }
        if (workers != null) {
            settings.workers = (int) SimulationOptions.number("--workers", workers, 1, MOST_WORKERS);
        }
        if (runAhead != null) {
            settings.runAhead = (int) SimulationOptions.number("--run-ahead", runAhead, 1, DEEPEST_RUN_AHEAD);
        }
        return settings;
    }
}
