package dev.elapse.calibrate.network;

import static dev.elapse.calibrate.network.Benchmarks.fit;
import static dev.elapse.calibrate.network.Benchmarks.machine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.elapse.calibrate.network.Benchmarks.Fitted;
import dev.elapse.calibrate.network.read.Hints;
import dev.elapse.calibrate.network.read.Measurements;
import dev.elapse.calibrate.network.read.Series;
import dev.elapse.core.machine.Machine;
import dev.elapse.whoa.machine.MachineLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds every ping-pong's fit, the bundled message costs, and samples of ARCHER2's collectives that are quick to simulate.
 * The measurements are other people's, so they lie outside the repository.
 */
class RealClustersTest {
    private static final Path DATA =
            Path.of(System.getenv().getOrDefault("ELAPSE_BENCHMARKS", "../../../shared/data/benchmarks"));
    private static final String DRAGONFLY = "network.topology=dragonfly:16x8x46";

    @BeforeEach
    void needsTheMeasurements() {
        assumeTrue(
                Files.isDirectory(DATA), "Set ELAPSE_BENCHMARKS to the folder of measurements; see docs/accuracy.md");
    }

    private static List<Path> files(String pathPattern) throws IOException {
        try (Stream<Path> all = Files.walk(DATA.toRealPath())) {
            return all.filter(file -> file.toString().matches(".*" + pathPattern + ".*\\.out"))
                    .sorted()
                    .toList();
        }
    }

    private static Measurements read(List<Path> files, long maxBytes) {
        return Measurements.read(files, new Hints(2, 0, 0, List.of()), maxBytes);
    }

    @Test
    void everyPingPongIsReproducedByItsOwnFit(@TempDir Path folder) throws IOException {
        List<Path> curves = new ArrayList<>(files("(PingPong|Osu_latency)"));
        for (String table : Files.readString(files("aws").getFirst()).split("(?=# OSU)", -1)) {
            if (table.startsWith("# OSU MPI Latency")) {
                curves.add(Files.writeString(folder.resolve(curves.size() + ".out"), table));
            }
        }
        assertThat(curves).hasSize(48).allSatisfy(file -> {
            Measurements measurements = read(List.of(file), Long.MAX_VALUE);
            Residuals residuals = Residuals.of(measurements.series().getFirst(), fit(measurements));
            assertThat(residuals.medianError()).as("%s", file).isLessThanOrEqualTo(0.03);
            assertThat(residuals.worst().error()).as("%s", file).isBetween(-0.1, 0.1);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "csd3,        csd3-ib.*(latency|_bw|mbw)",
        "alaska-roce, alaska-roce.*(latency|_bw|mbw)",
        "aws-hpc6a,   aws-hpc6a",
        "archer2,     archer2.*PingPong"
    })
    void aBundledMachineHasTheMessageCostsThatItsFilesGive(String name, String pattern) throws IOException {
        Machine bundled = MachineLoader.load(name, List.of(), 1);
        List<Series> paired = read(files(pattern), Long.MAX_VALUE).series().stream()
                .filter(series -> series.benchmark().isPaired())
                .toList();
        Machine refitted = fit(new Measurements(paired, 0, List.of()), name.equals("archer2") ? DRAGONFLY : "name=same")
                .machine();
        assertThat(refitted.messaging()).isEqualTo(bundled.messaging());
        assertThat(refitted.network())
                .usingRecursiveComparison()
                .ignoringFields("gapPs")
                .isEqualTo(bundled.network());
        assertThat(refitted.node().extraLatency()).isEqualTo(bundled.node().extraLatency());
    }

    @Test
    void smallAllreducesOnOneAndTwoNodesPredictFour() throws IOException {
        Fitted small = fit(read(files("archer2.*(PingPong|Allreduce_[12]nodes)"), 512), DRAGONFLY);
        Series four = read(files("Allreduce_4nodes"), 512).series().getFirst();
        assertThat(Residuals.of(four, small).medianError()).isLessThan(0.2);
    }

    @ParameterizedTest
    @CsvSource({"Allreduce_4nodes, 4194304", "Alltoall_4nodes, 1024"})
    void archer2ReproducesItsLargestRuns(String pattern, long maxBytes) throws IOException {
        Residuals residuals =
                Residuals.of(read(files(pattern), maxBytes).series().getFirst(), machine("archer2"));
        assertThat(residuals.medianError()).isLessThan(0.05);
        assertThat(residuals.worst().error()).isBetween(-0.15, 0.15);
    }
}
