package dev.elapse.appsim.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.core.machine.Cpu;
import dev.elapse.core.machine.Metering;
import dev.elapse.core.time.Rate;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Phaser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the programs of a test and runs them on fake hosts. The main class is {@code Main}. */
abstract class Fixture {
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES = COMPILER.getStandardFileManager(null, null, null);
    private static final Pattern PUBLIC_TYPE =
            Pattern.compile("(?m)^public (?:final )?(?:class|enum|interface) (\\w+)");

    /** The other ranks' hosts meet a rank's in {@code takeTurn}, which this reaches. */
    static final String BARRIER = "new java.io.File(\"none\").exists()";

    /** Counts the program's own instructions and no more. */
    static final Metering NO_TABLE = new Metering(false, List.of(), false, List.of());

    @TempDir
    Path folder;

    static synchronized Path compile(Path into, List<String> options, String... sources) {
        List<JavaFileObject> units = new ArrayList<>();
        for (String source : sources) {
            Matcher type = PUBLIC_TYPE.matcher(source);
            String name = type.find() ? type.group(1) : "Main";
            units.add(SimpleJavaFileObject.forSource(URI.create("string:///" + name + ".java"), source));
        }
        List<String> all = new ArrayList<>(List.of("-proc:none", "-nowarn", "-Xlint:-options", "-d", into.toString()));
        all.addAll(
                options.contains("-cp")
                        ? List.of()
                        : List.of("-cp", jarOf(RankContext.class).toString()));
        all.addAll(options);
        StringWriter log = new StringWriter();
        try {
            Files.createDirectories(into);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (!COMPILER.getTask(log, FILES, null, all, null, units).call()) {
            throw new AssertionError(log);
        }
        return into;
    }

    static Path jarOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new AssertionError(e);
        }
    }

    Path compile(String... sources) {
        return compile(folder.resolve("classes"), List.of(), sources);
    }

    static LoadedProgram load(Path... classPath) {
        return load(new Cpu(Rate.FREE), classPath);
    }

    static LoadedProgram load(Cpu cpu, Path... classPath) {
        return LoadedProgram.load(new ProgramSpec("Main", List.of(classPath), null, List.of(), null, false), cpu);
    }

    /** Describes a processor on which an instruction takes 1 ps, and one of the nth timed method 1,000^n ps. */
    static Cpu cpuOf(Metering metering) {
        List<Rate> times = new ArrayList<>();
        metering.timedMethods().forEach(_ -> times.add(new Rate(Math.powExact(1000L, times.size() + 1), 1)));
        return new Cpu(metering, new Cpu.Pace(new Rate(1, 1), times, new Rate(1000, 1)), new TreeMap<>());
    }

    /** Runs a program to its end on one rank. It must not fail. */
    static FakeHost run(Metering metering, Path classes) {
        try (LoadedProgram program = load(cpuOf(metering), classes)) {
            FakeHost host = new FakeHost().start(program);
            host.output();
            return host;
        }
    }

    /** Runs a program to its end on one rank. */
    FakeHost run(String... sources) {
        return run(new FakeHost(), compile(sources));
    }

    static FakeHost run(FakeHost host, Path... classPath) {
        try (LoadedProgram program = load(classPath)) {
            return host.start(program).join();
        }
    }

    /** Runs a program on some ranks at once, with {@link #BARRIER} a barrier among them. */
    static List<FakeHost> runRanks(int ranks, long seed, LoadedProgram program) {
        Phaser barrier = new Phaser(ranks);
        List<FakeHost> hosts = new ArrayList<>();
        for (int rank = 0; rank < ranks; rank++) {
            FakeHost host = new FakeHost(rank, ranks, seed, "");
            host.onTurn = barrier::arriveAndAwaitAdvance;
            hosts.add(host.start(program));
        }
        hosts.forEach(FakeHost::join);
        return hosts;
    }

    /** Returns what each of three ranks prints. They must agree, and count the same, whichever loads a class first. */
    String printedByEachRank(String... sources) {
        try (LoadedProgram program = load(compile(sources))) {
            return printedByEachRank(program);
        }
    }

    static String printedByEachRank(LoadedProgram program) {
        List<FakeHost> hosts = runRanks(3, 0, program);
        for (FakeHost host : hosts) {
            assertThat(host.output()).isEqualTo(hosts.getFirst().output());
            assertThat(host.context.instructions())
                    .isEqualTo(hosts.getFirst().context.instructions());
        }
        return hosts.getFirst().output();
    }
}
