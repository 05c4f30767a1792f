package dev.elapse.cli;

import dev.elapse.cli.experiment.GrowingFile;
import dev.elapse.cli.experiment.RepeatedInput;
import dev.elapse.cli.experiment.RunLine;
import dev.elapse.cli.experiment.SweepPage;
import dev.elapse.cli.experiment.SweepProgress;
import dev.elapse.cli.program.Program;
import dev.elapse.cli.report.OutputFile;
import dev.elapse.cli.report.ProgressLine;
import dev.elapse.core.InputException;
import dev.elapse.core.machine.Machine;
import dev.elapse.experiment.Axis;
import dev.elapse.experiment.Csv;
import dev.elapse.experiment.Plan;
import dev.elapse.experiment.Point;
import dev.elapse.experiment.Row;
import dev.elapse.experiment.Scaling;
import dev.elapse.experiment.Table;
import dev.elapse.whoa.Simulation;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "sweep",
        customSynopsis = "elapse sweep -np N,N... [options] PROGRAM [its arguments]",
        description = "Runs a program on many rank counts and machines, and prints its speedup and efficiency.",
        modelTransformer = SweepCommand.RankLists.class,
        footer = {
            "%nIn the program's arguments, {np} is the rank count and {np*500} is a multiple of it.",
            "%nExamples:",
            "  elapse sweep -np 1,4,16,64 --csv sor.csv --report sor.html sor",
            "  elapse sweep -np 16,64 --vary network.latency=1us,10us Ring.java {np*1000}",
            "  elapse sweep -np 64 --repeat 10 --set noise.compute_jitter=5%% cg"
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            " 0:every run completed",
            "1-4:as elapse run, for the first run that did not",
            "70:a fault of Elapse"
        })
final class SweepCommand implements Callable<Integer> {
    private static final Set<String> OWN_OPTIONS = Set.of("--vary", "--repeat", "--scaling", "--csv", "--report");
    private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout");

