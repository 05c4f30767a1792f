package dev.elapse.trace;

import dev.elapse.core.Result;
import dev.elapse.trace.replay.Replay;
import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.machine.MachineLoader;
import dev.elapse.whoa.run.RunSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import programs.Scenes;

/** Runs, records and replays on variations of the example machine, given as {@code key=value}. */
final class Fixtures {
    static final Path RESOURCES = Path.of("src/test/resources/dev/elapse/trace");
    static final Path EXAMPLE = RESOURCES.resolve("example.toml");
    static final long US = 1_000_000;

    private Fixtures() {}

    static Simulation scene(String name, int ranks, String... keys) {
        return on(Simulation.of(Scenes.class).api("mpj").ranks(ranks).args(name), List.of(keys));
    }

    static Simulation on(Simulation simulation, List<String> keys) {
        Simulation placed = simulation.machine(EXAMPLE);
        for (Map.Entry<String, String> key : entries(keys)) {
            placed = placed.set(key.getKey(), key.getValue());
        }
        return placed;
    }

    static Path record(Simulation simulation) {
        try {
            Path file = Files.createTempFile("test", ".elapse");
            file.toFile().deleteOnExit();
            Traces.run(simulation, file);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Result replay(Path file, String... keys) {
        return replay(file, List.of(keys), new RunSettings());
    }

    static Result replay(Path file, List<String> keys, RunSettings settings) {
        try (Replay replay = Replay.open(file)) {
            return replay.run(MachineLoader.load(EXAMPLE.toString(), entries(keys), replay.ranks()), settings);
        }
    }

    /** Returns all that a replay must share with a run. */
    static List<Object> fingerprint(Result result) {
        return List.of(result.outcome(), result.messages(), result.bytes(), result.ranks());
    }

    private static List<Map.Entry<String, String>> entries(List<String> keys) {
        List<Map.Entry<String, String>> entries = new ArrayList<>();
        for (String key : keys) {
            entries.add(Map.entry(key.substring(0, key.indexOf('=')), key.substring(key.indexOf('=') + 1)));
        }
        return entries;
    }
}
