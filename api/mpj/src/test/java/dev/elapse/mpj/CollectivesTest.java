package dev.elapse.mpj;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.Result;
import dev.elapse.core.machine.Collectives.Algorithm;
import dev.elapse.core.machine.Collectives.Operation;
import dev.elapse.whoa.Simulation;
import fixtures.Cells;
import fixtures.Definitions;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every algorithm against the plain definitions in {@link Definitions}, which fail the run where they differ. */
class CollectivesTest {
    private static final int MOST_RANKS = 33;

    static IntStream positions() {
        return IntStream.range(
                0,
                Stream.of(Operation.values())
                        .mapToInt(operation -> operation.algorithms().size())
                        .max()
                        .orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("positions")
    void everyRankCountAndEveryRoot(int position) {
        for (boolean commutes : new boolean[] {true, false}) {
            // The node-aware forms are at the last two positions, and need ranks that share nodes.
            check(
                    using(position, MOST_RANKS, position >= 4 ? 4 : 1),
                    Cells.Form.ARRAY,
                    2,
                    1,
                    commutes,
                    true,
                    1,
                    0,
                    1,
                    commutes ? -1 : 5);
        }
    }

    @Property(tries = 120, seed = "33", shrinking = ShrinkingMode.OFF)
    void anyBufferOffsetCountAndPlacement(
            @ForAll @IntRange(min = 1, max = MOST_RANKS) int size,
            @ForAll @IntRange(max = 5) int position,
            @ForAll Cells.Form form,
            @ForAll @IntRange(max = 4) int count,
            @ForAll @IntRange(max = 3) int offset,
            @ForAll boolean commutes,
            @ForAll boolean blocking,
            @ForAll boolean eager,
            @ForAll @IntRange(min = 1, max = 5) int ranksPerNode,
            @ForAll @IntRange(max = 2) int first,
            @ForAll @IntRange(min = 1, max = 2) int stride,
            @ForAll @IntRange(max = MOST_RANKS) int root) {
        Simulation simulation = using(position, first + (size - 1) * stride + 1, ranksPerNode)
                .set("messaging.eager_limit", eager ? "64 KiB" : "0 B");
        check(simulation, form, count, offset, commutes, blocking, size, first, stride, root);
    }

    @ParameterizedTest
    @CsvSource({"8, 1, 9000", "9, 1, 9000", "18, 2, 1600", "37, 1, 40"})
    void theAlgorithmsChosenForLargerMessages(int size, int ranksPerNode, int count) {
        check(using(0, size, ranksPerNode), Cells.Form.ARRAY, count, 0, true, true, size, 0, 1, 3);
    }

    @Property(tries = 40, seed = "7", shrinking = ShrinkingMode.OFF)
    void treesOfAnyRadixWithinNodes(
            @ForAll @IntRange(min = 1, max = MOST_RANKS) int size,
            @ForAll @IntRange(min = 2, max = 5) int radix,
            @ForAll @IntRange(min = 1, max = 40) int ranksPerNode,
            @ForAll Cells.Form form,
            @ForAll boolean commutes,
            @ForAll boolean blocking,
            @ForAll @IntRange(max = 2) int first,
            @ForAll @IntRange(max = MOST_RANKS) int root) {
        Simulation simulation = using(0, first + size, ranksPerNode);
        for (Operation operation : Operation.values()) {
            if (operation.algorithms().contains(Algorithm.NODE_AWARE)) {
                simulation = simulation.set(
                        "collectives." + operation.key(), "algorithm=node-aware overhead=1us radix=" + radix);
            }
        }
        check(simulation, form, 2, 1, commutes, blocking, size, first, 1, root);
    }

    /** Gives each operation the algorithm at a position in its list, which wraps round. */
    private static Simulation using(int position, int ranks, int ranksPerNode) {
        Simulation simulation = Simulation.of(Definitions.class).ranks(ranks).set("node.ranks", "" + ranksPerNode);
        for (Operation operation : Operation.values()) {
            List<Algorithm> algorithms = operation.algorithms();
            simulation = simulation.set(
                    "collectives." + operation.key(),
                    algorithms.get(position % algorithms.size()).label());
        }
        return simulation.timeout(Duration.ofMinutes(2));
    }

    private static void check(Simulation simulation, Object... arguments) {
        Result result = simulation
                .set("cpu.jdk_table", "none")
                .args(Stream.of(arguments).map(String::valueOf).toArray(String[]::new))
                .run();
        assertThat(result.warnings()).isEmpty();
    }
}
