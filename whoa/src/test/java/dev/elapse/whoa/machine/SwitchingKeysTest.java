package dev.elapse.whoa.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elapse.core.InputException;
import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Switching;
import dev.elapse.whoa.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwitchingKeysTest {
    private static Machine machine(String keys) {
        return Engine.machine(
                16,
                Stream.of(("model=wormhole " + keys).split(" ", -1))
                        .map(key -> "network." + key)
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            topology=ring virtual_channels=1                       | could deadlock.*dateline.*at least 2
            topology=torus model=circuit virtual_channels=1        | could deadlock.*dateline.*at least 2
            topology=mesh routing=adaptive virtual_channels=1      | could deadlock.*adaptive routes.*at least 2
            topology=torus routing=adaptive virtual_channels=2     | could deadlock.*at least 3
            topology=dragonfly virtual_channels=1                  | could deadlock.*global link.*at least 2
            topology=dragonfly:2x2x4 routing=valiant virtual_channels=2 | could deadlock.*at least 3
            buffer_size=8B                                         | must hold a flit.*16 B
            model=cut-through buffer_size=1KiB                     | must hold a whole packet.*1040 B
            topology=mesh routing=valiant                          | a mesh has no valiant routing.*dimension-order
            topology=torus taper=2                                 | only a fat tree tapers
            model=circuit injection=in-transit-first               | no packets in transit
            packet_size=0                                          | from 1 B to 1 GiB
            flit_size=unlimited                                    | from 1 B to 1 MiB
            virtual_channels=33                                    | from 1 to 32
            """)
    void aSettingThatCannotWorkIsRefusedWithTheReason(String keys, String reason) {
        assertThatThrownBy(() -> machine(keys))
                .isInstanceOf(InputException.class)
                .hasMessageFindingMatch(reason);
    }

    @Test
    void oneChannelIsEnoughWhereNoCycleCanForm() {
        for (String topology : List.of("mesh", "hypercube", "fat-tree", "butterfly", "bus", "torus:3x3x2")) {
            assertThat(machine("virtual_channels=1 topology=" + topology)
                            .network()
                            .switching()
                            .virtualChannels())
                    .isOne();
        }
    }

    @Test
    void modelsWithoutLinksAreNotHeldToTheirKeys() {
        assertThat(machine("topology=ring virtual_channels=1 model=delay")
                        .network()
                        .hasFabric())
                .isFalse();
    }

    @Test
    void keysLeftOutAreTheDefaults() {
        assertThat(machine("topology=torus").network().switching()).isEqualTo(Switching.DEFAULT);
    }

    @Test
    void aPrintedMachineLoadsBack(@TempDir Path folder) throws IOException {
        List<Map.Entry<String, String>> keys = List.of(
                Map.entry("network.topology", "Fat_Tree:4x4"),
                Map.entry("network.taper", "2:1"),
                Map.entry("network.buffer_size", "4KiB"),
                Map.entry("network.virtual_channels", "3"),
                Map.entry("network.injection", "in-transit-first"));
        Path file = Files.writeString(folder.resolve("tree.toml"), MachineLoader.print("paragon", keys));
        Interconnect network =
                MachineLoader.load(file.toString(), List.of(), 16).network();
        assertThat(network).isEqualTo(MachineLoader.load("paragon", keys, 16).network());
        assertThat(network.switching().taper()).isEqualTo(2);
    }
}
