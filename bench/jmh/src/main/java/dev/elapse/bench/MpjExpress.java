package dev.elapse.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Real runs on MPJ Express's multicore device, whose ranks are threads of one JVM. */
final class MpjExpress {
    private static final Path HOME = Path.of(Objects.requireNonNullElse(System.getenv("MPJ_HOME"), "/usr/share/mpj"));
    private static final List<String> JARS = List.of("smpdev", "xdev", "mpjbuf", "loader2", "starter", "mpiExp");

    /** MPJ Express ships log4j in its own folder; Debian's package leaves it to the system's. */
    private static final List<Path> LOG4J =
            List.of(HOME.resolve("lib/log4j-1.2.11.jar"), Path.of("/usr/share/java/log4j-1.2.jar"));

    static final String SKIPPED =
            "skipped: no MPJ Express in " + HOME + "; install Debian's libmpj-java or set MPJ_HOME";

    private MpjExpress() {}

    static boolean isInstalled() {
        return Files.exists(HOME.resolve("lib/starter.jar"));
    }

    /**
     * Runs the first of some classes, with their folders or jars as its class path. MPJ Express exits with 0 even after an
     * exception, so only the output shows that it worked.
     */
    static Shell.Timed run(Lab lab, Duration patience, int ranks, List<Class<?>> classes, Object... args)
            throws IOException, InterruptedException {
        String classPath = Stream.concat(JARS.stream().map(jar -> HOME.resolve("lib/" + jar + ".jar")), LOG4J.stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(Lab.java(
                classPath,
                "runtime.starter.MulticoreStarter",
                lab.shell().scratchFile("").toString(),
                Integer.toString(ranks),
                "smpdev",
                "useLocalLoader",
                Lab.classPathOf(classes.toArray(Class<?>[]::new)),
                classes.getFirst().getName()));
        Stream.of(args).map(String::valueOf).forEach(command::add);
        return lab.shell().run(command, Map.of("MPJ_HOME", HOME.toString()), patience);
    }
}
