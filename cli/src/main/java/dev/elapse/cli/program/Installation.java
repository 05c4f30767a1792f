package dev.elapse.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The jars of an installed Elapse.
 *
 * @param lib holds the library's jars, and the folders {@code cli}, {@code api}, {@code junit} and {@code workloads}
 */
public record Installation(Path lib) {
    private static final String WORKLOAD_INDEX = "META-INF/elapse/workloads.tsv";

    /** Returns the installation that this class was loaded from. */
    public static Installation ofThisCode() {
        URI jar = URI.create(Installation.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString());
        return new Installation(Path.of(jar.resolve("..")));
    }

    /** Returns the APIs that programs can be written against. */
    public Apis apis() {
        return new Apis(ClassPaths.jarsIn(lib.resolve("api")));
    }

    /** Returns the class path of Elapse as a library. It has no package {@code mpi}. */
    public List<Path> library() {
        List<Path> jars = new ArrayList<>(ClassPaths.jarsIn(lib));
        jars.addAll(apis().common());
        jars.addAll(ClassPaths.jarsIn(lib.resolve("junit")));
        return jars;
    }

    /** Returns the jars that the command itself runs on. */
    public List<Path> ownJars() {
        List<Path> jars = new ArrayList<>(ClassPaths.jarsIn(lib));
        jars.addAll(ClassPaths.jarsIn(lib.resolve("cli")));
        return jars;
    }

    /** Returns the bundled workloads. */
    public List<Workload> workloads() {
        List<Workload> workloads = new ArrayList<>();
        for (Path jar : workloadJars()) {
            for (String line : workloadIndex(jar).lines().toList()) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    String[] fields = line.split("\t", 3);
                    workloads.add(new Workload(fields[0], fields[1], fields[2]));
                }
            }
        }
        return workloads;
    }

    List<Path> workloadJars() {
        return ClassPaths.jarsIn(lib.resolve("workloads"));
    }

    private static String workloadIndex(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry index = zip.getEntry(WORKLOAD_INDEX);
            return index == null ? "" : new String(zip.getInputStream(index).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
