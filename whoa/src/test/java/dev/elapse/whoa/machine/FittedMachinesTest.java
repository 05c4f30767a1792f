package dev.elapse.whoa.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elapse.core.InputException;
import dev.elapse.core.machine.CollectiveRule;
import dev.elapse.core.machine.Collectives.Algorithm;
import dev.elapse.core.machine.Collectives.Operation;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Node;
import dev.elapse.core.machine.SizeCurve;
import dev.elapse.core.time.Rate;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys that vary with size, and the bundled machines that use them. */
class FittedMachinesTest {
    private static Machine load(String name, String... overrides) {
        return MachineLoader.load(
                name,
                Arrays.stream(overrides)
                        .map(text -> text.split("=", 2))
                        .map(parts -> Map.entry(parts[0], parts[1]))
                        .toList(),
                1);
    }

    private static SizeCurve curve(long size, long ps, long laterSize, long laterPs) {
        return new SizeCurve(new TreeMap<>(Map.of(size, ps, laterSize, laterPs)));
    }

    @Test
    void theSampleLoadsAndPrintsBack(@TempDir Path folder) throws URISyntaxException, IOException {
        String sample =
                Path.of(getClass().getResource("format-1-by-size.toml").toURI()).toString();
        Machine machine = load(sample);
        assertThat(machine.node().extraLatency()).isEqualTo(curve(0, 1000, 1024, 5000));
        assertThat(machine.node().memoryTime().psFor(1500)).isEqualTo(750_000);
        assertThat(machine.node().memoryTime().psFor(8000)).isEqualTo(2_000_000);
        assertThat(machine.messaging().extraLatency()).isEqualTo(curve(64, 0, 4096, 1_500_000));
        assertThat(machine.node().busyPort()).isEqualTo(new Node.BusyPort(94, 0.9));
        assertThat(machine.collectives().rule(Operation.ALLTOALL, 256).algorithm())
                .isEqualTo(Algorithm.BRUCK);
        assertThat(machine.collectives().rule(Operation.ALLTOALL, 257))
                .isEqualTo(CollectiveRule.of(Algorithm.PIPELINED));
        assertThat(machine.collectives().rule(Operation.ALLREDUCE, 2048))
                .isEqualTo(new CollectiveRule(
                        2048, Algorithm.NODE_AWARE, 4, 8000, 1_000_000, curve(4, 0, 2048, 30_000), new Rate(100, 1)));
        assertThat(machine.collectives().rule(Operation.ALLREDUCE, 2049)).isNull();
        Path copy = Files.writeString(folder.resolve("copy.toml"), MachineLoader.print(sample, List.of()));
        assertThat(load(copy.toString())).isEqualTo(machine);
    }

    @Test
    void clusterIsCsd3WithOneRankANode() {
        assertThat(load("cluster"))
                .usingRecursiveComparison()
                .ignoringFields("name", "collectives")
                .isEqualTo(load("csd3", "node.ranks=1"));
    }

    @Test
    void archer2HasItsNodes() {
        assertThat(load("archer2").node()).extracting(Node::ranks, Node::ports).containsExactly(128, 2);
    }

    @Test
    void oneOverrideKeepsTheCurveAndLatencyWithBandwidthDropsIt() {
        Machine base = load("archer2");
        assertThat(base.messaging().extraLatency().isNone()).isFalse();
        assertThat(load("archer2", "network.latency=2us").messaging()).isEqualTo(base.messaging());
        assertThat(load("archer2", "network.bandwidth=1GB/s").messaging()).isEqualTo(base.messaging());

        Machine plain = load("archer2", "network.latency=2us", "network.bandwidth=1GB/s");
        assertThat(plain.messaging().extraLatency().isNone()).isTrue();
        assertThat(plain.node().busyPort()).isEqualTo(Node.BusyPort.IDEAL);
        assertThat(plain.node().extraLatency()).isEqualTo(base.node().extraLatency());
        assertThat(load("archer2", "network.extra_latency=3us", "network.latency=2us", "network.bandwidth=1GB/s")
                        .messaging()
                        .extraLatency()
                        .psFor(0))
                .isEqualTo(3_000_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            network.extra_latency=2KiB: 1us, 1KiB: 2us                   | sizes must rise
            network.extra_latency=1KiB: 1us, 2us                         | is not a point
            node.memory_bandwidth=1KiB: 5                                | unit
            network.port_efficiency=1.5                                  | from 0.001 to 1
            collectives.alltoall=algorithm=bruck; algorithm=pairwise     | rule 2 is never reached
            collectives.allreduce=algorithm=ring radix=4                 | only with the algorithm node-aware
            collectives.allreduce=algorithm=ring overhed=1us             | Did you mean overhead?
            """)
    void aMistakeNamesItsFix(String override, String fix) {
        assertThatThrownBy(() -> load("cluster", override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(fix);
    }
}
