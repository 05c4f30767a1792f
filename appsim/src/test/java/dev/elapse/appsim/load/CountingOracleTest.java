package dev.elapse.appsim.load;

import static java.lang.constant.ConstantDescs.CD_long;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.machine.Metering;
import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.Instruction;
import java.lang.constant.ClassDesc;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares random programs with a plain JVM that adds one to a counter before every instruction. */
class CountingOracleTest extends Fixture {
    private static final int METHODS = 60;
    private static final String COUNTER = "public class Counter { public static long count; }";

    private final Random random = new Random(1);
    private int variables;

    @Test
    void randomProgramsCountAndComputeTheSame() throws Exception {
        StringBuilder methods = new StringBuilder();
        StringBuilder calls = new StringBuilder();
        for (int i = 0; i < METHODS; i++) {
            methods.append("static int m%d(int x) { %s return x; }%n".formatted(i, statements(3)));
            calls.append("x = m%d(x); ".formatted(i));
        }
        Path classes = compile(COUNTER, """
                public class Main {
                    static int own = 3;
                    static class Other { static long value = half(10); }
                    interface Step { int of(int x); }
                    static int half(int x) { return x >> 1; }
                    static int root(int x) { return (int) Math.sqrt(x & 1023) + x; }
                    static int down(int n, int x) { return n == 0 ? x : down(n - 1, x + own) + down(n / 2, 1); }
                    static int walk(int n) { int s = 0; for (int i = 0; i < n; i++) s += walk(i) + 1; return s; }
                    static int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
                    static int pick(int n) { return n > 2 ? pick(n - 2) + 1 : n == 1 ? pick(0) : 3; }
                    static synchronized int locked(int x) { return x + own; }
                    %s
                    public static int result() { int x = 1; %s return x; }
                    public static void main(String[] args) { System.out.println(result()); }
                }
                """.formatted(methods, calls));
        FakeHost host = run(NO_TABLE, classes);

        try (URLClassLoader plain = countingEachInstruction(classes)) {
            Object result = plain.loadClass("Main").getMethod("result").invoke(null);
            long instructionsOfMain = 4;
            assertThat(host.output()).isEqualTo(result + "\n");
            assertThat(host.context.instructions())
                    .isEqualTo(plain.loadClass("Counter").getField("count").getLong(null) + instructionsOfMain);
        }
        assertThat(host.ticks).hasSizeGreaterThan(3).isSorted();
        assertAccountsAddUp(classes, host.context.instructions());
    }

    /** A method's share is the same whichever others are timed, though they pay for each other's calls. */
    private static void assertAccountsAddUp(Path classes, long total) {
        List<String> timed = List.of("Main.half", "Main.fib", "Main.down", "Main$Other.<clinit>", "Main.m3");
        long[] some = new long[1 + timed.size()];
        run(new Metering(false, timed, false, List.of()), classes).context.readAccounts(some);
        Survey.Findings all = Survey.counting().of(() -> run(NO_TABLE, classes));

        assertThat(LongStream.of(some).sum()).isEqualTo(total);
        assertThat(all.instructions().values().stream().mapToLong(n -> n).sum()).isEqualTo(total);
        for (int i = 0; i < timed.size(); i++) {
            assertThat(some[i + 1]).isPositive().isEqualTo(all.instructions().get(timed.get(i)));
        }
    }

    private String statements(int depth) {
        return statement(depth) + statement(depth);
    }

    private String statement(int depth) {
        String v = "v" + variables++;
        String form = switch (depth == 0 ? random.nextInt(12) - 2 : 4 + random.nextInt(16)) {
            case -2 -> "for (int V = 0; V < 20000; V++) x = (int) (0.3 * x + Math.pow(V, 2.0) / 7.0 - 1.5f * V + 1);";
            case -1 -> "x += fib(x & 7) + pick(x & 7);";
            case 0 -> "x = x * 31 + 7;";
            case 1 -> "own += x;";
            case 2 -> "x += (int) Other.value++;";
            case 3 -> "x += half(x) + root(x);";
            case 4 -> "x += down(x & 7, x) + walk(x & 3);";
            case 5 -> "x += locked(x) + Integer.toString(x).length();";
            case 6 -> "x = ((Step) V -> V ^ own).of(x);";
            case 7 -> "if ((x & 63) == 5) return x + 1;";
            case 8 -> "for (int V = 0; V < (x & 1) * 20000 + 3; V++) own += half(V);";
            case 9 -> "for (int V = 40000, Vb = 0; V > 0; V -= 2, Vb++) Other.value += Vb;";
            case 10 -> "if ((x & 1) == 0) { BODY } else { BODY }";
            case 11 -> "for (int V = 0; V < 3; V++) { BODY }";
            case 12 -> "for (int V = 0; V < 4; V++) { if (V == 1) continue; BODY if (x % 3 == 0) break; }";
            case 13 -> "int V = 2; do { BODY } while (--V > 0);";
            case 14 -> "int V = 0; while (V < 2) { BODY V++; }";
            case 15 -> "switch (x & 3) { case 0: BODY case 1: x++; break; default: BODY }";
            case 16 -> "try { BODY } finally { own++; }";
            case 17 -> "synchronized (Main.class) { BODY }";
            case 18 -> "try { BODY if (x % 2 == 0) throw new IllegalStateException(); } catch (Throwable V) { x++; }";
            default -> "for (int V : new int[] {1, 2}) { x += V; BODY }";
        };
        form = form.replace("V", v);
        while (form.contains("BODY")) {
            form = form.replaceFirst("BODY", statements(depth - 1));
        }
        return form + "\n";
    }

    private URLClassLoader countingEachInstruction(Path classes) throws IOException {
        Path counting = Files.createDirectory(folder.resolve("counting"));
        ClassDesc counter = ClassDesc.of("Counter");
        ClassTransform transform = ClassTransform.transformingMethodBodies((code, element) -> {
            if (element instanceof Instruction) {
                code.getstatic(counter, "count", CD_long).lconst_1().ladd().putstatic(counter, "count", CD_long);
            }
            code.with(element);
        });
        ClassFile files =
                ClassFile.of(ClassFile.ClassHierarchyResolverOption.of(ClassHierarchyResolver.defaultResolver()
                        .orElse(ClassHierarchyResolver.of(List.of(ClassDesc.of("Main$Step")), Map.of()))));
        try (Stream<Path> all = Files.list(classes)) {
            for (Path file : all.toList()) {
                Files.write(counting.resolve(file.getFileName()), files.transformClass(files.parse(file), transform));
            }
        }
        return new URLClassLoader(new URL[] {counting.toUri().toURL()}, null);
    }
}
