package dev.elapse.cli;

import dev.elapse.cli.program.Program;
import dev.elapse.cli.program.ProgramFinder;
import dev.elapse.cli.report.HeldOutput;
import dev.elapse.cli.report.LostResult;
import dev.elapse.cli.report.ProgressLine;
import dev.elapse.cli.report.Summary;
import dev.elapse.core.Result;
import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.SimulationException;
import dev.elapse.whoa.observe.Observing;
import dev.elapse.whoa.run.FullHeap;
import dev.elapse.whoa.spread.PeerLost;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        customSynopsis = "elapse run [options] PROGRAM [its arguments]",
        description = "Runs a program on simulated ranks and predicts its time.",
        footer = {
            "%nExamples:",
            "  elapse run -np 16 sor",
            "  elapse run -np 1024 --set network.latency=2us Ring.java 100",
            "  elapse run -np 64 --machine my.toml --json result.json -cp 'classes:lib/*' org.acme.Solver"
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            " 0:completed",
            " 1:the program failed",
            " 2:bad command or input file",
            " 3:deadlock",
            " 4:a limit was reached, memory and Ctrl-C included",
            "70:a fault of Elapse"
        })
final class RunCommand implements Callable<Integer> {
    private final Environment environment;

    @Mixin
    SimulationOptions options = new SimulationOptions();

    @Mixin
    Outputs outputs = new Outputs();

    @Mixin
    Processes processes = new Processes();

    @Parameters(
            index = "0",
            paramLabel = "PROGRAM",
            description = "A bundled workload (see elapse list), a .java file, a .jar, or a class on -cp.")
    String programName = "";

    @Parameters(index = "1..*", paramLabel = "ARGUMENT", description = "Everything after PROGRAM is the program's own.")
    List<String> arguments = new ArrayList<>();

    RunCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        try (Processes all = processes.join();
                Outputs files = outputs) {
            Optional<Result> ended = prepareAndRun();
            if (ended.isEmpty() || !all.isFirst()) {
                // The launcher would kill the first process for any other code, before that has said why.
                return ExitCode.COMPLETED;
            }
            Result result = ended.get();
            environment.err().print((environment.terminal() ? "\n" : "") + Summary.of(result));
            files.write(result, this::warn);
            return ExitCode.of(result.outcome());
        }
    }

    private Program prepare() {
        if (processes.isFirst()) {
            outputs.claim(
                    (programName + " " + String.join(" ", arguments)).strip(), List.of(programName, options.machine));
            warnOfSlips();
        } else {
            outputs.assist();
        }
        return new ProgramFinder(environment.installation(), options.classPath, options.api, this::warn)
                .find(programName);
    }

    private void warnOfSlips() {
        File machineFile = new File(options.machine);
        if (machineFile.isFile() && machineFile.length() == 0) {
            warn(machineFile
                    + " is empty, so nothing but a poll takes any time. `elapse machine` prints a file to start from.");
        }
        if (options.ranks == null && arguments.contains("-np")) {
            warn("-np stands after " + programName + ", so it is the program's own argument and the run has 1 rank.");
        }
    }

    /** Returns nothing in a process that is not the first, if the processes disagree. */
    private Optional<Result> prepareAndRun() {
        long startNs = System.nanoTime();
        try {
            return processes
                    .prepare(environment, options, List.of(options.machine), this::prepare)
                    .map(this::run);
        } catch (RuntimeException | Error e) {
            if (!processes.isFirst() || !(e instanceof PeerLost || FullHeap.behind(e) != null)) {
                throw e;
            }
            String reason = e instanceof PeerLost ? String.valueOf(e.getMessage()) : ElapseCommand.OUT_OF_MEMORY;
            return Optional.of(new LostResult(options.machine, reason, (System.nanoTime() - startNs) / 1e9));
        }
    }

    private Result run(Program program) {
        try (program) {
            Simulation simulation = options.simulationOf(program).args(arguments.toArray(String[]::new));
            Result result = run(outputs.watchesTheRun() ? Observing.with(simulation, outputs::attachTo) : simulation);
            outputs.gather(processes);
            return result;
        }
    }

    private Result run(Simulation simulation) {
        try (ProgressLine line = new ProgressLine(environment.err(), options.ranks());
                HeldOutput held = new HeldOutput()) {
            Simulation connected = simulation
                    .input(environment.in())
                    .output(held.before(line.sharing(environment.out())), held.before(line.sharing(environment.err())))
                    .onProgress(progress -> {
                        held.release();
                        if (environment.terminal()) {
                            line.show(progress);
                        }
                    });
            return environment.stopSignal().interrupting(() -> processes.run(connected));
        } catch (SimulationException e) {
            return e.result();
        }
    }

    private void warn(String warning) {
        if (processes.isFirst()) {
            environment.err().println("warning: " + warning);
        }
    }
}
