package dev.elapse.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The command behind {@code bin/bench}, which passes the project's folder as the property {@code elapse.root}. */
@Command(name = "bench", description = "Runs a benchmark, prints its table and writes it as JSON.", sortOptions = false)
public final class Bench implements Callable<Integer> {
    private static final List<Suite> SUITES = List.of(
            new MessageRate(),
            new Contention(),
            new Counting(),
            new JdkCosts(),
            new Slowdown(),
            new Native(),
            new Accuracy(),
            new Speedup(),
            new Projection(),
            new RunAhead(),
            new Windows(),
            new Scale(),
            new Hosts(),
            new Memory(),
            new Matching(),
            new StartUp());

    @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "The benchmark; without it, a list.")
    private @Nullable String name;

    @Parameters(index = "1..*", paramLabel = "CASE", description = "Only these cases. Default: all.")
    private List<String> wanted = new ArrayList<>();

    @Option(names = "--quick", description = "Tiny sizes, once each: shows that it works, and measures nothing.")
    private boolean quick;

    @Option(names = "--repeat", paramLabel = "N", description = "Runs behind each median. Default: 3.")
    private @Nullable Integer repeats;

    @Option(names = "--length", paramLabel = "X", description = "Multiplies each run's rounds or steps. Default: 1.")
    private double length = 1;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "For any one process. Default: 600.")
    private int timeoutSeconds = 600;

    @Option(names = "--json", paramLabel = "FILE", description = "Default: target/bench/NAME.json in the project.")
    private @Nullable Path json;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    private final Path root = Path.of(System.getProperty("elapse.root", "")).toAbsolutePath();

    private Bench() {}

    /** Exits with 0 if every case was measured, 1 if one failed, and 2 for a bad command. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        int runs = Objects.requireNonNullElse(repeats, quick ? 1 : 3);
        if (runs < 1 || timeoutSeconds < 1 || !(length > 0)) {
            throw mistake("--repeat, --length and --timeout must be above 0");
        }
        try (Shell shell = new Shell(Duration.ofSeconds(timeoutSeconds))) {
            Lab lab = new Lab(root, shell, quick, runs, length);
            if (name == null) {
                for (Suite suite : SUITES) {
                    System.out.printf(
                            "%-10s %s%n%-10s cases: %s%n",
                            suite.name(), suite.description(), "", caseNames(suite, lab));
                }
                return 0;
            }
            return run(suiteNamed(name), lab);
        }
    }

    private Suite suiteNamed(String given) {
        List<String> names = SUITES.stream().map(Suite::name).toList();
        if (!names.contains(given)) {
            throw mistake("No benchmark is called '" + given + "'. There are " + String.join(", ", names));
        }
        return SUITES.get(names.indexOf(given));
    }

    private int run(Suite suite, Lab lab) throws IOException, InterruptedException {
        List<Suite.Case> cases = suite.cases(lab).stream()
                .filter(each -> wanted.isEmpty() || wanted.contains(each.name()))
                .toList();
        if (cases.size() < wanted.stream().distinct().count()) {
            throw mistake("The cases of " + suite.name() + " are " + caseNames(suite, lab));
        }
        Path file = json != null
                ? json
                : Files.createDirectories(root.resolve("target/bench"))
                        .resolve(suite.name() + (quick ? "-quick.json" : ".json"));
        Report report = new Report(heading(suite, lab));
        try {
            report.writeJson(file);
        } catch (IOException e) {
            throw mistake("Cannot write " + file + ": give --json a file in a folder that exists");
        }
        for (Suite.Case each : cases) {
            System.err.println("measuring " + suite.name() + " " + each.name());
            try {
                report.add(each.name(), each.measurement().take());
            } catch (IOException e) {
                report.addFailure(each.name(), String.valueOf(e.getMessage()));
            }
            report.writeJson(file); // after each case, so that an interrupted benchmark loses only one
        }
        System.out.print(suite.description() + (quick ? " (quick: not a measurement)" : "") + "\n\n" + report.table());
        System.err.println("wrote " + file);
        return report.hasFailures() ? 1 : 0;
    }

    private Map<String, Object> heading(Suite suite, Lab lab) throws IOException {
        Map<String, Object> heading = new LinkedHashMap<>();
        heading.put("benchmark", suite.name());
        heading.put("date", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        heading.put("quick", quick);
        heading.put("repeat", lab.repeats());
        heading.put("length", length);
        heading.put("processor", Processors.model());
        heading.put("cores", Runtime.getRuntime().availableProcessors());
        heading.put("java", Runtime.version().toString());
        heading.put("java_opts", Lab.javaOptions());
        return heading;
    }

    private static String caseNames(Suite suite, Lab lab) {
        return String.join(", ", suite.cases(lab).stream().map(Suite.Case::name).toList());
    }

    private static ParameterException mistake(String message) {
        return new ParameterException(new CommandLine(new Bench()), message);
    }
}
