package dev.elapse.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.machine.TopologySpec;
import dev.elapse.core.machine.TopologySpec.Kind;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TopologyTest {
    @ParameterizedTest
    @EnumSource
    void everyFittedTopologyHoldsItsNodesAndIsAMetric(Kind kind) {
        for (int nodes = 1; nodes <= 18; nodes++) {
            Topology topology = Networks.topology(new TopologySpec(kind, List.of()), nodes);
            assertThat(topology.nodes()).isBetween((long) nodes, 2L * nodes);
            for (int a = 0; a < nodes; a++) {
                for (int b = 0; b < a; b++) {
                    assertThat(topology.hops(a, b)).isPositive().isEqualTo(topology.hops(b, a));
                    // A dragonfly's minimal route takes one global link, though two may be shorter.
                    for (int via = a + 1; via < nodes && kind != Kind.DRAGONFLY; via++) {
                        assertThat(topology.hops(a, b))
                                .isLessThanOrEqualTo(topology.hops(a, via) + topology.hops(via, b));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CROSSBAR, 16, 0, 9, 1",
        "RING, 16, 1, 9, 8",
        "RING, 16, 1, 15, 2",
        "MESH, 4x2, 0, 3, 3",
        "MESH, 4x2, 0, 4, 1",
        "MESH, 4x4x2, 0, 31, 7",
        "TORUS, 4x4x2, 0, 31, 3",
        "HYPERCUBE, 16, 5, 10, 4",
        "BUS, 16, 5, 10, 1",
        "BUTTERFLY, 4x4x2, 0, 1, 3",
        "FAT_TREE, 4x2x2, 0, 3, 1",
        "FAT_TREE, 4x2x2, 0, 7, 3",
        "FAT_TREE, 4x2x2, 0, 8, 5",
        "DRAGONFLY, 2x4x9, 0, 1, 1",
        "DRAGONFLY, 2x4x9, 0, 7, 2",
        "DRAGONFLY, 2x4x9, 0, 14, 2",
        "DRAGONFLY, 2x4x9, 2, 8, 4"
    })
    void hopsFollowTheShape(Kind kind, String shape, int from, int to, int hops) {
        List<Integer> lengths =
                Arrays.stream(shape.split("x", -1)).map(Integer::valueOf).toList();
        assertThat(Networks.topology(new TopologySpec(kind, lengths), 2).hops(from, to))
                .isEqualTo(hops);
    }
}
