package dev.elapse.bench;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A command line of {@code bin/elapse run}, to be timed as a whole process. */
final class ElapseRun implements Lab.Trial<ElapseRun.Measured> {
    /** A completed run: its time from the shell, the program's output, and its {@code --json}. */
    record Measured(double seconds, String output, Totals totals) {
        /** Throws unless two runs that differ only in how they used the host gave one result. */
        void requireSameResult(Measured other) throws IOException {
            if (!result().equals(other.result())) {
                throw new IOException("one program gave two results: " + result() + " and " + other.result());
            }
        }

        /** Throws unless the program printed the same when something else ran it. */
        void requireOutput(String runner, String printed) throws IOException {
            if (!output.equals(printed)) {
                throw new IOException("Elapse printed '" + output + "' and " + runner + " '" + printed + "'");
            }
        }

        private List<Object> result() {
            return List.of(output, totals.predictedPs(), totals.messages(), totals.instructions());
        }
    }

    /** The parts of {@code --json} that benchmarks use. */
    record Totals(long predictedPs, long messages, long instructions, Host host) {}

    /** The simulator's own account of its work. */
    record Host(double wallSeconds, long windows, long appointments, long events) {
        double eventsPerWindow() {
            return (double) events / Math.max(1, windows);
        }
    }

    private final Lab lab;
    private final List<String> prefix = new ArrayList<>();
    private final List<String> options = new ArrayList<>();
    private final List<String> program;
    private @Nullable String transport;
    private String javaOptions = Lab.javaOptions();

    private ElapseRun(Lab lab, int ranks, String name, Object... args) {
        this.lab = lab;
        program = Stream.concat(Stream.of(name), Stream.of(args))
                .map(String::valueOf)
                .toList();
        options.addAll(List.of("-np", Integer.toString(ranks)));
    }

    static ElapseRun workload(Lab lab, int ranks, String name, Object... args) {
        return new ElapseRun(lab, ranks, name, args);
    }

    static ElapseRun program(Lab lab, int ranks, Class<?> main, Object... args) {
        return new ElapseRun(lab, ranks, main.getName(), args).option("-cp", Lab.classPathOf(main));
    }

    ElapseRun option(String name, Object value) {
        options.addAll(List.of(name, value.toString()));
        return this;
    }

    ElapseRun javaOption(String option) {
        javaOptions += " " + option;
        return this;
    }

    /** Confines ranks, simulator, compiler and collector alike to some cores, with one worker for each. */
    ElapseRun pinnedTo(int cores) throws IOException {
        prefix.addAll(List.of("taskset", "-c", Processors.first(cores)));
        return option("--workers", cores);
    }

    /** Splits the run over two JVMs under Open MPI, each on a core of its own, joined by a transport such as {@code tcp}. */
    ElapseRun splitOver(String transport) {
        this.transport = transport;
        options.add("--cluster");
        return this;
    }

    @Override
    public Measured run() throws IOException, InterruptedException {
        Path json = lab.shell().scratchFile("result.json");
        Files.deleteIfExists(json);
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of(lab.elapse(), "run", "--json", json.toString()));
        command.addAll(options);
        command.addAll(program);
        Shell.Timed timed = lab.shell()
                .run(transport == null ? command : Hosts.twice(command, transport), Map.of("JAVA_OPTS", javaOptions));
        Totals totals = new ObjectMapper()
                .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                .readValue(json.toFile(), Totals.class);
        return new Measured(timed.seconds(), timed.output(), totals);
    }

    Measured median() throws IOException, InterruptedException {
        return lab.median(this, Measured::seconds);
    }
}
