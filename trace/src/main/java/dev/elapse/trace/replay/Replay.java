package dev.elapse.trace.replay;

import dev.elapse.appsim.runtime.Program;
import dev.elapse.core.InputException;
import dev.elapse.core.Outcome;
import dev.elapse.core.Result;
import dev.elapse.core.machine.Machine;
import dev.elapse.trace.goal.TaskGraph;
import dev.elapse.trace.tape.Hazard;
import dev.elapse.trace.tape.Recording;
import dev.elapse.whoa.machine.SavedText;
import dev.elapse.whoa.run.Run;
import dev.elapse.whoa.run.RunResult;
import dev.elapse.whoa.run.RunSettings;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A recording or a task graph that has been read, and can be timed on any number of machines. */
public sealed interface Replay extends AutoCloseable {
    /** A task graph is held in memory, as text and then as tasks. */
    int MOST_GRAPH_BYTES = 1 << 30;

    int ranks();

    /** Returns what to call it in reports. */
    String title();

    /** Times it, whatever the outcome. The settings need not give the ranks. */
    Result run(Machine machine, RunSettings settings);

    @Override
    void close();

    /** Reads a file of either kind, which may be a pipe. */
    static Replay open(Path file) {
        if (Files.isDirectory(file) || !Files.exists(file)) {
            throw new InputException(file + (Files.exists(file) ? " is a folder." : " does not exist.")
                    + " Name a recording (.elapse) or a GOAL task graph.");
        }
        try (InputStream in = new BufferedInputStream(new FileInputStream(file.toFile()))) {
            in.mark(Recording.MAGIC.length());
            boolean recorded = Arrays.equals(in.readNBytes(Recording.MAGIC.length()), Recording.magic());
            in.reset();
            if (recorded || file.toString().toLowerCase(Locale.ROOT).endsWith(".elapse")) {
                return new OfRecording(Recording.read(file.toString(), in));
            }
            return new OfGraph(String.valueOf(file.getFileName()), TaskGraph.parse(file, textOf(file, in)));
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + e.getMessage() + ".", e);
        }
    }

    private static String textOf(Path file, InputStream in) throws IOException {
        int startBytes = 1 << 20;
        in.mark(startBytes);
        if (!SavedText.decode(in.readNBytes(startBytes))
                .text()
                .toLowerCase(Locale.ROOT)
                .contains("num_ranks")) {
            throw new InputException(file + " is neither a recording, which `elapse run --trace NAME.elapse` makes, nor"
                    + " a GOAL task graph, which is text that starts with num_ranks.");
        }
        in.reset();
        byte[] bytes = Files.size(file) > MOST_GRAPH_BYTES ? null : in.readNBytes(MOST_GRAPH_BYTES);
        if (bytes == null || in.read() >= 0) {
            throw new InputException(file + " is over the limit of 1 GiB for a task graph.");
        }
        return SavedText.decode(bytes).text();
    }

    private static Result execute(Program program, int ranks, Machine machine, RunSettings settings) {
        RunSettings own = settings.copy();
        own.ranks = ranks;
        RunResult result = Run.execute(program, machine, own);
        if (result.cause() instanceof InputException damaged) {
            throw damaged;
        }
        return result;
    }

    /** A limit on time says nothing against the path, but endless polling does. */
    private static boolean isStuck(Result result) {
        return result.outcome() == Outcome.LIMIT
                ? result.report().contains("--max-idle-polls")
                : result.outcome() != Outcome.COMPLETED;
    }

    /** A GOAL file. */
    record OfGraph(String title, TaskGraph graph) implements Replay {
        @Override
        public int ranks() {
            return graph.ranks();
        }

        @Override
        public Result run(Machine machine, RunSettings settings) {
            return execute(graph, ranks(), machine, settings);
        }

        @Override
        public void close() {}
    }

    /** A {@code .elapse} file. */
    record OfRecording(Recording recording) implements Replay {
        @Override
        public int ranks() {
            return recording.header().ranks();
        }

        @Override
        public String title() {
            return recording.header().title() + " (replayed)";
        }

        /**
         * Wildcards stay wild if they can, since a program that takes messages in any order is then replayed exactly. They
         * are held to the recorded messages if the program answers its senders, or if the replay would get stuck.
         */
        @Override
        public Result run(Machine machine, RunSettings given) {
            RunSettings settings = given.copy();
            if (settings.timingSeed == null) {
                settings.timingSeed = recording.header().timingSeed();
            }
            Set<Hazard> hazards = recording.header().hazards();
            boolean held = hazards.contains(Hazard.ANSWERS_SENDERS);
            if (!held && hazards.contains(Hazard.OPEN_MATCHES)) {
                RunSettings unobserved = settings.copy();
                unobserved.observers = List.of();
                Result trial = execute(new Performance(recording, false), ranks(), machine, unobserved);
                held = isStuck(trial);
                if (!held && settings.observers.isEmpty()) {
                    return trial;
                }
            }
            return execute(new Performance(recording, held), ranks(), machine, settings);
        }

        @Override
        public void close() {
            recording.close();
        }
    }
}
