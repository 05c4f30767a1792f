package dev.elapse.cli;

import dev.elapse.cli.experiment.RepeatedInput;
import dev.elapse.cli.experiment.RunLine;
import dev.elapse.cli.program.Program;
import dev.elapse.core.InputException;
import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.explore.Exploration;
import dev.elapse.whoa.explore.Explorer;
import dev.elapse.whoa.explore.Finding;
import dev.elapse.whoa.explore.Timing;
import dev.elapse.whoa.machine.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "explore",
        customSynopsis = "elapse explore -np N [options] PROGRAM [its arguments]",
        description = "Looks for a timing under which a program fails, deadlocks or prints something else.",
        modelTransformer = RanksHelp.Needed.class,
        footer = {
            "%nExamples:",
            "  elapse explore -np 4 Race.java",
            "  elapse explore -np 8 --runs 200 --ignore '\\d+ nodes' knapsack"
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            " 0:nothing was found",
            " 1:the program failed, deadlocked or printed something else",
            " 2:bad command or input file",
            " 4:a limit was reached first, memory and Ctrl-C included",
            "70:a fault of Elapse"
        })
final class ExploreCommand implements Callable<Integer> {
    private static final int MOST_RUNS = 1_000_000;
    private static final String ERASE_LINE = "\r\u001B[K";

    private final Environment environment;
    private final RepeatedInput input;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "The timings to try. Default: 50, or fewer if the order of messages cannot matter.")
    @Nullable
    String runs;

    @Option(
            names = "--ignore",
            paramLabel = "REGEX",
            description = "Output that may change, such as '\\d+ nodes', or '.*' for all. Repeatable.")
    List<String> ignored = new ArrayList<>();

    @Mixin
    SimulationOptions options = new SimulationOptions();

    @Mixin
    Subject subject = new Subject();

    ExploreCommand(Environment environment) {
        this.environment = environment;
        this.input = new RepeatedInput(environment.in());
    }

    @Override
    public Integer call() {
        Exploration found = explore();
        for (Finding finding : found.findings()) {
            environment.out().println(describe(finding));
        }
        environment.out().println(conclusion(found));
        if (found.findings().stream().anyMatch(finding -> finding.kind() != Finding.Kind.LIMIT)) {
            return ExitCode.FAILED;
        }
        return found.interrupted() || !found.findings().isEmpty() ? ExitCode.LIMIT : ExitCode.COMPLETED;
    }

    private Exploration explore() {
        OptionalInt count = runs == null
                ? OptionalInt.empty()
                : OptionalInt.of((int) SimulationOptions.number("--runs", runs, 1, MOST_RUNS));
        List<Pattern> patterns = ignored.stream().map(ExploreCommand::pattern).toList();
        if (options.ranks == null) {
            throw new InputException("explore needs the number of ranks, before the program, as in -np 4.");
        }
        try (Program program = subject.find(environment, options, "--runs", "--ignore")) {
            Simulation plain = options.simulationOf(program).args(subject.arguments.toArray(String[]::new));
            Explorer explorer = new Explorer(() -> Subject.silent(plain, input), patterns, options.timeout == null);
            show("The plain run");
            return environment
                    .stopSignal()
                    .interrupting(() -> explorer.explore(
                            options.timingSeed(), count, (number, of) -> show("Timing " + number + " of " + of)));
        } finally {
            show("");
        }
    }

    private static Pattern pattern(String regex) {
        try {
            return Pattern.compile(regex);
        } catch (PatternSyntaxException e) {
            throw new InputException(
                    "--ignore " + regex + " is not a regular expression: " + e.getDescription() + ".", e);
        }
    }

    private void show(String progress) {
        if (environment.terminal()) {
            environment.err().print(ERASE_LINE + progress);
            environment.err().flush();
        }
    }

    private String describe(Finding finding) {
        return finding.headline() + "\n\n" + finding.details().stripTrailing() + "\n\n"
                + (input.wasUsed() ? "To repeat it, with the same input:" : "To repeat it:") + "\n  "
                + command(finding.timing()) + "\n";
    }

    private String command(@Nullable Timing timing) {
        Set<String> leftOut = new HashSet<>(Set.of("--runs", "--ignore", "--timing-seed"));
        if (timing != null) {
            leftOut.add("--max-time");
        }
        RunLine line = new RunLine().given(spec.commandLine().getParseResult(), leftOut);
        if (timing != null) {
            timing.assignments().forEach(assignment -> line.option("--set", assignment));
        }
        return line.option("--timing-seed", timing == null ? options.timingSeed() : timing.seed())
                .running(subject.name, subject.arguments);
    }

    private static String conclusion(Exploration found) {
        String timings = Words.grouped(found.tried()) + (found.tried() == 1 ? " other timing" : " other timings");
        if (found.interrupted()) {
            return "Interrupted after " + timings + ".";
        }
        if (!found.findings().isEmpty()) {
            boolean changed = found.findings().getLast().kind() == Finding.Kind.CHANGED_OUTPUT;
            return (found.tried() == 0 ? "No other timing was tried." : "Tried " + timings + ".")
                    + (changed ? " If that output may change, leave it out with --ignore." : "");
        }
        return "Nothing found in " + timings + ": the program completes, and prints the same."
                + (found.seesOrder()
                        ? ""
                        : "\nNo rank polls or receives from any source, so the order of messages cannot matter.");
    }
}
