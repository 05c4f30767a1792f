package dev.elapse.whoa.machine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elapse.core.InputException;
import dev.elapse.core.machine.Collectives;
import dev.elapse.core.machine.Collectives.Algorithm;
import dev.elapse.core.machine.Collectives.Operation;
import dev.elapse.core.machine.Cpu;
import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Messaging;
import dev.elapse.core.machine.Node;
import dev.elapse.core.machine.SizeCurve;
import dev.elapse.core.machine.TopologySpec;
import dev.elapse.core.time.Rate;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineFileTest {
    private static final Machine SAMPLE = new Machine(
            "café",
            new Cpu(new Rate(250, 1)),
            new Node(2, 3, 300_000, new Rate(50, 1)),
            new Messaging(
                    200_000,
                    new Rate(1, 2),
                    400_000,
                    new Rate(2, 1),
                    new Rate(100, 1),
                    60_000,
                    3_000_000,
                    32_768,
                    Messaging.Reception.INTERRUPT,
                    0,
                    SizeCurve.NONE),
            new Interconnect(
                    Interconnect.Model.DELAY,
                    new TopologySpec(TopologySpec.Kind.TORUS, List.of(8, 4)),
                    1_000_000,
                    40_000,
                    new Rate(80, 1),
                    20_000),
            new Collectives(Map.of(
                    Operation.ALLREDUCE, Algorithm.RECURSIVE_DOUBLING, Operation.REDUCE_SCATTER, Algorithm.RING)));

    @TempDir
    Path folder;

    private static String sample() throws IOException {
        try (InputStream in = MachineFileTest.class.getResourceAsStream("format-1.toml")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private String write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static Machine load(String nameOrFile) {
        return MachineLoader.load(nameOrFile, List.of(), 1);
    }

    private static void assertRefused(String nameOrFile, String... parts) {
        assertThatThrownBy(() -> load(nameOrFile))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(parts);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void readsEveryKeyHoweverTheFileWasSaved(String charset, boolean marked) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String text = (marked ? "\uFEFF" : "") + sample().replace("\n", lineEnd);
            Path file = Files.write(folder.resolve("saved.toml"), text.getBytes(Charset.forName(charset)));
            assertThat(load(file.toString())).isEqualTo(SAMPLE);
        }
    }

    @Test
    void oneLegacyLineLeavesTheOthersAlone() throws IOException {
        Path file = Path.of(write("mixed.toml", sample()));
        Files.write(file, new byte[] {'#', (byte) 0xE9}, StandardOpenOption.APPEND);
        assertThat(load(file.toString())).isEqualTo(SAMPLE);
    }

    @Test
    void printsAFileThatLoadsBackToTheSameMachine() throws IOException {
        assertThat(load(write("copy.toml", MachineLoader.print(write("m.toml", sample()), List.of()))))
                .isEqualTo(SAMPLE);
        List<Map.Entry<String, String>> odd = List.of(Map.entry("name", "a \"b\" \\ #c\n[d]"));
        assertThat(MachineLoader.bundled()).containsKey("cluster");
        for (String name : MachineLoader.bundled().keySet()) {
            assertThat(load(write("copy.toml", MachineLoader.print(name, odd))))
                    .isEqualTo(MachineLoader.load(name, odd, 1));
        }
    }

    @Test
    void whatIsLeftOutIsFreeButForPolls() throws IOException {
        assertThat(load(write("ideal.toml", "")))
                .isEqualTo(new Machine(
                        "ideal",
                        new Cpu(Rate.FREE),
                        new Node(1, 1, 0, Rate.FREE),
                        new Messaging(
                                0,
                                Rate.FREE,
                                0,
                                Rate.FREE,
                                Rate.FREE,
                                50_000,
                                0,
                                65_536,
                                Messaging.Reception.OFFLOAD,
                                0,
                                SizeCurve.NONE),
                        new Interconnect(
                                Interconnect.Model.LOGGP,
                                new TopologySpec(TopologySpec.Kind.CROSSBAR, List.of()),
                                0,
                                0,
                                Rate.FREE,
                                0),
                        Collectives.AUTOMATIC));
    }

    @Test
    void aBaseIsFoundBesideTheFileAndOverridesComeLast() throws IOException {
        write("site/common.toml", "base = 'cluster'\nname = 'common'\n[network]\nlatency = '7 us'\ngap = '1 us'");
        String file =
                write("site/mine/fast.toml", "base = '../common.toml'\nnetwork.gap = '2 us'\nnode = { ranks = 4 }");
        Machine machine =
                MachineLoader.load(file, List.of(Map.entry("node.ranks", "5"), Map.entry("node.ranks", "6")), 1);
        assertThat(machine.name()).isEqualTo("fast");
        assertThat(machine.messaging()).isEqualTo(load("cluster").messaging());
        assertThat(machine.network().latencyPs()).isEqualTo(7_000_000);
        assertThat(machine.network().gapPs()).isEqualTo(2_000_000);
        assertThat(machine.node().ranks()).isEqualTo(6);
        assertThat(load("cluster").node().ranks()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            latancy = "1 us"    | Did you mean network.latency?
            latency = 5         | write "5 us"
            latency = 1.5       | write "1.5 us"
            latency = 1.5us     | write latency = "1.5us"
            latency: 1.5 us     | write latency = "1.5 us"
            latency = “1 us”    | straight
            latency = ["1 us"]  | one quoted value
            latency = "1 us     | not valid TOML
            gap = "2 ns"        | Keep one of the two
            base = "cluster"    | at the top of a machine file
            [netwrok]           | Did you mean network?
            [[node]]            | write [node]
            """)
    void anErrorGivesTheFileTheLineAndTheFix(String line, String fix) throws IOException {
        String file = write("bad.toml", "[network]\ngap = \"1 ns\"\n" + line + "\n");
        assertRefused(file, file + ":3: " + line, fix);
        assertRefused(write("child.toml", "base = 'bad.toml'"), file + ":3: ");
    }

    @Test
    void refusesATopologyTooSmallForTheRanks() throws IOException {
        String file = write("small.toml", "[node]\nranks = 2\n[network]\ntopology = 'mesh:2x2'");
        assertThat(MachineLoader.load(file, List.of(), 8).node().ranks()).isEqualTo(2);
        assertThatThrownBy(() -> MachineLoader.load(file, List.of(), 9))
                .hasMessageContainingAll("small.toml:4", "mesh:2x2", "need 5 nodes", "\"mesh\"", "node.ranks to 3");
    }

    @Test
    void refusesRankCountsOutsideTheLimit() {
        assertThat(MachineLoader.load("cluster", List.of(), Machine.MAX_RANKS).name())
                .isEqualTo("cluster");
        for (int ranks : new int[] {0, -1, Machine.MAX_RANKS + 1}) {
            assertThatThrownBy(() -> MachineLoader.load("cluster", List.of(), ranks))
                    .hasMessageContaining("4,194,304");
        }
    }

    @Test
    void refusesWhatIsNoMachineFile() throws IOException {
        assertThat(load(write("full.toml", "#".repeat(1_000_000))).name()).isEqualTo("full");
        assertRefused(write("big.toml", "#".repeat(1_000_001)), "big.toml", "1 MB");
        assertRefused(write("binary.toml", "PK\3\4\0\0"), "not a text file");
        assertRefused(write("deep.toml", "name = " + "[".repeat(20_000)), "deep.toml:1");
        assertRefused(write("table.csv", "1,2,3\n".repeat(100_000)), "table.csv:1", "not valid TOML");
        assertRefused(folder.toString(), "is a folder");
        assertRefused("clustre", "Did you mean cluster?");
        assertRefused(folder.resolve("big").toString(), "big.toml?");
        assertRefused(write("orphan.toml", "\nbase = 'gone.toml'"), "orphan.toml:2", "gone.toml");
    }

    @Test
    void refusesABaseCycle() throws IOException {
        write("b.toml", "base = './a.toml'");
        assertRefused(write("a.toml", "base = 'b.toml'"), "b.toml:1", "cycle", "a.toml -> ");
        assertRefused(write("self.toml", "base = 'self.toml'"), "cycle");
    }
}
