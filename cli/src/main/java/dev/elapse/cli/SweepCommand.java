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
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "sweep",
        customSynopsis = "elapse sweep -np N,N... [options] PROGRAM [its arguments]",
        description = "Runs a program on many rank counts and machines, and prints its speedup and efficiency.",
        modelTransformer = RanksHelp.Listed.class,
        footer = {
            "%nIn the program's arguments, {np} is the rank count and {np*500} is a multiple of it.",
            "%nExamples:",
            "  elapse sweep -np 1,4,16,64 --csv sor.csv --report sor.html sor",
            "  elapse sweep -np 16,64 --vary network.latency=1us,10us Ring.java '{np*1000}'",
            "  elapse sweep -np 64 --repeat 10 --set noise.compute_jitter=5%% cg"
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            " 0:every run completed",
            "1-4:as elapse run, for the first run that did not",
            "70:a fault of Elapse"
        })
final class SweepCommand implements Callable<Integer> {
    private static final Set<String> OWN_OPTIONS =
            Set.of("--vary", "--repeat", "--scaling", "--csv", "--report", "--cluster", "--mpi-library");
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

    @Mixin
    Processes processes = new Processes();

    private @Nullable OutputFile page;

    SweepCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        try (Processes _ = processes.join()) {
            return sweep();
        }
    }

    private int sweep() {
        Plan plan = new Plan(
                rankCounts(),
                varied.stream().map(Axis::parse).toList(),
                (int) SimulationOptions.number("--repeat", repeat, 1, Plan.MOST_RUNS),
                options.timingSeed(),
                subject.arguments);
        boolean weak = isWeak(plan);
        List<Point> points = plan.points();
        Optional<Program> agreed = processes.prepare(environment, options, machines(plan), () -> prepare(plan));
        if (agreed.isEmpty()) {
            return ExitCode.COMPLETED;
        }
        List<Row> rows;
        try (Program program = agreed.get()) {
            rows = runAndWrite(program, plan, points);
        }
        if (!processes.isFirst()) {
            return ExitCode.COMPLETED;
        }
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

    private Program prepare(Plan plan) {
        plan.check(options.machine, options.overrides.entries());
        if (processes.isFirst()) {
            page = claimPage(inputs(plan));
        }
        return subject.find(environment, options, "--vary", "--repeat", "--csv", "--report");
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
        return Stream.concat(Stream.of(subject.name, options.machine), machines(plan).stream())
                .toList();
    }

    private List<String> machines(Plan plan) {
        return plan.axes().stream()
                .filter(Axis::isOfMachines)
                .map(Axis::values)
                .findFirst()
                .orElse(List.of(options.machine));
    }

    private @Nullable OutputFile claimPage(List<String> inputs) {
        if (report == null) {
            return null;
        }
        OutputFile claimed = OutputFile.claim("--report", report, inputs);
        try {
            if (csv != null && new File(csv).getCanonicalFile().equals(new File(report).getCanonicalFile())) {
                throw new InputException("--csv and --report both name " + report + ". Give each a file of its own.");
            }
        } catch (IOException e) {
            throw new InputException("--csv " + csv + " cannot be written: " + e.getMessage() + ".", e);
        }
        return claimed;
    }

    private List<Row> runAndWrite(Program program, Plan plan, List<Point> points) {
        if (csv == null || !processes.isFirst()) {
            return run(program, points, _ -> {});
        }
        if (STANDARD_OUTPUT.contains(csv)) {
            environment.out().print(Csv.header(plan));
            return run(
                    program,
                    points,
                    row -> environment.out().append(Csv.line(row)).flush());
        }
        try (GrowingFile file = new GrowingFile("--csv", csv, inputs(plan), Csv.header(plan))) {
            return run(program, points, row -> file.add(Csv.line(row)));
        }
    }

    /** Runs the points, until Ctrl-C. */
    private List<Row> run(Program program, List<Point> points, Consumer<Row> writer) {
        List<Row> rows = new ArrayList<>();
        // A launcher gives its input to the first process alone, and a point must not depend on where it runs.
        RepeatedInput input = new RepeatedInput(processes.wanted ? InputStream.nullInputStream() : environment.in());
        SweepProgress progress = new SweepProgress(environment.err(), points, this::command);
        Simulation base = options.simulationOf(program, 1);
        BooleanSupplier rest = processes.shareOut(
                points.size(), Row.class, job -> run(points.get(job), Subject.silent(base, input)), row -> {
                    writer.accept(row);
                    rows.add(row);
                    progress.finished(row);
                });
        environment.stopSignal().interrupting(rest::getAsBoolean);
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
}
