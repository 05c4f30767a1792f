package dev.elapse.whoa.engine;

import static dev.elapse.whoa.engine.Engine.US;
import static dev.elapse.whoa.engine.Engine.finishes;
import static dev.elapse.whoa.engine.Engine.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elapse.appsim.rank.Rank;
import dev.elapse.core.InputException;
import dev.elapse.core.Result;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Placement;
import dev.elapse.whoa.machine.MachineLoader;
import dev.elapse.whoa.run.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nodes of different speeds, pairs with their own channel, placements, and the papers' machines. */
class UnevenMachinesTest {
    private static void zeroSendsToEach(Rank rank) {
        if (rank.id() == 0) {
            IntStream.range(1, rank.size()).forEach(peer -> send(rank, peer, 0, 1000));
        } else {
            rank.receive(0, 0, 0);
        }
    }

    @Test
    void aSpeedDividesTheInstructionTime() {
        Result result = Engine.run(
                5,
                rank -> rank.charge(3000),
                "cpu.instruction_time=1ns",
                "cpu.speeds=nodes=1-2 speed=3; nodes=4 speed=0.5");
        assertThat(finishes(result)).containsExactly(3 * US, US, US, 3 * US, 6 * US);
    }

    @Test
    void aPairHasItsOwnLatencyOrBandwidth() {
        Result result = Engine.run(
                4,
                UnevenMachinesTest::zeroSendsToEach,
                "network.pairs=nodes=1,0 latency=0.5us; nodes=0,2 bandwidth=100MB/s");
        assertThat(finishes(result)).containsExactly(3 * US, 4_500_000L, 19 * US, 11 * US);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            block       | crossbar   | 0 0 1 1 2
            round-robin | crossbar   | 0 1 2 0 1
            round robin | ring:4     | 0 1 2 3 0
            [7,0,7,2,0] | mesh:4x2   | 7 0 7 2 0
            """)
    void ranksGoWhereThePlacementSays(String placement, String topology, String nodes) {
        Machine machine =
                Engine.machine(5, "node.ranks=2", "node.placement=" + placement, "network.topology=" + topology);
        Placement placed = new Placement(machine, 5);
        assertThat(String.join(
                        " ",
                        IntStream.range(0, 5)
                                .mapToObj(rank -> "" + placed.nodeOf(rank))
                                .toList()))
                .isEqualTo(nodes);
    }

    @Test
    void aFileWithListsPrintsBackToTheSameMachine(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("uneven.toml"), """
                [cpu]
                instruction_time = "1 ns"
                speeds = [1, 0.5, 2]
                [node]
                ranks = 2
                placement = [0, 2, 2]
                [[network.pairs]]
                nodes = [2, 0]
                latency = "1,5 us"
                bandwidth = "8 Gbps"
                [[network.pairs]]
                nodes = [1, 2]
                latency = "3 us"
                """);
        Machine machine = MachineLoader.load(file.toString(), List.of(), 3);
        assertThat(machine.cpu().instructionTimeOn(1).psFor(1)).isEqualTo(2000);
        Result result =
                Run.execute(Engine.program(UnevenMachinesTest::zeroSendsToEach), machine, Engine.settings(3, 2, 4));
        assertThat(finishes(result)).containsExactly(0L, 2_500_000L, 3_500_000L);
        Files.writeString(file, MachineLoader.print(file.toString(), List.of()));
        assertThat(MachineLoader.load(file.toString(), List.of(), 3)).isEqualTo(machine);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            node.placement=0,1                        | places 2 ranks, and the run has 3
            node.placement=0,1,1                      | node 1 gets more ranks than node.ranks
            node.placement=0,1,4                      | no node 4
            node.placement=0,-1,2                     | -1 is not a node
            node.placement=random                     | "round-robin"
            cpu.speeds=1,0                            | above 0
            cpu.speeds=nodes=0-2 speed=2; nodes=2 speed=3 | node 2 is given two speeds
            cpu.speeds=nodes=3-1 speed=2              | write 1-3
            cpu.speeds=nodes=9 speed=2                | no node 9
            network.pairs=nodes=0,1 latancy=1us       | Did you mean latency
            network.pairs=nodes=0,1 latency=1         | unit
            network.pairs=nodes=1,1 latency=1us       | two different nodes
            network.pairs=nodes=0,1                   | incomplete
            network.pairs=nodes=0,7 latency=1us       | no node 7
            """)
    void aBadListIsRefusedWithItsCause(String override, String cause) {
        assertThatThrownBy(() -> Engine.machine(3, "network.topology=ring:4", override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    /** The totals are those of each machine's sources: see its file. The Paragon adds a header's flit. */
    @ParameterizedTest
    @CsvSource({"lan, 3750, 1300020000", "paragon, 0, 100457143", "ipsc860, 0, 75000000"})
    void aMessageBetweenNeighboursTakesItsDocumentedTime(String name, long sizeBytes, long expectedPs) {
        Result result = Run.execute(
                Engine.program(rank -> {
                    if (rank.id() == 0) {
                        send(rank, 1, 0, sizeBytes);
                    } else {
                        rank.receive(0, 0, 0);
                    }
                }),
                MachineLoader.load(name, List.of(), 2),
                Engine.settings(2, 2, 4));
        assertThat(result.predictedPs()).isEqualTo(expectedPs);
    }
}
