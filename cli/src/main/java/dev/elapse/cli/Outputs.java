package dev.elapse.cli;

import dev.elapse.cli.report.OutputFile;
import dev.elapse.cli.report.ResultJson;
import dev.elapse.core.InputException;
import dev.elapse.core.Result;
import dev.elapse.report.RunReport;
import dev.elapse.trace.file.Spool;
import dev.elapse.trace.format.Format;
import dev.elapse.trace.format.Trace;
import dev.elapse.trace.tape.Taping;
import dev.elapse.whoa.run.RunSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name what a run writes, and the writing of it. */
final class Outputs implements AutoCloseable {
    private interface Content {
        void write(Result result, OutputStream out) throws IOException;
    }

    private record Output(
            OutputFile file, Content content, @Nullable Trace trace) {}

    @Option(names = "--json", paramLabel = "FILE", description = "Writes the result as JSON, whatever the outcome.")
    @Nullable
    String json;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Writes a page that explains where the time went, whatever the outcome.")
    @Nullable
    String report;

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description = "Writes a trace, by extension: .json for Perfetto, .paje for Paje, .trf for PICL, or from a"
                    + " program .elapse for replay. Repeatable.")
    List<String> traces = new ArrayList<>();

    private final List<Output> outputs = new ArrayList<>();
    private final List<Spool> spools = new ArrayList<>();
    private final List<Consumer<RunSettings>> attachments = new ArrayList<>();
    private @Nullable Taping taping;

    /** Refuses any path that cannot be written. {@code title} says what is run, and {@code inputs} what it reads. */
    void claim(String title, List<String> inputs) {
        if (json != null) {
            outputs.add(new Output(claim("--json", json, inputs), ResultJson::write, null));
        }
        if (report != null) {
            OutputFile file = claim("--report", report, inputs);
            RunReport page = new RunReport(title);
            attachments.add(settings -> settings.observeWith(page));
            outputs.add(new Output(file, page::write, null));
        }
        for (String name : traces) {
            Format format = Format.of(name);
            if (format == Format.RECORDING
                    && traces.stream()
                                    .filter(other -> Format.of(other) == format)
                                    .count()
                            > 1) {
                throw new InputException("A run makes one recording. Name one .elapse file, and copy it afterwards.");
            }
            OutputFile file = claim("--trace", name, inputs);
            Spool spool = file.openSpool();
            spools.add(spool);
            Trace trace = format.begin(spool, title);
            attachments.add(trace::attachTo);
            if (trace instanceof Taping recording) {
                taping = recording;
            }
            outputs.add(new Output(file, (_, out) -> trace.writeTo(out), trace));
        }
    }

    private OutputFile claim(String option, String name, List<String> inputs) {
        OutputFile file = OutputFile.claim(option, name, inputs);
        outputs.forEach(earlier -> file.requireOtherThan(earlier.file));
        return file;
    }

    /** Takes the place of {@link #claim} in a process other than the first, whose ranks must still write their tapes. */
    void assist() {
        if (namesRecording()) {
            try {
                spools.add(new Spool(Spool.systemFolder()));
            } catch (IOException e) {
                throw new InputException(
                        "A recording needs a scratch file in " + Spool.systemFolder() + ", where none can be made.", e);
            }
            taping = new Taping(spools.getLast(), "");
            attachments.add(taping::attachTo);
        }
    }

    boolean namesRecording() {
        return !traces.isEmpty() && traces.stream().anyMatch(name -> Format.of(name) == Format.RECORDING);
    }

    /** Brings the parts of a recording to the first process. All call it, after the run. */
    void gather(Processes processes) {
        if (taping != null) {
            processes.gather(taping::give, taping::take);
        }
    }

    boolean watchesTheRun() {
        return !attachments.isEmpty();
    }

    void attachTo(RunSettings settings) {
        attachments.forEach(attachment -> attachment.accept(settings));
    }

    /** Writes every file that can be written, and then throws for any that could not. */
    void write(Result result, Consumer<String> warn) {
        List<String> failures = new ArrayList<>();
        for (Output output : outputs) {
            Optional<String> missing = output.trace == null ? Optional.empty() : output.trace.whyMissing(result);
            try {
                if (missing.isPresent()) {
                    warn.accept(output.file + " was not written: " + missing.get() + ".");
                } else {
                    output.file.write(out -> output.content.write(result, out));
                }
            } catch (InputException e) {
                failures.add(e.getMessage());
            }
        }
        if (!failures.isEmpty()) {
            throw new InputException(String.join(" ", failures));
        }
    }

    @Override
    public void close() {
        for (Spool spool : spools) {
            spool.close();
        }
    }
}
