package dev.elapse.appsim.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.appsim.runtime.Stopwatch;
import dev.elapse.core.machine.Metering;
import dev.elapse.core.time.Rate;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class MetersTest extends Fixture {
    private static Metering timing(String... methods) {
        return new Metering(false, List.of(methods), false, List.of());
    }

    private static long workPs(FakeHost host) {
        return host.context.workPs(host.context.instructions(), new Rate(1, 1));
    }

    @Test
    void eachTimedMethodHasItsOwnPrice() {
        Path classes = compile("""
                class Main {
                    static int twice(int n) { return 2 * n; }                           // 4x10
                    static int twice(int n, int m) { return n + m; }                    // 4
                    static int down(int n) { return n == 0 ? 0 : down(n - 1); }         // 7x3 + 5
                    public static void main(String[] args) {
                        for (int i = 0; i < 10; i++) twice(i);                          // 2 + 3x11 + 5x10
                        twice(1, 2);                                                    // 4
                        down(3);                                                        // 3
                    }                                                                   // 1
                }
                """);
        FakeHost host = run(timing("Main.twice", "Main.down"), classes);

        assertThat(workPs(host)).isEqualTo(26_044_093);
        assertThat(host.warnings).isEmpty();
        assertThat(run(timing("Other.twice", "Main.thrice"), classes).warnings)
                .singleElement()
                .asString()
                .startsWith("None of the methods in cpu.method_times");
    }

    @Test
    void uncountedWorkCostsNothingInATimedMethodEither() {
        Path classes = compile("""
                class Main {
                    static void spin() { for (int i = 0; i < 3_000_000; i++) {} }
                    public static void main(String[] args) {
                        dev.elapse.appsim.runtime.RankContext.current().runUncounted(Main::spin);
                    }
                }
                """);
        assertThat(workPs(run(timing("Main.spin"), classes))).isEqualTo(4);
    }

    /** The program sleeps where Elapse cannot see, so the burst has a least length however busy the host is. */
    @Test
    void aMeasuredBurstTakesTheHostsTimeButNotThatOfItsCalls() {
        Path classes = compile("""
                class Main {
                    public static void main(String[] args) throws Exception {
                        new java.util.concurrent.CountDownLatch(1).await(20, java.util.concurrent.TimeUnit.MILLISECONDS);
                        %s;
                    }
                }
                """.formatted(BARRIER));
        FakeHost host = new FakeHost();
        long[] seenPs = new long[1];
        host.onTurn = () -> {
            seenPs[0] = workPs(host);
            assertThat(Stopwatch.pause()).as("running in a call").isFalse();
        };
        try (LoadedProgram program = load(cpuOf(new Metering(true, List.of(), true, List.of())), classes)) {
            host.start(program).output();
        }
        assertThat(seenPs[0]).isGreaterThanOrEqualTo(20_000_000_000L);
        assertThat(host.warnings).singleElement().asString().contains("will not repeat");
    }

    @Test
    void warnsOfAHotMethodThatOnlyCountingMakesTooLongToCompile() {
        String branches = "if (x == 7) x++; ".repeat(700);
        FakeHost host = run(NO_TABLE, compile("""
                class Main {
                    static int hot(int x) { %1$s return x; }
                    static int cold(int x) { %1$s return x; }
                    static int huge(int x) { %1$s %1$s return x; }
                    public static void main(String[] args) {
                        cold(1);
                        for (int i = 0; i < 2000; i++) { hot(i); huge(i); }
                    }
                }
                """.formatted(branches)));
        assertThat(host.warnings)
                .singleElement()
                .asString()
                .startsWith("Counting makes Main.hot longer than the 8,000");
    }
}
