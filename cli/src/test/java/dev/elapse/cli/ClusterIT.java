package dev.elapse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs under Debian's two launchers, on this host alone. */
class ClusterIT {
    private static final List<String> FILES = List.of("json", "html", "paje");

    enum Launcher {
        OPEN_MPI(
                "mpirun.openmpi",
                "--quiet --oversubscribe --bind-to none --mca btl self,vader --mca pml ob1 --mca oob_tcp_if_include lo"),
        MPICH("mpirun.mpich", "-launcher fork -hosts 127.0.0.1 -genv UCX_TLS self,sm");

        private final String program;
        private final String options;

        Launcher(String program, String options) {
            this.program = program;
            this.options = options;
        }

        String command() {
            assumeTrue(Files.isExecutable(Path.of("/usr/bin", program)), program + " is not installed");
            return "export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 JAVA_OPTS=-XX:TieredStopAtLevel=1; exec "
                    + program + " " + options;
        }
    }

    @TempDir
    Path folder;

    @BeforeEach
    void copyPrograms() throws IOException {
        for (String name : List.of("Generated", "Spawning", "Intel", "Modern")) {
            try (var source = ClusterIT.class.getResourceAsStream("cluster/" + name + ".java")) {
                Files.copy(source, folder.resolve(name + ".java"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OPEN_MPI | 2 | 0 | -np 9 DIR/Generated.java 1 none
            MPICH    | 3 | 0 | -np 12 --set network.model=wormhole --set network.topology=torus:4x3 DIR/Generated.java 2 none
            MPICH    | 2 | 3 | -np 7 --set node.ranks=2 --set noise.compute_jitter=9% DIR/Generated.java 3 deadlock
            OPEN_MPI | 3 | 1 | -np 8 DIR/Generated.java 4 exception
            OPEN_MPI | 3 | 0 | -np 6 --machine lan DIR/Spawning.java
            MPICH    | 3 | 0 | -np 2 --machine paragon DIR/Intel.java
            OPEN_MPI | 2 | 0 | -np 5 DIR/Modern.java
            """)
    void everythingEqualsTheRunInOneJvm(Launcher launcher, int processes, int code, String run) throws Exception {
        String files = "--json DIR/NAME.json --report DIR/NAME.html --trace DIR/NAME.paje --trace DIR/NAME.elapse ";
        Finished spread =
                under(launcher, "-np " + processes + " ELAPSE run --cluster " + files.replace("NAME", "spread") + run);
        Finished alone = here("run " + files.replace("NAME", "alone") + run).assertCode(code);
        spread.assertCode(code);
        assertThat(spread.out()).isEqualTo(alone.out()).isNotEmpty();
        if (code == ExitCode.FAILED) {
            // A failed run does not promise its totals.
            assertThat(spread.err())
                    .startsWith(alone.err().substring(0, alone.err().indexOf("Generated.main")));
            return;
        }
        assertThat(spread.err().replace("spread.elapse", "alone.elapse"))
                .startsWith(alone.err().split("Simulated in", -1)[0]);
        for (String extension : FILES) {
            assertThat(withoutHost("spread." + extension)).as(extension).isEqualTo(withoutHost("alone." + extension));
        }
        if (code == ExitCode.COMPLETED) {
            assertThat(folder.resolve("spread.elapse")).hasSameBinaryContentAs(folder.resolve("alone.elapse"));
        }
    }

    @Test
    void aSweepSharesOutItsPoints() throws Exception {
        String sweep = "-np 1,2,4,9 --vary network.latency=1us,5us --csv - sor 16";
        Finished spread =
                under(Launcher.MPICH, "-np 3 ELAPSE sweep --cluster " + sweep).assertCode(0);
        assertThat(spread.out()).isEqualTo(here("sweep " + sweep).out()).hasLineCount(9);
    }

    @Test
    void processesThatDisagreeSayOnWhat() throws Exception {
        String run = "-np 1 ELAPSE run --cluster -np 4 --json DIR/r.json --set network.latency=";
        under(Launcher.OPEN_MPI, run + "1us sor : " + run + "2us sor")
                .assertRefused(
                        "disagree on the machine's network.latency: it is \"1 us\" in process 0",
                        "\"2 us\" in process 1");
        assertThat(folder.resolve("r.json")).doesNotExist();
    }

    @ParameterizedTest
    @EnumSource
    void whenOneIsKilledTheOthersEnd(Launcher launcher) throws Exception {
        String line = " -np 2 ELAPSE run --cluster -np 4 --json DIR/r.json DIR/Generated.java 5 endless";
        Process process = Finished.bash(folder, launcher.command() + expand(line), Unpacked.LAUNCHER)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(process.inputReader().readLine()).as("the first output").isNotNull();
            List<ProcessHandle> jvms = process.descendants()
                    .filter(child -> child.info().command().orElse("").endsWith("/java"))
                    .sorted()
                    .toList();
            assertThat(jvms).hasSize(2);
            jvms.getLast().destroyForcibly();
            assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
            assertThat(process.exitValue()).isNotZero();
            jvms.getFirst().onExit().get(60, TimeUnit.SECONDS);
            Path result = folder.resolve("r.json");
            assertThat(Files.exists(result) ? Files.readString(result) : "").doesNotContain("completed");
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    @Test
    void withNoLauncherItSaysWhatToInstall() {
        here("run --cluster sor").assertRefused("mpirun -np 2 elapse run --cluster", "openmpi-bin or mpich");
    }

    private Finished under(Launcher launcher, String line) throws IOException, InterruptedException {
        return Finished.shell(folder, launcher.command() + " " + expand(line), Unpacked.LAUNCHER);
    }

    private String expand(String line) {
        return line.replace("ELAPSE", "\"$1\"").replace("DIR", folder.toString());
    }

    private Finished here(String line) {
        return Finished.elapse(Stream.of(expand(line).split(" ", -1)).toArray());
    }

    private String withoutHost(String file) throws IOException {
        return Files.readString(folder.resolve(file)).replaceAll("\"host\" ?: ?\\{[^}]*}", "");
    }
}
