package dev.elapse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elapse.calibrate.cpu.CpuCalibration;
import dev.elapse.calibrate.cpu.CpuFit;
import dev.elapse.calibrate.cpu.FitText;
import dev.elapse.cli.program.Program;
import dev.elapse.cli.program.ProgramFinder;
import dev.elapse.cli.report.OutputFile;
import dev.elapse.cli.report.Summary;
import dev.elapse.core.InputException;
import dev.elapse.core.time.Picos;
import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.SimulationException;
import dev.elapse.whoa.machine.MachineLoader;
import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "cpu",
        customSynopsis = "elapse calibrate cpu -o MACHINE [options] PROGRAM [its arguments]",
        description = "Fits instruction times to runs of a program on this host.",
        footer = {
            "%nThe program runs many times. Choose a case that computes for 0.1 to 1 s, with about as much data on a rank as"
                    + " the runs to be predicted, and keep the host otherwise idle.",
            "%nExample:",
            "  elapse calibrate cpu -o my.toml -np 2 lu 1000",
            "  elapse run --machine my.toml -np 64 lu 6000"
        })
final class CalibrateCpuCommand implements Callable<Integer> {
    private final Environment environment;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MACHINE",
            description = "The file to write: the machine of --machine, with the fitted processor.")
    String output = "";

    @Option(
            names = "--spend",
            paramLabel = "T",
            description = "The least real time for each of warming up, timing and sampling. Default: 2s.")
    String spend = "2s";

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    SimulationOptions options = new SimulationOptions();

    @Parameters(
            index = "0",
            paramLabel = "PROGRAM",
            description = "A bundled workload (see elapse list), a .java file, a .jar, or a class on -cp.")
    String programName = "";

    @Parameters(index = "1..*", paramLabel = "ARGUMENT", description = "Everything after PROGRAM is the program's own.")
    List<String> arguments = new ArrayList<>();

    CalibrateCpuCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        OutputFile file = OutputFile.claim("-o", output, List.of(programName));
        if (!spec.commandLine().getParseResult().hasMatchedOption("--machine") && outputExists()) {
            environment.err().println(output + " exists, so all but its processor is kept. --machine names another.");
            options.machine = MachineLoader.bundled().containsKey(output) ? "./" + output : output;
        }
        Duration spell = Picos.toDuration(MachineLoader.parseTimePs("--spend", spend));
        if (!spell.isPositive()) {
            throw new InputException("--spend must be above 0, such as 2s.");
        }
        if (options.ranks == null && arguments.contains("-np")) {
            warn("-np stands after " + programName + ", so it is the program's own argument and the run has 1 rank.");
        }
        CpuFit fit;
        try (Program program = new ProgramFinder(environment.installation(), options.classPath, options.api, this::warn)
                .find(programName)) {
            // Standard output is free for the machine, as in -o -.
            Simulation simulation = options.simulationOf(program)
                    .args(arguments.toArray(String[]::new))
                    .output(output.equals("-") ? environment.err() : environment.out(), environment.err());
            fit = environment
                    .stopSignal()
                    .interrupting(new CpuCalibration(simulation, environment.in(), spell, this::warn)::run);
        } catch (SimulationException e) {
            environment.err().print(Summary.of(e.result()));
            environment.err().println("A calibration needs runs that complete, so " + output + " was not written.");
            return ExitCode.of(e.result().outcome());
        }
        String text = FitText.machine(fit, source(), options.machine, overrides());
        file.write(out -> out.write(text.getBytes(UTF_8)));
        environment.err().print(FitText.summary(fit));
        environment.err().println("\nWrote " + output + ". Use it with --machine.");
        return 0;
    }

    /** A file there that is no machine is refused, and not replaced. */
    private boolean outputExists() {
        File file = new File(output);
        return file.isFile() && file.length() > 0 && !file.getAbsolutePath().startsWith("/dev/");
    }

    private String source() {
        return ("`" + programName + " " + String.join(" ", arguments)).strip() + "` with -np " + options.ranks();
    }

    /** The machine is named after its file. */
    private List<Map.Entry<String, String>> overrides() {
        String name = new File(output).getName().replaceFirst("(?i)\\.toml$", "");
        List<Map.Entry<String, String>> all = new ArrayList<>();
        all.add(Map.entry("name", name.matches("\\p{Alnum}[\\w .-]{0,60}") ? name : "calibrated"));
        all.addAll(options.overrides.entries());
        return all;
    }

    private void warn(String warning) {
        environment.err().println("warning: " + warning);
    }
}
