package dev.elapse.junit;

import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.elapse.junit.base.Inherited;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import mpi.MPI;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Tests as users write them, run by whatever runs this build's tests. */
class OnRanksTest extends Inherited {
    static final class Input implements Serializable {
        final int[] values = {1, 2, 3};
    }

    enum Shape {
        RING,
        TREE
    }

    private static Input input;
    private static int visits = 0;

    @TempDir
    Path folder;

    @BeforeAll
    static void prepare() {
        input = new Input();
    }

    @BeforeEach
    void second() {
        steps.add("own");
    }

    private static int rank() {
        return MPI.COMM_WORLD.Rank();
    }

    private static int sum(int mine) {
        int[] sum = new int[1];
        MPI.COMM_WORLD.Allreduce(new int[] {mine}, 0, sum, 0, 1, MPI.INT, MPI.SUM);
        return sum[0];
    }

    @MpiTest(ranks = {1, 2, 8})
    void runsOnEveryRank(TestInfo info) {
        int size = MPI.COMM_WORLD.Size();
        assertEquals(size * (size - 1) / 2, sum(rank()));
        assertTrue(info.getDisplayName().startsWith(size + " rank"), info.getDisplayName());
    }

    @MpiTest(ranks = 4)
    void givesEachRankItsOwnFields() {
        assertArrayEquals(new int[] {1, 2, 3}, input.values);
        input.values[0] = rank();
        visits++;
        steps.add("body");
        MPI.COMM_WORLD.Barrier();
        assertEquals(rank(), input.values[0]);
        assertEquals(1, visits);
        assertEquals(List.of("base", "own", "body"), steps);
    }

    @MpiTest(ranks = 3)
    void sharesTemporaryFolders(@TempDir Path other) throws IOException {
        Files.writeString(folder.resolve("rank" + rank()), "field");
        Files.writeString(other.resolve("rank" + rank()), "parameter");
        MPI.COMM_WORLD.Barrier();
        assertEquals("field", Files.readString(folder.resolve("rank" + (rank() + 1) % 3)));
        assertEquals("parameter", Files.readString(other.resolve("rank" + (rank() + 1) % 3)));
    }

    @MpiTest(set = {"cpu.instruction_time=0ns", "network.latency = 3 s"})
    void usesTheMachineThatItNames() {
        MPI.COMM_WORLD.Barrier();
        assertEquals(3, MPI.Wtime(), 1e-3);
    }

    @MpiTest
    void letsTheBodyInitialise() {
        String[] args = MPI.Init(new String[] {"a"});
        assertArrayEquals(new String[] {"a"}, args);
        assertEquals(2, sum(1));
        MPI.Finalize();
    }

    @MpiTest(ranks = 5)
    void runsAWholeProgram() {
        Ring.main(new String[0]);
        assertEquals(rank5Token(), Ring.token);
    }

    private static int rank5Token() {
        return Ring.rank == 0 ? 5 : Ring.rank;
    }

    @MpiTest
    void seedsEachRank() {
        int mine = new Random().nextInt(1 << 20);
        assertTrue(sum(mine) != 2 * mine);
        assertThrows(ArithmeticException.class, () -> Math.floorDiv(mine, 0));
    }

    @MpiTest(set = "cpu.instruction_time=1ns")
    void assertionsTakeNoTime() {
        int[] zeros = new int[1000];
        long startNs = System.nanoTime();
        assertSoftly(softly -> softly.assertThat(zeros).containsOnly(0));
        assertTrue(System.nanoTime() - startNs < 100);
    }

    @Nested
    class Inner {
        private final int rank = MPI.COMM_WORLD.Rank();
        private final String name;

        Inner(TestInfo info) {
            name = info.getTestClass().orElseThrow().getSimpleName();
        }

        @BeforeEach
        void third() {
            steps.add("inner" + sum(1));
        }

        @MpiTest(ranks = 3)
        void seesBothInstances() {
            assertEquals(List.of("base", "own", "inner3"), steps);
            assertEquals(rank(), rank);
            assertEquals("Inner", name);
            assertTrue(Files.isDirectory(folder));
        }
    }

    @Nested
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    class OneInstance {
        private int expected;

        @BeforeAll
        void prepare() {
            expected = 2;
        }

        @MpiTest
        void seesWhatBeforeAllSet() {
            assertEquals(expected, sum(1));
        }
    }

    @Nested
    @ParameterizedClass
    @EnumSource(Shape.class)
    class ForEachShape {
        @Parameter
        Shape shape;

        @MpiTest
        void getsTheClassesParameter() {
            assertEquals(Shape.valueOf(shape.name()), shape);
        }
    }
}
