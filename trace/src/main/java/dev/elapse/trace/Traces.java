package dev.elapse.trace;

import dev.elapse.core.InputException;
import dev.elapse.core.Result;
import dev.elapse.trace.file.Spool;
import dev.elapse.trace.format.Format;
import dev.elapse.trace.format.Trace;
import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.SimulationException;
import dev.elapse.whoa.observe.Observing;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/**
 * Runs a simulation with a trace, as {@code elapse run --trace} does.
 *
 * {@snippet :
 * Result result = Traces.run(Simulation.of(Ring.class).ranks(64), Path.of("ring.json"));
 * }
 */
public final class Traces {
    private Traces() {}

    /**
     * Runs a simulation and writes its trace, which replaces the file whole or not at all.
     *
     * @param simulation what to run
     * @param file its extension chooses the format: {@code .json} for Perfetto, {@code .paje}, {@code .trf} for PICL,
     *     or {@code .elapse} for a recording
     * @return the result of a run that completed
     * @throws SimulationException if the run did not complete. Any trace but a recording has been written.
     * @throws InputException if the program or the machine cannot be used, or the extension is none of those
     * @throws IOException if the file cannot be written; that is found out before the run if it can be
     */
    public static Result run(Simulation simulation, Path file) throws IOException {
        Format format = Format.of(file.toString());
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder.");
        }
        try (Spool spool = new Spool(file.toAbsolutePath().resolveSibling(""))) {
            Trace trace = format.begin(spool, "a simulation");
            try {
                Result result = Observing.with(simulation, trace::attachTo).run();
                Optional<String> missing = trace.whyMissing(result);
                if (missing.isPresent()) {
                    throw new IOException(file + " was not written: " + missing.get() + ".");
                }
                write(trace, file);
                return result;
            } catch (SimulationException e) {
                if (trace.whyMissing(e.result()).isEmpty()) {
                    write(trace, file);
                }
                throw e;
            }
        }
    }

    private static void write(Trace trace, Path file) throws IOException {
        Path draft =
                file.resolveSibling(".elapse-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part");
        try {
            try (OutputStream out = Files.newOutputStream(draft)) {
                trace.writeTo(out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