    private final Environment environment;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--vary",
            paramLabel = "KEY=A,B",
            description = "Runs with each value of a machine key, or on each machine=NAME,FILE. Repeatable.")
    List<String> varied = new ArrayList<>();

    @Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Runs each point with so many timing seeds, for a mean and its confidence interval.")
    String repeat = "1";

    @Option(
            names = "--scaling",
            paramLabel = "strong|weak",
            description = "Whether the work grows with the ranks. Default: weak if the arguments have {np}.")
    @Nullable
    String scaling;

    @Option(names = "--csv", paramLabel = "FILE", description = "Writes a row as each run ends; - is standard output.")
    @Nullable
    String csv;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Draws the curves on one page.")
    @Nullable
    String report;

    @Mixin
    SimulationOptions options = new SimulationOptions();

    @Mixin
    Subject subject = new Subject();

    SweepCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        Plan plan = new Plan(
                rankCounts(),
                varied.stream().map(Axis::parse).toList(),
                (int) SimulationOptions.number("--repeat", repeat, 1, Plan.MOST_RUNS),
                options.timingSeed(),
                subject.arguments);
        boolean weak = isWeak(plan);
        plan.check(options.machine, options.overrides.entries());
        OutputFile page = claimPage(inputs(plan));
        List<Point> points = plan.points();
        List<Row> rows = runAndWrite(plan, points);

        Scaling figures = Scaling.of(plan, rows, weak);
        boolean outputIsTaken =
                Arrays.asList(csv, report).stream().anyMatch(name -> name != null && STANDARD_OUTPUT.contains(name));
        PrintStream terminal = outputIsTaken ? environment.err() : environment.out();
        if (!rows.isEmpty()) {
            terminal.print(Table.of(plan, figures));
        }
        if (page != null && !rows.isEmpty()) {
            page.write(out -> SweepPage.of(subject.name, plan, rows, figures).write(out));
        }
        if (rows.size() < points.size()) {
            environment.err().println("Interrupted after " + rows.size() + " of " + points.size() + " runs.");
            return ExitCode.LIMIT;
        }
        if (plan.repeats() > 1 && figures.hasNoSpread()) {
            environment
                    .err()
                    .println("warning: every repeat gave the same time. Give the machine noise, as in"
                            + " --set noise.compute_jitter=5%.");
        }
        return exitCode(rows);
    }

    private List<Integer> rankCounts() {
        if (options.ranks == null) {
            throw new InputException("sweep needs the rank counts, before the program, as in -np 1,2,4.");
        }
        // A count that starts with 0 is more likely the end of 1,024.
        if (options.ranks.matches(".*,(\\s*|0\\d+)(,.*)?|,.*")) {
            throw new InputException(
                    "-np takes a list such as 1,16,1024, with no comma inside a count or at an end, not "
                            + options.ranks + ".");
        }
        return Arrays.stream(options.ranks.split(",", -1))
                .map(count -> (int) SimulationOptions.number("-np", count.strip(), 1, Machine.MAX_RANKS))
                .toList();
    }

    private boolean isWeak(Plan plan) {
        return switch (scaling) {
            case null -> plan.growsWithRanks();
            case "weak" -> true;
            case "strong" -> false;
            default -> throw new InputException("--scaling is strong or weak, not " + scaling + ".");
        };
    }

    private List<String> inputs(Plan plan) {
        List<String> inputs = new ArrayList<>(List.of(subject.name, options.machine));
        plan.axes().stream().filter(Axis::isOfMachines).forEach(axis -> inputs.addAll(axis.values()));
        return inputs;
    }

    private @Nullable OutputFile claimPage(List<String> inputs) {
        if (report == null) {
            return null;
        }
        OutputFile page = OutputFile.claim("--report", report, inputs);
        try {
            if (csv != null && new File(csv).getCanonicalFile().equals(new File(report).getCanonicalFile())) {
                throw new InputException("--csv and --report both name " + report + ". Give each a file of its own.");
            }
        } catch (IOException e) {
            throw new InputException("--csv " + csv + " cannot be written: " + e.getMessage() + ".", e);
        }
        return page;
    }

    private List<Row> runAndWrite(Plan plan, List<Point> points) {
        if (csv == null) {
            return run(points, _ -> {});
        }
        if (STANDARD_OUTPUT.contains(csv)) {
            environment.out().print(Csv.header(plan));
            return run(points, row -> environment.out().append(Csv.line(row)).flush());
        }
        try (GrowingFile file = new GrowingFile("--csv", csv, inputs(plan), Csv.header(plan))) {
            return run(points, row -> file.add(Csv.line(row)));
        }
    }

    /** Runs the points in turn, until Ctrl-C. */
    private List<Row> run(List<Point> points, Consumer<Row> writer) {
        List<Row> rows = new ArrayList<>();
        RepeatedInput input = new RepeatedInput(environment.in());
        SweepProgress progress = new SweepProgress(environment.err(), points, this::command);
        try (Program program = subject.find(environment, options, "--vary", "--repeat", "--csv", "--report")) {
            Simulation base = options.simulationOf(program, 1);
            for (Point point : points) {
                Optional<Row> row = run(point, Subject.silent(base, input));
                if (row.isEmpty()) {
                    break;
                }
                writer.accept(row.get());
                rows.add(row.get());
                progress.finished(row.get());
            }
        }
        return rows;
    }

    private Optional<Row> run(Point point, Simulation base) {
        try (ProgressLine line = new ProgressLine(environment.err(), point.ranks())) {
            Simulation shown = environment.terminal() ? base.onProgress(line::show) : base;
            return environment.stopSignal().interrupting(() -> {
                Row row = Row.run(point, shown);
                return Thread.currentThread().isInterrupted() ? Optional.empty() : Optional.of(row);
            });
        }
    }

    private String command(Point point) {
        Set<String> leftOut = new HashSet<>(OWN_OPTIONS);
        leftOut.addAll(Set.of("-np", "--timing-seed"));
        if (point.settings().containsKey(Axis.MACHINE)) {
            leftOut.add("--machine");
        }
        RunLine line = new RunLine()
                .option("-np", point.ranks())
                .given(spec.commandLine().getParseResult(), leftOut);
        point.settings().forEach((key, value) -> {
            boolean whole = key.equals(Axis.MACHINE);
            line.option(whole ? "--machine" : "--set", whole ? value : key + "=" + value);
        });
        return line.option("--timing-seed", point.timingSeed()).running(subject.name, point.arguments());
    }

    private static int exitCode(List<Row> rows) {
        for (Row row : rows) {
            if (row instanceof Row.Failed failed) {
                return failed.outcome() == null ? ExitCode.BAD_INPUT : ExitCode.of(failed.outcome());
            }
        }
        return ExitCode.COMPLETED;
    }

    /** Has the help say that {@code -np} takes a list here. */
    static final class RankLists implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            OptionSpec ranks = command.findOption("-np");
            command.remove(ranks);
            return command.addOption(OptionSpec.builder(ranks)
                    .paramLabel("N,N...")
                    .description("The rank counts.")
                    .build());
        }
    }
}
