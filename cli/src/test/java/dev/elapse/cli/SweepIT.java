package dev.elapse.cli;

import static dev.elapse.cli.Finished.elapse;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.cli.program.Installation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepIT {
    @TempDir
    Path folder;

    /** Runs a command line in which {@code DIR} is the test's folder. */
    private Finished run(String line) {
        return elapse(Stream.of(line.split(" ", -1))
                .map(word -> word.replace("DIR", folder.toString()))
                .toArray());
    }

    private static List<String[]> rows(String csv) {
        return csv.lines().skip(1).map(line -> line.split(",", -1)).toList();
    }

    @Test
    void eachRowIsWhatRunPredictsForItsPoint() throws IOException {
        String noise = " --seed 5 --set noise.compute_jitter=20% ";
        Finished swept = run("sweep -np 1,4 --vary network.latency=1us,9us --repeat 2 --csv - --report DIR/s.html"
                        + noise + "sor {np*8}")
                .assertCode(0);
        assertThat(swept.out()).startsWith("ranks,network.latency,timing_seed,predicted_ps,");
        assertThat(swept.err()).contains("[8/8] 4 ranks, network.latency=9us, timing seed 6: ", "+/-", "Weak scaling");
        List<String[]> rows = rows(swept.out());
        assertThat(rows.stream().map(row -> row[3]).skip(2).distinct()).hasSize(6);
        String[] last = rows.getLast();
        assertThat(last).startsWith("4", "9us", "6");
        run("run -np 4 --set network.latency=9us --timing-seed 6 --json DIR/r.json" + noise + "sor 32")
                .assertCode(0);
        assertThat(Files.readString(folder.resolve("r.json"))).containsPattern("\"predicted_ps\": ?" + last[3] + ",");
        assertThat(Files.readString(folder.resolve("s.html"))).contains("sor {np*8}", "9us");
    }

    @ParameterizedTest
    @CsvSource({"cluster, is 512 --rounds 2", "paragon, pgl 30 --frames 1"})
    void noisyRowsAreTheSameForAnyWorkersAndRunAhead(String machine, String program) {
        String sweep = "sweep -np 6 --csv - --vary network.model=loggp,wormhole --repeat 2 --machine " + machine
                + " --set noise.compute_jitter=30% --set noise.latency_jitter=1us --set noise.stall=50us"
                + " --set noise.detour=3us --set noise.detour_period=20us ";
        String alone = run(sweep + "--workers 1 --run-ahead 1 " + program)
                .assertCode(0)
                .out();
        assertThat(rows(alone).stream().map(row -> row[3]).distinct()).hasSize(4);
        assertThat(run(sweep + "--workers 3 " + program).out()).isEqualTo(alone);
    }

    @Test
    void goesOnPastFailedPoints() throws IOException {
        Sources.mpj(folder, "Odd", """
                int size = MPI.COMM_WORLD.Size();
                if (size == 1) throw new IllegalStateException("too few, \\"really\\"");
                if (size == 3) MPI.COMM_WORLD.Recv(new int[1], 0, 1, MPI.INT, 0, 0);
                """);
        Finished swept = run("sweep -np 1,2,3,5,4 --set network.topology=ring:4 --csv DIR/s.csv DIR/Odd.java")
                .assertCode(ExitCode.FAILED);
        assertThat(swept.out())
                .containsPattern("1 +failed\n +2 .* 1.00 +100.0%\n +3 +deadlock\n +4 .*%\n +5 +refused\n");
        assertThat(swept.err())
                .contains("  To see more: elapse run -np 3 --set network.topology=ring:4 --timing-seed 0 ");
        String csv = Files.readString(folder.resolve("s.csv"));
        assertThat(rows(csv))
                .extracting(row -> row[8])
                .containsExactly("failed", "completed", "deadlock", "refused", "completed");
        assertThat(csv).contains("too few, \"\"really\"\"");
    }

    @Test
    void writesEachRowAsItEndsAndKeepsThemAtCtrlC() throws IOException {
        Path csv = folder.resolve("s.csv");
        StopSignal stop = new StopSignal();
        List<Integer> linesAtEachReport = new ArrayList<>();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PrintStream err = new PrintStream(out, true, UTF_8) {
            @Override
            public void println(String line) {
                super.println(line);
                try {
                    linesAtEachReport.add(Files.readAllLines(csv).size());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                if (line.startsWith("[2/")) {
                    stop.raise();
                }
            }
        };
        Environment environment = new Environment(
                new Installation(Unpacked.HOME.resolve("lib")), InputStream.nullInputStream(), err, err, false, stop);
        assertThat(ElapseCommand.execute(environment, "sweep", "-np", "1,2,4", "--csv", csv.toString(), "sor", "16"))
                .isEqualTo(ExitCode.LIMIT);
        assertThat(linesAtEachReport).containsExactly(2, 3, 3);
        assertThat(out.toString(UTF_8)).contains("speedup", "Interrupted after 2 of 3 runs.");
        assertThat(folder.toFile().list()).containsExactly("s.csv");
    }

    @Test
    void variesTheWholeMachineAndWarnsOfRepeatsWithNoNoise() {
        Finished swept = run("sweep -np 2 --repeat 2 --vary machine=cluster,paragon sor 16")
                .assertCode(0);
        assertThat(swept.out()).containsPattern("cluster .* 1.00\nparagon .* 0.0\\d\n");
        assertThat(swept.err()).contains("every repeat gave the same time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sor                                                   | -np 1,2,4
            -np 1,x sor                                           | not x
            -np 1,024 sor                                         | no comma inside a count
            -np 1,2, sor                                          | at an end
            -np 1 --repeat 0 sor                                  | --repeat takes
            -np 1,2 --repeat 60000 sor                            | limit of 100,000
            -np 1 --scaling both sor                              | strong or weak
            -np 1 --vary network.latency sor                      | has no values
            -np 1 --vary network.latency=1us, sor                 | an empty value
            -np 1 --vary network.latency=1us,2 sor                | --vary
            -np 1 --vary network.latncy=1us sor                   | Did you mean network.latency?
            -np 1 --vary machine=cluster,clustr sor               | clustr
            -np 1 --vary network.gap=0 --vary network.gap=1us sor | twice
            -np 1 --report DIR/no/s.html sor                      | there is no folder
            -np 1 --csv DIR/no/s.csv sor                          | there is no folder
            -np 1 --report DIR/./old.csv sor                      | a file of its own
            -np 1 --vary machine=DIR/old.csv sor                  | an input of this run
            -np 1 Missing.java                                    | Missing.java
            """)
    void refusesBadInputBeforeAnyRunAndLosesNothing(String rest, String words) throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "# old\n");
        Finished refused = run("sweep --csv DIR/old.csv " + rest);
        refused.assertRefused(words);
        assertThat(refused.err()).doesNotContain("[1/");
        assertThat(old).hasContent("# old\n");
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
