package dev.elapse.calibrate.network.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.elapse.calibrate.network.read.Series.Point;
import dev.elapse.core.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementsTest {
    private static final Hints NO_HINTS = new Hints(0, 0, 0, List.of());

    private static final String LATENCY = """
            # OSU MPI Latency Test v7.3
            # Datatype: MPI_CHAR.
            # Size       Avg Latency(us)
            8                       1.50
            1024                    2.25
            1048576              1200.00
            """;

    private static final String INTEL = """
            Loading module mpi/4
            # Benchmarking PingPong
            # #processes = 2
            # ( 14 additional processes waiting in MPI_Barrier)
                   #bytes #repetitions      t[usec]   Mbytes/sec
                        0         1000         0.40         0.00
                     1024         1000         0.80      1280.00
            # Benchmarking PingPing
            # #processes = 2
                   #bytes #repetitions      t[usec]   Mbytes/sec
                        0         1000         9.99         0.00
            # Benchmarking Alltoall
            # #processes = 16
                   #bytes #repetitions  t_min[usec]  t_max[usec]  t_avg[usec]
                        0         1000         0.01         0.03         0.02
                        4         1000         5.00         9.00         7.00
            slurmstepd: a warning in the middle of a table
                        8         1000         6.00        10.00         8.00
                       16 out-of-mem.; needed X=   3.001 GB
                       32 time-out.; Time limit (secs_per_sample * msg_sizes_list_len) is over
                       64         1000        11.00        15.00        1""";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Measurements read(Hints hints, Path... files) {
        return Measurements.read(List.of(files), hints, Long.MAX_VALUE);
    }

    private static void assertIsTheLatencyTable(Path file) {
        List<Series> series = read(NO_HINTS, file).series();
        assertThat(series).hasToString("[ping-pong 2x1]");
        assertThat(series.getFirst().sizesBytes()).containsExactly(8, 1024, 1 << 20);
        assertThat(series.getFirst().points().stream().mapToDouble(Point::us).toArray())
                .containsExactly(new double[] {1.5, 2.25, 1200}, within(1e-9));
    }

    @Test
    void findsIntelsTablesAndReportsWhatItSkips() throws IOException {
        Measurements measurements = read(NO_HINTS, write("job_2nodes.out", INTEL));
        assertThat(measurements.series()).hasToString("[ping-pong 1x2, alltoall 2x8]");
        assertThat(measurements.ranksPerNode()).isEqualTo(8);
        assertThat(measurements.series().getLast().points())
                .containsExactly(new Point(4, 7, 7, 7, 9), new Point(8, 8, 8, 8, 10));
        assertThat(measurements.notes())
                .containsExactly(
                        "Skipped table: Elapse does not fit to PingPing.",
                        "  job_2nodes.out:8",
                        "Skipped row: an empty collective returns without sending.",
                        "  job_2nodes.out:15",
                        "Skipped row: the benchmark ran out of memory (out-of-mem.).",
                        "  job_2nodes.out:19",
                        "Skipped row: the benchmark timed out (time-out.).",
                        "  job_2nodes.out:20",
                        "Skipped row: it is cut off, or is not all numbers.",
                        "  job_2nodes.out:21");
    }

    @Test
    void aFileCutAnywhereGivesNoWrongTime() throws IOException {
        for (int end = LATENCY.indexOf("1024"); end < LATENCY.length(); end++) {
            assertThat(read(NO_HINTS, write("cut.out", LATENCY.substring(0, end)))
                            .series()
                            .getFirst()
                            .points())
                    .extracting(Point::us)
                    .isSubsetOf(1.5, 2.25, 1200.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, ''", "UTF-16LE, ''", "UTF-16BE, ''", "UTF-8, ' 0: '", "UTF-8, '[1,0]<stdout>:'"})
    void readsOutputHoweverItWasLabelledAndSaved(String charset, String label) throws IOException {
        String text = "\uFEFF" + LATENCY.replaceAll("(?m)^", label).replace("\n", "\r\n");
        assertIsTheLatencyTable(Files.write(folder.resolve("saved.out"), text.getBytes(Charset.forName(charset))));
    }

    @Test
    void repeatsGiveTheirMedianAndSpread() throws IOException {
        Path two = write("two.out", LATENCY + "pair 1 3\n" + LATENCY.replace("1.50", "1.90"));
        Series series = read(NO_HINTS, two, write("one.out", LATENCY.replace("1.50", "1.40")))
                .series()
                .getFirst();
        assertThat(series.files()).containsExactly("one.out", "two.out", "two.out");
        assertThat(series.points().getFirst()).isEqualTo(new Point(8, 1.5, 1.4, 1.9, Double.NaN));
    }

    @Test
    void aRateBecomesTheTimeOfOneMessage() throws IOException {
        Series series = read(NO_HINTS, write("rate.out", """
                # OSU MPI Multiple Bandwidth / Message Rate Test v5.6
                # [ pairs: 4 ] [ window size: 32 ]
                # Size                  MB/s        Messages/s
                1000                 2000.00        2000000.00
                """)).series().getFirst();
        assertThat(series).hasToString("bandwidth 2x4");
        assertThat(series.window()).isEqualTo(32);
        assertThat(series.points().getFirst().us()).isEqualTo(0.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bytes,time (us)\n8,1.5\n1024,2.25\n1048576,1200\n",
                "8,1.5\n1024,2.25\n1048576,1200",
                "bytes,us\n\uFF18,1.5\n1024,2.25\n1048576,1200",
                "sep=;\nOur cluster;\n;\nSize;Latency [µs]\n8;1,5\n1.024;2,25\n1.048.576;1.200,00\n;\n",
                "\"size\",\"usec\"\n\"8\",\"1.5\"\n\"1,024\",\"2.25\"\n\"1,048,576\",\"1,200.00\"\n",
                "run\ttime_ns\tbytes\tMB/s\n1\t1200000\t1048576\t873\n2\t1500\t8\t5\n3\t2250\t1024\t455\n",
                "size,seconds\n8,1.5E-06\n1K,2.25E-06\n1 MiB,0.0012\ntotal,n/a\n",
                "bytes,min (us),round trip (us)\n8,1,3\n1024,1,4.5\n1048576,1,2400\n",
                "length,time\n8 B,1500 ns\n1 KiB,2.25 us\n1 MiB,1.2 ms\n",
                "#bytes #repetitions t[usec] Mbytes/sec\n 8 1000 1.50 5.3\n 1024 1000 2.25 455.1\n 1048576 40 1200.00 873.8"
            })
    void readsASpreadsheetHoweverItWasTyped(String text) throws IOException {
        assertIsTheLatencyTable(write("times.csv", text));
    }

    @ParameterizedTest
    @CsvSource({
        "latency.out,            0, '',                 2x1",
        "latency.out,            1, '',                 1x2",
        "latency_1node.out,      2, '',                 1x2",
        "latency-intranode.out,  0, '',                 1x2",
        "latency_diffswitch.out, 0, '',                 '2x1,far'",
        "latency_1node.out,      0, 'latency=2x1,far',  '2x1,far'"
    })
    void aLayoutComesFromItsFlagThenTheNameThenTheNodes(String name, int nodes, String flag, String layout)
            throws IOException {
        Hints hints = new Hints(nodes, 0, 0, flag.isEmpty() ? List.of() : List.of(flag));
        assertThat(read(hints, write(name, LATENCY)).series().getFirst().layout())
                .hasToString(layout);
    }

    @Test
    void aCollectiveNeedsToKnowWhereItsRanksWere() throws IOException {
        Path file = write("sum.out", LATENCY.replace("MPI Latency", "MPI Allreduce Latency"));
        assertThatThrownBy(() -> read(NO_HINTS, file)).hasMessageContaining("Give --nodes and --ranks-per-node");
        assertThat(read(new Hints(3, 4, 0, List.of()), file).series()).hasToString("[allreduce 3x4]");
        assertThatThrownBy(() -> read(new Hints(1025, 64, 0, List.of()), file)).hasMessageContaining("limit of 65,536");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "srun: error: out of time\n",
                "PK\3\4\0\0",
                "# OSU MPI Latency Test\n# Size Latency (us)\n",
                "size,bandwidth (MB/s)\n8,5.3\n1024,455.1\n",
                "bytes,time (us)\n8,-1\n16,0\n32,NaN\n99999999999,1\n"
            })
    void nothingUsableSaysWhatWasExpected(String text) throws IOException {
        Path file = write("job.out", text);
        assertThatThrownBy(() -> read(NO_HINTS, file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("job.out has nothing usable", "Intel MPI Benchmarks", "OSU", "CSV");
    }

    @Test
    void aStreamOfNoPairsIsSkipped() throws IOException {
        Path file = write("rate.out", LATENCY.replace("# Datatype", "# [ pairs: 0 ] [ window size: 64 ]"));
        assertThatThrownBy(() -> read(new Hints(2, 2, 0, List.of()), file)).hasMessageContaining("on 0 ranks");
    }

    @Test
    void aFolderGivesItsFilesButNotTheMachineFittedToThem() throws IOException {
        List<Path> files = List.of(write("LICENSE", "Use freely."), write("latency.out", LATENCY));
        write("my.toml", "");
        assertThat(Measurements.filesOf(List.of(folder))).isEqualTo(files);
        assertThat(read(NO_HINTS, folder).notes())
                .containsSequence("Skipped file: it has no table that Elapse fits to.", "  LICENSE");
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        Path huge = write("huge.out", LATENCY + " ".repeat(20_000_000));
        assertThatThrownBy(() -> read(NO_HINTS, huge)).hasMessageContaining("limit of 20 MB");
        Path tall = write("tall.csv", "8,1.5\n".repeat(100_001));
        assertThatThrownBy(() -> read(NO_HINTS, tall)).hasMessageContaining("limit of 100,000");
    }
}
