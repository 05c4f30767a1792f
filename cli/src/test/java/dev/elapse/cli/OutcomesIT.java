package dev.elapse.cli;

import static dev.elapse.cli.Finished.elapse;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way that a run ends has its exit code, and writes its JSON. */
@Timeout(120)
class OutcomesIT {
    @TempDir
    Path folder;

    private Path json() {
        return folder.resolve("result.json");
    }

    private void assertOutcome(String outcome) throws IOException {
        assertThat(Files.readString(json()))
                .contains("\"outcome\": \"" + outcome + "\"")
                .endsWith("}\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | completed | --seed=1              | Predicted time | MPI.COMM_WORLD.Barrier();
            1 | failed    | --seed=1              | Case.java:6    | if (rank == 1) throw new IllegalStateException();
            1 | failed    | --seed=1              | 7              | System.exit(7);
            3 | deadlock  | --seed=1              | Case.java:6    | MPI.COMM_WORLD.Recv(new int[1], 0, 1, MPI.INT, 1 - rank, 0);
            4 | limit     | --max-time=1ms        | 1 ms           | while (rank >= 0) Thread.sleep(1);
            4 | limit     | --timeout=200ms       | real time      | while (rank >= 0) {}
            4 | limit     | --max-idle-polls=1000 | poll           | while (MPI.COMM_WORLD.Iprobe(1 - rank, 0) == null) {}
            """)
    void outcomes(int code, String outcome, String option, String told, String body) throws IOException {
        Finished run = elapse("run", "-np", 2, option, "--json", json(), Sources.mpj(folder, "Case", body))
                .assertCode(code);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(told).doesNotContain("at dev.elapse");
        assertOutcome(outcome);
    }

    @Test
    void theMachineAndItsOverridesFixTheTime() throws IOException {
        Path machine = Sources.write(folder.resolve("m.toml"), """
                messaging = { send_overhead = "1 us", receive_overhead = "2 us" }
                network = { latency = "9 us", bandwidth = "1 GB/s" }
                """);
        Path source = Sources.mpj(folder, "Pair", """
                if (rank == 0) MPI.COMM_WORLD.Send(new byte[1000], 0, 1000, MPI.BYTE, 1, 0);
                else MPI.COMM_WORLD.Recv(new byte[1000], 0, 1000, MPI.BYTE, 0, 0);
                """);
        Finished run =
                elapse("run", "-np", 2, "--machine", machine, "--set", "network.latency=5us", "--json", json(), source);
        assertThat(run.assertCode(0).err()).startsWith("Predicted time: 9 us on 2 ranks of m\n");
        assertThat(Files.readString(json())).contains("\"predicted_ps\": 9000000,", "\"bytes\": 1000,");
    }

    @Test
    void onlyTheSeedChangesAResult() throws IOException {
        Path source = Sources.mpj(
                folder, "Dice", "Thread.sleep(new java.util.Random().nextInt(1_000_000)); MPI.COMM_WORLD.Barrier();");
        List<String> results = new ArrayList<>();
        for (int[] setting : new int[][] {{1, 1, 1}, {1, 3, 256}, {2, 1, 1}}) {
            elapse(
                            "run",
                            "-np",
                            4,
                            "--seed",
                            setting[0],
                            "--workers",
                            setting[1],
                            "--run-ahead",
                            setting[2],
                            "--json",
                            json(),
                            source)
                    .assertCode(0);
            assertThat(Files.readString(json())).contains("\"workers\": " + setting[1]);
            results.add(Files.readString(json()).replaceFirst("\"host\".*", ""));
        }
        assertThat(results.get(0)).isEqualTo(results.get(1)).isNotEqualTo(results.get(2));
    }

    @Test
    void aSignalEndsTheRunAsALimit() throws Exception {
        Path source = Sources.mpj(folder, "Spin", "System.out.println(\"started\"); while (rank >= 0) {}");
        Process process = Finished.bash(
                        folder, "exec \"$1\" run -np 2 --json result.json \"$2\" 2>err", Unpacked.LAUNCHER, source)
                .start();
        try {
            assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("started");
            // The JVM treats TERM as it does Ctrl-C, which a test that runs in the background is made to ignore.
            process.toHandle().destroy();
            assertThat(process.waitFor()).isEqualTo(ExitCode.LIMIT);
        } finally {
            process.destroyForcibly();
        }
        assertThat(folder.resolve("err")).content().containsIgnoringCase("interrupted");
        assertOutcome("limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2       | var kept = new java.util.ArrayList<long[]>(); while (rank >= 0) kept.add(new long[100]);
            20000   | MPI.COMM_WORLD.Barrier();
            50000   | MPI.COMM_WORLD.Barrier();
            2000000 | MPI.COMM_WORLD.Barrier();
            """)
    void runningOutOfMemoryIsALimit(int ranks, String body) throws Exception {
        Finished run = Finished.shell(
                folder,
                "JAVA_OPTS=-Xmx48m \"$1\" run -np $2 --json result.json \"$3\"",
                Unpacked.LAUNCHER,
                ranks,
                Sources.mpj(folder, "Hog", body));
        assertThat(run.assertCode(ExitCode.LIMIT).err())
                .contains("ran out of memory")
                .doesNotContain("at dev.elapse", "Exception");
        assertOutcome("limit");
    }
}
