package dev.elapse.cli;

import static dev.elapse.cli.Finished.elapse;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.cli.program.Installation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExploreIT {
    @TempDir
    static Path folder;

    /** Its name needs quoting in a shell. */
    static Path classes;

    @BeforeAll
    static void compile() throws IOException {
        classes = folder.resolve("it's $HOME *");
        for (String program : List.of("mpj Planted", "ompi OmpiRace", "nx NxRace", "pvm PvmRace")) {
            String[] words = program.split(" ", -1);
            Path source = folder.resolve(words[1] + ".java");
            try (InputStream in = ExploreIT.class.getResourceAsStream("explore/" + source.getFileName())) {
                Files.copy(in, source);
            }
            String api = elapse("classpath", "--api", words[0]).out().strip();
            assertThat(ToolProvider.getSystemJavaCompiler()
                            .run(null, null, null, "-cp", api, "-d", classes.toString(), source.toString()))
                    .isZero();
        }
    }

    private static Finished explore(int ranks, String rest) {
        return elapse(Stream.concat(Stream.of("explore", "-cp", classes, "-np", ranks), Stream.of(rest.split(" ", -1)))
                .toArray());
    }

    private static String command(Finished explored) {
        return explored.out()
                .lines()
                .filter(line -> line.startsWith("  elapse run "))
                .findFirst()
                .orElseThrow();
    }

    /** Runs the printed command in this JVM, as Bash splits it. */
    private static Finished repeat(Finished explored) throws IOException, InterruptedException {
        String words = Finished.shell(folder, "elapse() { printf '%s\\n' \"$@\"; };" + command(explored))
                .out();
        return elapse(words.lines().toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "3, Planted far-ahead, difference 1.0",
        "3, Planted one-round, 2.0",
        "4, Planted sum, sum 0.6",
        "3, Planted beside-the-time, 2.000000 in",
        "3, Planted wait-any, 1",
        "3, Planted wait-any-send, 1",
        "3, Planted held-back, 1.0",
        "3, OmpiRace, 2",
        "3, NxRace, 2",
        "3, PvmRace, 2"
    })
    void findsAChangedResultAndPassesItsTwin(int ranks, String program, String changed) throws Exception {
        Finished found = explore(ranks, program).assertCode(ExitCode.FAILED);
        assertThat(found.out())
                .startsWith("The program prints something else when")
                .contains("  now:   " + changed);
        String line = repeat(found).assertCode(0).out().lines().findFirst().orElseThrow();
        assertThat(found.out()).contains("  now:   " + line + "\n");
        explore(ranks, "--runs 12 " + program + " mended").assertCode(0);
    }

    @ParameterizedTest
    @CsvSource({
        "40, behind-a-chain, 1, fails when some messages come late, overtaken",
        "2, probe-once, 1, fails when some messages come late, status 9",
        "3, stolen, 3, deadlocks when some messages come late, from rank 2",
        "2, swap, 3, deadlocks when no message is buffered, use a sendrecv",
        "2, empty-swap, 3, deadlocks when no message is buffered, use a sendrecv"
    })
    void findsAFailureOrDeadlockAndPassesItsTwin(int ranks, String fault, int code, String headline, String words)
            throws Exception {
        elapse("run", "-np", ranks, "-cp", classes, "Planted", fault).assertCode(0);
        Finished found = explore(ranks, "Planted " + fault).assertCode(ExitCode.FAILED);
        assertThat(found.out()).startsWith("The program " + headline + ".\n\n").contains(words);
        String report = found.out().split("\n\n", 2)[1].split("\nTo repeat it", 2)[0];
        assertThat(repeat(found).assertCode(code).err()).contains(report.strip());
        explore(ranks, "--runs 12 Planted " + fault + " mended").assertCode(0);
    }

    @Test
    void theCommandKeepsTheOptionsAndRunsInAShell() throws Exception {
        String options =
                "--seed 7 --machine paragon --set network.latency=9us --max-time 61s --workers 1 --plain-args=false";
        Finished found = explore(3, options + " Planted far-ahead a;b  $c").assertCode(ExitCode.FAILED);
        assertThat(command(found))
                .contains(" --seed 7 --machine paragon --set network.latency=9us ", " --timing-seed ")
                .endsWith(" Planted far-ahead 'a;b' '' '$c'");
        Finished again = Finished.shell(folder, "PATH=$1:$PATH;" + command(found), Unpacked.LAUNCHER.getParent());
        assertThat(again.assertCode(0).out()).isEqualTo("difference 1.0\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"clocks", "deadline"})
    void clocksAndInterleavingAreNoChanges(String program) {
        explore(4, "--runs 12 Planted " + program).assertCode(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sor 16",
                "lu 32 --block 4 --times",
                "qr 16 --block 4 --times",
                "pingpong 16 --rounds 2",
                "cg 100",
                "is 256 --rounds 1",
                "adi 6 --steps 2",
                "bps 8",
                "apucs 16 --time 200",
                "pgl 20 --frames 1",
                "matmul 12",
                "--ignore \\d+.nodes knapsack 30"
            })
    void passesTheBundledWorkloads(String workload) {
        assertThat(explore(4, "--runs 3 " + workload).assertCode(0).out()).startsWith("Nothing found in 3 other");
    }

    @Test
    void aProgramThatCannotSeeTheOrderTakesOneTiming() {
        assertThat(explore(3, "Planted far-ahead mended").assertCode(0).out())
                .contains("in 1 other timing:", "the order of messages cannot matter");
    }

    @Test
    void saysWhenTheTimingIsNotToBlame() {
        assertThat(explore(2, "Planted quits").assertCode(ExitCode.FAILED).out())
                .startsWith("The program fails in the plain run.");
        assertThat(explore(1, "Planted appends " + folder.resolve("log"))
                        .assertCode(ExitCode.FAILED)
                        .out())
                .contains("even under the same timing");
        assertThat(explore(3, "--max-time 1s Planted far-ahead")
                        .assertCode(ExitCode.LIMIT)
                        .out())
                .contains("reaches a limit in the plain run", "--max-time 1s");
    }

    @Test
    void everyRunGetsTheWholeInput() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PrintStream printed = new PrintStream(out, true, UTF_8);
        InputStream input = new ByteArrayInputStream("abcdef".repeat(5000).getBytes(UTF_8));
        Environment environment = new Environment(
                new Installation(Unpacked.HOME.resolve("lib")), input, printed, printed, false, new StopSignal());
        String[] words = {"explore", "-np", "2", "--runs", "2", "-cp", classes.toString(), "Planted", "input"};
        assertThat(ElapseCommand.execute(environment, words))
                .as(out.toString(UTF_8))
                .isZero();
    }

    @Test
    void refusesBadInput() {
        elapse("explore", "sor").assertRefused("-np 4");
        explore(2, "--runs 0 sor").assertRefused("--runs takes a whole number from 1");
        explore(2, "--ignore ( sor").assertRefused("--ignore ( is not a regular expression");
        explore(2, "--set noise.stal=1ms sor").assertRefused("Did you mean noise.stall?");
    }
}
