package dev.elapse.trace;

import static dev.elapse.trace.Fixtures.fingerprint;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.Result;
import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.run.RunSettings;
import dev.elapse.workloads.Lu;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.tools.ToolProvider;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import programs.Gang;
import programs.Medley;
import programs.Nodes;

/** A program that is recorded on one random machine and replayed on another has the result of running it there. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class ExactReplayTest {

    @Property(tries = 40, seed = "1")
    void forMpjExpress(@ForAll long seed) {
        check(Simulation.of(Medley.class).api("mpj").args(Long.toString(seed)), seed);
    }

    @Property(tries = 15, seed = "2")
    void forPvm(@ForAll long seed) {
        check(Simulation.of(Gang.class).args(Long.toString(seed)), seed);
    }

    @Property(tries = 15, seed = "3")
    void forNx(@ForAll long seed) {
        check(Simulation.of(Nodes.class).args(Long.toString(seed)), seed);
    }

    @Property(tries = 3, seed = "4")
    void forAWorkload(@ForAll long seed) {
        check(Simulation.of(Lu.class).api("mpj").args("48"), seed);
    }

    @Test
    void forOpenMpi(@TempDir Path classes) throws IOException {
        String marker = "META-INF/elapse/api/ompi";
        String api = ClassLoader.getSystemResource(marker).getPath().replaceAll("^file:|!?/" + marker, "");
        String source = Fixtures.RESOURCES.resolve("Overlapping.java").toString();
        String classPath = api + File.pathSeparator + System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, "-d", classes.toString(), source))
                .isZero();
        for (long seed = 0; seed < 20; seed++) {
            check(Simulation.of("Overlapping", List.of(classes)).api("ompi").args(Long.toString(seed)), seed);
        }
    }

    @Test
    void methodsKeepTheirOwnTimes() {
        Simulation program = Simulation.of(Medley.class).api("mpj").ranks(3).args("5");
        String times = "cpu.method_times=method=programs.Medley.work time=";
        Path file = Fixtures.record(Fixtures.on(program, List.of(times + "1ns")));
        for (List<String> keys :
                List.of(List.of(times + "7ns", "cpu.instruction_time=2ns"), List.of("cpu.instruction_time=2ns"))) {
            assertSame(
                    Fixtures.replay(file, keys, new RunSettings()),
                    Fixtures.on(program, keys).run(),
                    keys);
        }
    }

    @Test
    void theFileIsTheSameForAnyWorkers() throws IOException {
        Simulation program = Simulation.of(Medley.class).api("mpj").ranks(7).args("11");
        assertThat(Fixtures.record(program.workers(3).runAhead(1)))
                .hasBinaryContent(Files.readAllBytes(Fixtures.record(program.workers(1))));
    }

    private static void check(Simulation program, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Simulation sized = program.ranks(pick(random, 2, 3, 4, 8, 9)).seed(seed);
        Path file = Fixtures.record(Fixtures.on(sized, machine(random)));
        List<String> keys = machine(random);
        RunSettings settings = new RunSettings();
        settings.workers = 1 + random.nextInt(3);
        assertSame(
                Fixtures.replay(file, keys, settings), Fixtures.on(sized, keys).run(), List.of(seed, keys));
    }

    private static void assertSame(Result replayed, Result executed, Object setting) {
        assertThat(fingerprint(replayed))
                .as("%s %s", setting, replayed.report())
                .isEqualTo(fingerprint(executed));
        assertThat(replayed.warnings()).as("%s", setting).isEmpty();
    }

    private static List<String> machine(Random random) {
        List<String> keys = new ArrayList<>(List.of(
                "cpu.instruction_time=" + pick(random, "0ns", "0.3333ns", "20ns"),
                "node.ranks=" + pick(random, 1, 2, 4),
                "node.latency=0.3us",
                "messaging.eager_limit=" + pick(random, "64B", "4KiB", "1MiB"),
                "messaging.reception=" + pick(random, "offload", "offload", "interrupt"),
                "messaging.spawn_delay=" + pick(random, "0us", "40us"),
                "network.model=" + pick(random, "delay", "loggp", "loggp", "store-and-forward", "wormhole"),
                "network.topology=" + pick(random, "crossbar", "ring:10", "hypercube"),
                "network.latency=" + pick(random, "0.5us", "5us"),
                "collectives.barrier=" + pick(random, "auto", "linear", "recursive-doubling"),
                "collectives.broadcast=" + pick(random, "auto", "linear", "scatter-allgather"),
                "collectives.gather=" + pick(random, "auto", "linear", "binomial"),
                "collectives.scatter=" + pick(random, "auto", "linear", "binomial"),
                "collectives.allgather=" + pick(random, "auto", "ring", "bruck"),
                "collectives.alltoall=" + pick(random, "auto", "bruck", "pairwise"),
                "collectives.reduce=" + pick(random, "auto", "linear", "rabenseifner"),
                "collectives.allreduce=" + pick(random, "auto", "binomial", "ring", "rabenseifner"),
                "collectives.reduce_scatter=" + pick(random, "auto", "pairwise", "ring"),
                "collectives.scan=" + pick(random, "auto", "linear")));
        if (random.nextInt(4) == 0) {
            keys.addAll(List.of(
                    "noise.compute_jitter=10%",
                    "noise.latency_jitter=1us", "noise.detour=3us", "noise.detour_period=20us"));
        }
        return keys;
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
