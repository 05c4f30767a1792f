package dev.elapse.trace;

import static dev.elapse.trace.Fixtures.US;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elapse.core.InputException;
import dev.elapse.core.Outcome;
import dev.elapse.core.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a semicolon is a line's end, and times are those of the example machine in microseconds. */
class GoalTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            early receiver | send 1000b to 1 | recv 1000b from 0 | 1 | 9
            late receiver | send 1000b to 1 | a: calc 20000; b: recv 1000b from 0; b requires a | 1 | 22.5
            rendezvous | send 10000b to 1 | b requires a; a: calc 20000; b: recv 10000b from -1 tag -1 | 35 | 42
            overlap | s: send 10000b to 1; c: calc 30000; c irequires s | recv 10000b from 0; calc 30000 | 31 | 32
            no overlap | s: send 10000b to 1; c: calc 30000; c requires s | recv 10000b from 0 | 51 | 28
            one processor | calc 1000; calc 2000 cpu 0 | // nothing | 3 | 0
            large tags | send 0b to 1 tag 4000000000; send 0b to 1 tag 4000000001 | a: recv 0b from 0 tag 4000000001; b: recv 0b from 0 tag 4000000000; b requires a | 2 | 11
            a reply cuts in | send 0b to 1; recv 0b from 1 | r: recv 0b from 0; s: send 0b to 0; s requires r; a: calc 10000; b: calc 10000; c: calc 10000; b requires a; c requires b | 30 | 33
            """)
    void graphsAreTimedLikePrograms(String name, String first, String second, double firstUs, double secondUs)
            throws IOException {
        Result result = run("num_ranks 2; rank 1 {;" + second + ";}; rank 0 {;" + first + ";}");
        assertThat(List.of(result.rank(0).finishPs(), result.rank(1).finishPs()))
                .as(name)
                .containsExactly((long) (firstUs * US), (long) (secondUs * US));
        assertThat(result.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rank 0 {; }; num_ranks 1 | line 1: expected "num_ranks"
            num_ranks 0 | line 1: the number of ranks must be a whole number from 1 to 4,194,304, not 0
            num_ranks 2; rank 2 { } | line 2: the rank must be a whole number from 0 to 1, not 2
            num_ranks 2; rank 0 { }; rank 0 { } | line 3: rank 0 has a block already
            num_ranks 2; rank 0 {; calc 1.5 } | line 3: the time in nanoseconds must be a whole number
            num_ranks 2; rank 0 {; calc 99999999999999999999 } | line 3: the time in nanoseconds must be a whole number
            num_ranks 2; rank 0 {; send 8 to 1 } | line 3: expected "b", but there is "to"
            num_ranks 2; rank 0 {; send 8b to -1 } | line 3: the destination must be a whole number from 0 to 1
            num_ranks 2; /* a; b */ rank 0 {; recv 8b to 1 } | line 4: expected "from"
            num_ranks 2; rank 0 {; a: calc 1; a: calc 2; } | line 4: the label a was given on line 3
            num_ranks 2; rank 0 {; a: calc 1; a requires b; } | line 4: no operation of this rank has the label b
            num_ranks 2; rank 0 {; a: calc 1; b: calc 1; a requires a; b requires a; } | line 3: this operation requires itself
            num_ranks 2; rank 0 {; a: calc 1; | line 4: expected a label, calc, send, recv or "}", but the file ends
            num_ranks 2; rank 0 {; rank 1 { } | line 3: the block before this one is not closed
            num_ranks 2; /* rank 0 { } | line 2: this comment is never closed
            """)
    void mistakesAreGivenTheirLines(String graph, String message) {
        assertThatThrownBy(() -> run(graph))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("design.goal, " + message);
    }

    @Test
    void manyOpenReceivesAreTakenAsTheyCome() throws IOException {
        Result result = run("num_ranks 2; rank 0 {" + "; send 0b to 1".repeat(20_000) + "}; rank 1 {"
                + "; recv 0b from 0".repeat(20_000) + "}");
        assertThat(result.predictedPs()).isEqualTo((6 + 2 * 20_000) * US);
    }

    @Test
    void aDeadlockNamesItsLine() throws IOException {
        Result result = run("num_ranks 2; rank 0 {; calc 5; recv 8b from 1 tag 3; }");
        assertThat(result.outcome()).isEqualTo(Outcome.DEADLOCK);
        assertThat(result.report()).contains("recv at design.goal:4");
    }

    @Test
    void furtherProcessorsAreWarnedOf() throws IOException {
        assertThat(run("num_ranks 1; rank 0 { calc 5 cpu 1 }").warnings())
                .singleElement()
                .asString()
                .contains("one processor");
    }

    @Test
    void aFileSavedByNotepadReadsLikeAnyOther() throws IOException {
        Path file =
                Files.writeString(folder.resolve("saved.txt"), "num_ranks 1\r\nrank 0 {\r\n\tcalc 5 // é\r\n}", UTF_16);
        assertThat(Fixtures.replay(file).predictedPs()).isEqualTo(5000);
    }

    private Result run(String graph) throws IOException {
        return Fixtures.replay(Files.writeString(folder.resolve("design.goal"), graph.replace(';', '\n')));
    }
}
