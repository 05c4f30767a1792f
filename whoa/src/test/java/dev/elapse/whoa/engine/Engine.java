package dev.elapse.whoa.engine;

import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.runtime.Program;
import dev.elapse.core.RankResult;
import dev.elapse.core.Result;
import dev.elapse.core.machine.Machine;
import dev.elapse.whoa.machine.MachineLoader;
import dev.elapse.whoa.run.Run;
import dev.elapse.whoa.run.RunSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs plain lambdas as ranks, below instrumentation and the APIs. */
public final class Engine {
    static final long US = 1_000_000;
    static final int ANY = -1;

    /** The machine of the timing model's worked examples. */
    private static final String EXAMPLE = """
            name = "example"
            [messaging]
            send_overhead = "1 us"
            receive_overhead = "2 us"
            copy_per_byte = "0.5 ns"
            poll_overhead = "0.4 us"
            interrupt_overhead = "3 us"
            eager_limit = "4096 B"
            reception = "offload"
            [network]
            model = "delay"
            topology = "crossbar"
            latency = "5 us"
            bandwidth = "1 GB/s"
            """;

    private static final Path EXAMPLE_FILE = saveExample();

    private Engine() {}

    /** Returns the example machine with overrides such as {@code network.model=loggp}. */
    public static Machine machine(int ranks, String... overrides) {
        List<Map.Entry<String, String>> entries = Arrays.stream(overrides)
                .map(override -> override.split("=", 2))
                .map(parts -> Map.entry(parts[0], parts[1]))
                .toList();
        return MachineLoader.load(EXAMPLE_FILE.toString(), entries, ranks);
    }

    static RunSettings settings(int ranks, int workers, int runAhead) {
        RunSettings settings = new RunSettings();
        settings.ranks = ranks;
        settings.workers = workers;
        settings.dividesFabric = true;
        settings.runAhead = runAhead;
        // Only so that a hang fails the test.
        settings.timeout = Duration.ofSeconds(60);
        return settings;
    }

    static Program program(Consumer<Rank> body) {
        return context -> body.accept((Rank) context.host());
    }

    static Result run(int ranks, Consumer<Rank> body, String... overrides) {
        return run(settings(ranks, 2, 256), body, overrides);
    }

    static Result run(RunSettings settings, Consumer<Rank> body, String... overrides) {
        return Run.execute(program(body), machine(settings.ranks, overrides), settings);
    }

    static void send(Rank rank, int destination, int tag, long sizeBytes) {
        rank.send(destination, 0, tag, new Envelope(sizeBytes), false);
    }

    static List<Long> finishes(Result result) {
        return result.ranks().stream().map(RankResult::finishPs).toList();
    }

    private static Path saveExample() {
        try {
            Path file = Files.writeString(Files.createTempFile("example", ".toml"), EXAMPLE);
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
