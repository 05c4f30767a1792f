package dev.elapse.cli;

import dev.elapse.cli.experiment.RepeatedInput;
import dev.elapse.cli.program.Program;
import dev.elapse.cli.program.ProgramFinder;
import dev.elapse.whoa.Simulation;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The program that a command runs many times, and its arguments. */
final class Subject {
    @Parameters(
            index = "0",
            paramLabel = "PROGRAM",
            description = "A bundled workload (see elapse list), a .java file, a .jar, or a class on -cp.")
    String name = "";

    @Parameters(index = "1..*", paramLabel = "ARGUMENT", description = "Everything after PROGRAM is the program's own.")
    List<String> arguments = new ArrayList<>();

    /** Finds the program, and compiles it if need be. {@code ownOptions} are those that may have been put after it. */
    Program find(Environment environment, SimulationOptions options, String... ownOptions) {
        for (String option : ownOptions) {
            if (arguments.contains(option)) {
                environment
                        .err()
                        .println("warning: " + option + " stands after " + name + ", so it is the program's own.");
            }
        }
        return new ProgramFinder(
                        environment.installation(),
                        options.classPath,
                        options.api,
                        warning -> environment.err().println("warning: " + warning))
                .find(name);
    }

    /** Returns a simulation for one of the runs: it reads the input from its start, and shows no output. */
    static Simulation silent(Simulation simulation, RepeatedInput input) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
        return simulation.input(input.open()).output(nowhere, nowhere);
    }
}
