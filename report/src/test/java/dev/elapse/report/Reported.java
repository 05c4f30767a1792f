package dev.elapse.report;

import dev.elapse.core.Result;
import dev.elapse.report.page.Opening;
import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.SimulationException;
import dev.elapse.whoa.observe.Observing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A run of one of {@link Programs}, with its report. */
record Reported(Result result, RunReport report) {
    private static final Path SOURCE = Path.of("src/test/java/dev/elapse/report/Programs.java");

    /** Runs on a machine of round numbers, so that the tests do not follow the bundled ones. */
    static Simulation program(int ranks, String... args) {
        return Simulation.of(Programs.class)
                .ranks(ranks)
                .machine(Path.of("src/test/resources/plain.toml"))
                .args(args);
    }

    /** Runs on the machine of the timing model's worked examples. */
    static Simulation example(String... args) {
        return program(2, args).machine(Path.of("src/test/resources/examples.toml"));
    }

    static Reported of(Simulation simulation) {
        RunReport report = new RunReport("Programs");
        try {
            return new Reported(Observing.attach(simulation, report).run(), report);
        } catch (SimulationException e) {
            return new Reported(e.result(), report);
        }
    }

    /** Returns the location of the line that ends in a comment. */
    static String line(String comment) {
        try {
            List<String> lines = Files.readAllLines(SOURCE);
            int index = IntStream.range(0, lines.size())
                    .filter(i -> lines.get(i).endsWith("// " + comment))
                    .findFirst()
                    .orElseThrow();
            return "Programs.java:" + (index + 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Findings findings() {
        return report.findings(result);
    }

    Opening opening() {
        return Verdict.of("Programs", findings());
    }

    RunData data() {
        return RunData.of(findings());
    }

    byte[] page() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.write(result, out);
        return out.toByteArray();
    }
}
