package dev.elapse.appsim.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Beside each line stand its instructions as {@code javap -c} lists them, times how often they run. */
class CountingTest extends Fixture {
    private static long sumOfComments(String source) {
        long sum = 0;
        for (String line : source.lines().filter(each -> each.contains("//")).toList()) {
            for (String term :
                    line.substring(line.indexOf("//") + 2).replaceAll(":.*", "").split("\\+", -1)) {
                long product = 1;
                for (String factor : term.split("x", -1)) {
                    product *= Long.parseLong(factor.strip());
                }
                sum += product;
            }
        }
        return sum;
    }

    private FakeHost assertCount(String source) {
        FakeHost host;
        try (LoadedProgram program = load(cpuOf(NO_TABLE), compile(source))) {
            host = new FakeHost().start(program).join();
        }
        assertThat(host.context.instructions()).isEqualTo(sumOfComments(source));
        return host;
    }

    @Test
    void loops() {
        assertCount("""
                class Main {
                    public static void main(String[] args) {
                        int sum = 0;                              // 2
                        for (int i = 0; i < 10; i++) {            // 2 + 3x11 + 2x10
                            for (int j = 0; j < 100000; j++) {    // 2x10 + 3x1000010 + 2x1000000
                                sum += j;                         // 4x1000000
                            }
                        }
                        long n = 3;                               // 2
                        while (n > 0) {                           // 4x4 + 1x3
                            n--;                                  // 4x3
                        }
                        do {
                            n++;                                  // 4x5
                        } while (n < 5);                          // 4x5
                    }                                             // 1
                }
                """).output();
    }

    @Test
    void switches() {
        assertCount("""
                class Main {
                    public static void main(String[] args) {
                        int sum = 0;                      // 2
                        for (int i = 0; i < 4; i++) {     // 2 + 3x5 + 2x4
                            switch (i) {                  // 2x4
                                case 0: sum++;            // 1
                                case 1: sum++; break;     // 2x2
                                case 2: sum--; break;     // 2
                                default: sum = 0;         // 2
                            }
                            switch (i * 1000) {           // 4x4
                                case 0: sum++; break;     // 2
                                case 3000: sum--;         // 1
                            }
                        }
                    }                                     // 1
                }
                """).output();
    }

    @Test
    void recursion() {
        assertCount("""
                class Main {
                    static int fib(int n) {
                        if (n < 2)                        // 3x177
                            return n;                     // 2x89
                        return fib(n - 1) + fib(n - 2);   // 10x88
                    }
                    public static void main(String[] args) {
                        fib(10);                          // 3
                    }                                     // 1
                }
                """).output();
    }

    @Test
    void lambdasButNotTheJdkThatCallsThem() {
        assertCount("""
                class Main {
                    static int twice(int n) {
                        return 2 * n;                             // 4x5
                    }
                    public static void main(String[] args) {
                        java.util.stream.IntStream.range(0, 5)    // 3
                                .map(                             // 2
                                        n -> n + 1)               // 4x5
                                .map(Main::twice)                 // 2
                                .sum();                           // 2
                        java.util.function.LongSupplier clock =
                                System::nanoTime;                 // 2
                        clock.getAsLong();                        // 3
                    }                                             // 1
                }
                """).output();
    }

    @Test
    void monitorsAndStatics() {
        assertCount("""
                class Main {
                    static int n = 5;                     // 3: with the initialiser's return
                    static synchronized void step() {
                        n++;                              // 4
                    }                                     // 1
                    public static void main(String[] args) {
                        synchronized (Main.class) {       // 4
                            step();                       // 1
                        }                                 // 3
                    }                                     // 1
                }
                """).output();
    }

    @Test
    void aBlockLeftByAnExceptionCountsInFullAndACallEndsABlock() {
        FakeHost host = assertCount("""
                class Main {
                    static int divide(int n) {
                        int q = 1 / n;                    // 4x3
                        q++;                              // 1x3: never runs, but is in the block
                        return q;                         // 2x3
                    }
                    public static void main(String[] args) {
                        for (int i = 0; i < 3; i++) {     // 2 + 3x4 + 2x3
                            try {
                                divide(0);                // 2x3: the pop is after the call
                                i--;                      // 0
                            } catch (ArithmeticException e) { // 1x3
                            }
                        }
                        for (int i = 0; ; i++) {          // 2 + 2
                            args[i] = null;               // 4: leaves main
                        }
                    }
                }
                """);
        assertThat(host.thrown).isInstanceOf(ArrayIndexOutOfBoundsException.class);
    }

    @Test
    void anExceptionOutOfRecursion() {
        assertCount("""
                class Main {
                    static int down(int n) {
                        if (n > 100)                      // 3x4
                            return 0;                     // 0
                        return down(n - 1 + 0 / n);       // 8x4: up to the call
                    }
                    public static void main(String[] args) {
                        try {
                            down(3);                      // 2
                        } catch (ArithmeticException e) { // 1
                        }
                    }                                     // 1
                }
                """).output();
    }

    @Test
    void constructorsThatLoopBeforeSuper() {
        assertCount("""
                class Main {
                    Main(int n) {
                        for (int i = 0; i < 3; i++) {     // 2 + 3x4 + 2x3
                            n++;                          // 1x3
                        }
                        super();                          // 2
                        for (int i = 0; i < 2; i++) {     // 2 + 3x3 + 2x2
                            n++;                          // 1x2
                        }
                    }                                     // 1
                    public static void main(String[] args) {
                        new Main(1);                      // 5
                    }                                     // 1
                }
                """).output();
    }

    @Test
    void theSimulatorSeesEverythingUpToTheCallThatReachesIt() {
        FakeHost host = new FakeHost();
        List<Long> seen = new ArrayList<>();
        host.onTurn = () -> seen.add(host.context.instructions());
        run(host, compile("""
                class Main {
                    static class Late {
                        static boolean ready = BARRIER;
                    }
                    static void inner() {
                        BARRIER;
                    }
                    public static void main(String[] args) {
                        for (int i = 0; i < 2; i++) {
                            inner();
                        }
                        for (int i = 0; i < 2; i++) {
                            boolean ready = Late.ready;
                        }
                        BARRIER;
                    }
                }
                """.replace("BARRIER", BARRIER)));

        long first = 2 + 3 + 1 + 5;
        long second = first + 2 + 2 + 3 + 1 + 5;
        long inInitialiser = second + 2 + 2 + 3 + 2 + 3 + 4 + 5;
        assertThat(seen).containsExactly(first, second, inInitialiser, inInitialiser + 2 + 3 + 4 + 3 + 5);
    }

    @Test
    void uncountedWorkRunsForNothing() {
        FakeHost host = assertCount("""
                import dev.elapse.appsim.runtime.RankContext;
                class Main {
                    public static void main(String[] args) {
                        RankContext.current().runUncounted(() -> {    // 3
                            long sum = 0;
                            for (int i = 0; i < 1000000; i++) {
                                sum += i;
                            }
                            System.out.println(sum);
                        });
                    }                                                 // 1
                }
                """);
        assertThat(host.output()).isEqualTo("499999500000\n");
        assertThat(host.ticks).isNotEmpty().containsOnly(3L);
    }
}
