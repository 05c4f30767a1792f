package dev.elapse.cli;

import dev.elapse.core.InputException;
import dev.elapse.whoa.machine.Words;
import dev.elapse.whoa.run.FullHeap;
import dev.elapse.whoa.spread.PeerLost;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command tree, and the one place where failures become messages and exit codes. */
@Command(
        name = "elapse",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = ElapseCommand.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        description = "Runs a Java MPI program on simulated ranks and predicts its time on a modelled machine.")
final class ElapseCommand {
    static final String OUT_OF_MEMORY =
            "Elapse ran out of memory. Use fewer ranks, or a larger heap, as in JAVA_OPTS=-Xmx16g.";

    private ElapseCommand() {}

    /** Runs one command line and returns its exit code. */
    static int execute(Environment environment, String... args) {
        PrintStream err = environment.err();
        try {
            CommandLine elapse = commandLine(environment, args);
            if (args.length == 0) {
                elapse.usage(elapse.getErr());
                return ExitCode.BAD_INPUT;
            }
            return elapse.execute(args);
        } catch (RuntimeException | Error e) {
            return explain(e, err);
        }
    }

    static boolean isRun(String... args) {
        return args.length > 0 && args[0].equals("run");
    }

    private static CommandLine commandLine(Environment environment, String... args) {
        PrintStream err = environment.err();
        CommandLine elapse = new CommandLine(new ElapseCommand())
                .addSubcommand(new CommandLine(new RunCommand(environment)).setStopAtPositional(true));
        // Each command is built by reflection, which a short run should not wait for.
        if (!isRun(args)) {
            elapse.addSubcommand(new CommandLine(new SweepCommand(environment)).setStopAtPositional(true))
                    .addSubcommand(new CommandLine(new ExploreCommand(environment)).setStopAtPositional(true))
                    .addSubcommand(new ReplayCommand(environment))
                    .addSubcommand(new ListCommand(environment))
                    .addSubcommand(new MachineCommand(environment))
                    .addSubcommand(new ClasspathCommand(environment))
                    .addSubcommand(new TrafficCommand(environment))
                    .addSubcommand(CalibrateCommand.commandLine(environment))
                    .addSubcommand(new CommandLine.HelpCommand());
        }
        elapse.setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setOverwrittenOptionsAllowed(true)
                .setOut(new PrintWriter(
                        environment.out(), true, environment.out().charset()))
                .setErr(new PrintWriter(err, true, err.charset()))
                .setParameterExceptionHandler((mistake, _) -> explainMistake(mistake, err))
                .setExecutionExceptionHandler((failure, _, _) -> explain(failure, err));
        elapse.getCommandSpec().usageMessage().footer("%nTry: elapse run -np 16 sor");
        elapse.setExecutionStrategy(parsed -> {
            // Once both spellings have been parsed, this makes help show `-np N` rather than `-np=N`.
            elapse.setSeparator(" ");
            return new CommandLine.RunLast().execute(parsed);
        });
        return elapse;
    }

    private static int explainMistake(ParameterException mistake, PrintStream err) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        String problem = mistake.getMessage() + ". ";
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().getFirst();
            List<String> known = new ArrayList<>(command.subcommands().keySet());
            command.options().forEach(option -> known.addAll(List.of(option.names())));
            String kind = word.startsWith("-")
                    ? "unknown option "
                    : command.parent() == null ? "unknown command " : "unexpected argument ";
            problem = kind + word + ". " + Words.didYouMean(word.replaceFirst("=.*", ""), known);
        }
        err.println("elapse: " + problem + "See `" + command.qualifiedName() + " --help`.");
        return ExitCode.BAD_INPUT;
    }

    private static int explain(Throwable failure, PrintStream err) {
        return switch (failure) {
            case InputException _ -> {
                err.println("elapse: " + failure.getMessage());
                yield ExitCode.BAD_INPUT;
            }
            case PeerLost _ -> {
                err.println(failure.getMessage());
                yield ExitCode.LIMIT;
            }
            case Throwable _
            when FullHeap.behind(failure) != null -> {
                err.println(OUT_OF_MEMORY);
                yield ExitCode.LIMIT;
            }
            default -> {
                err.println(
                        "elapse: this is a fault of Elapse, not of your program. Please report it with what follows.");
                failure.printStackTrace(err);
                yield ExitCode.FAULT;
            }
        };
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"elapse " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
