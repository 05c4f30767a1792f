package dev.elapse.appsim.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.appsim.instrument.Scheme;
import dev.elapse.core.machine.Metering;
import dev.elapse.core.machine.Metering.JdkCost;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What calls on the JDK add to a count: each case is a method, counted with the table and without. */
class JdkCostsTest extends Fixture {
    private static final Map<String, String[]> ENTRIES = new HashMap<>();

    private final List<String> bodies = new ArrayList<>();
    private final List<Long> expected = new ArrayList<>();

    @BeforeAll
    static void readTable() throws IOException {
        try (InputStream in = Scheme.class.getResourceAsStream("jdk-costs.txt")) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split(" ", -1))
                    .forEach(words -> ENTRIES.put(words[0], words));
        }
    }

    private static long cost(String entry, long units) {
        String[] words = ENTRIES.get(entry);
        return Long.parseLong(words[1])
                + new BigDecimal(words[2]).multiply(BigDecimal.valueOf(units)).longValue();
    }

    private void expect(long instructions, String body) {
        bodies.add(body);
        expected.add(instructions);
    }

    private void check(Metering metering) {
        StringBuilder methods = new StringBuilder();
        StringBuilder calls = new StringBuilder();
        for (int i = 0; i < bodies.size(); i++) {
            methods.append("static void m%d() throws Exception { %s }%n".formatted(i, bodies.get(i)));
            calls.append("m%d(); ".formatted(i));
        }
        Path classes = compile("""
                import java.io.*;
                import java.math.*;
                import java.util.*;
                class Main {
                    static double[] doubles = new double[1024];
                    static List<Integer> array = new ArrayList<>(Collections.nCopies(64, 1));
                    static List<Integer> linked = new LinkedList<>(array);
                    static Map<Integer, Integer> tree = new TreeMap<>(Map.of(1, 1, 2, 2, 3, 3, 4, 4));
                    static Integer one = 1;
                    static String text = "x".repeat(600);
                    static BigInteger big = BigInteger.ONE.shiftLeft(319);
                    static ObjectOutputStream out;
                    static ObjectInputStream in;
                    static StringBuilder builder = new StringBuilder(text);
                    static class Own extends ArrayList<Integer> {
                        public boolean contains(Object item) { return true; }
                        public int size() { throw new AssertionError("only the program may call this"); }
                    }
                    static List<Integer> own = new Own();
                    %s
                    public static void main(String[] args) throws Exception {
                        out = new ObjectOutputStream(OutputStream.nullOutputStream());
                        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                        try (ObjectOutputStream sharing = new ObjectOutputStream(bytes)) {
                            sharing.writeObject(new Object[] {doubles});
                            sharing.writeObject(new Object[] {doubles});
                        }
                        in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
                        %s
                    }
                }
                """.formatted(methods, calls));
        Map<String, Long> with =
                Survey.counting().of(() -> run(metering, classes)).instructions();
        Map<String, Long> without =
                Survey.counting().of(() -> run(NO_TABLE, classes)).instructions();
        for (int i = 0; i < bodies.size(); i++) {
            assertThat(with.get("Main.m" + i) - without.get("Main.m" + i))
                    .as(bodies.get(i))
                    .isEqualTo(expected.get(i));
        }
    }

    @Test
    void bundledCostsScaleWithTheirArguments() {
        expect(cost("sort.double", 1024 * 10), "Arrays.sort(doubles);");
        expect(cost("sort.double", 16 * 4), "Arrays.parallelSort(doubles, 4, 20);");
        expect(cost("array.fill", 8192), "Arrays.fill(doubles, 1);");
        expect(cost("array.move", 800), "System.arraycopy(doubles, 0, doubles, 1, 100);");
        expect(cost("array.copy", 8192), "doubles.clone();");
        expect(cost("array.new", 0), "int[] small = {1, 2};");
        expect(cost("array.new", 4000 - 1024), "int[] large = new int[1000];");
        expect(cost("array.new", 40 + 8000 - 1024), "double[][] rows = new double[10][100];");
        expect(100 * cost("math.exp", 0), "for (int i = 0; i < 100; i++) doubles[i] = Math.exp(i);");
        expect(0, "doubles[0] = Math.pow(doubles[1], 2) + Math.abs(doubles[2]);");
        expect(
                3 * cost("math.log", 0),
                "java.util.function.DoubleUnaryOperator f = Math::log;"
                        + " for (int i = 0; i < 3; i++) f.applyAsDouble(i);");
        expect(cost("random.double", 0), "Math.random();");
        expect(cost("text.concat", 512) + cost("text.int", 0), "int n = doubles.length; String s = text + n;");
        expect(cost("big.multiply", 100), "big.multiply(big);");
        expect(
                cost("serial.write", 200 + 8192) + cost("serial.write", 0),
                "out.writeObject(doubles); out.writeObject(doubles);");

        expect(cost("text.search", 0), "text.indexOf('x');");
        expect(cost("text.copy", 0), "builder.deleteCharAt(builder.length() - 1);");
        expect(cost("list.search", 0), "array.indexOf(one);");
        expect(cost("list.search", 0), "linked.remove(one);");
        expect(0, "array.get(20);");
        expect(cost("list.walk", 20), "linked.get(20);");
        expect(cost("list.search", 64), "array.contains(one);");
        expect(cost("tree.find", 3), "tree.get(one);");
        expect(0, "own.contains(one);");
        expect(cost("list.add", 0), "own.add(one);");
        expect(cost("list.search", 0), "own.indexOf(one);");
        expect(cost("list.search", 64), "array.retainAll(array);");
        expect(cost("serial.read", 2 * 200 + 4 + 8192), "in.readObject();");
        expect(cost("serial.read", 200 + 4), "in.readObject();");
        expect(0, "try { Arrays.sort(doubles, 9, 2); } catch (IllegalArgumentException e) {}");
        check(Metering.DEFAULT);
    }

    @Test
    void aMachinesOwnCostsAddToTheTableOrReplaceIt() {
        expect(7 + 2 * 1024 * 10, "Arrays.sort(doubles);");
        expect(20 + 50, "byte[] b = {1}; new java.util.zip.CRC32().update(text.getBytes(), 10, 500);");
        expect(0, "Math.exp(1);");
        List<JdkCost> own = List.of(
                new JdkCost("java.util.Arrays.sort", 7, 2000), new JdkCost("java.util.zip.CRC32.update", 20, 100));
        check(new Metering(false, List.of(), false, own));
    }

    @Test
    void aMethodWithNoRoomForItsCostsRunsWithoutThem() {
        FakeHost host = run(Metering.DEFAULT, compile("""
                class Main {
                    public static void main(String[] args) {
                        java.util.Map<String, String> map = new java.util.HashMap<>();
                        %s
                    }
                }
                """.formatted("map.put(\"k\", \"v\");".repeat(2000))));
        assertThat(host.warnings).singleElement().asString().startsWith("Main.main is too long to work out");
    }

    @Test
    void aCallFailsAsItDoesWithoutTheTable() {
        Path classes = compile("""
                import java.util.*;
                class Main {
                    static void show(Runnable call) {
                        try { call.run(); } catch (RuntimeException e) { System.out.println(e); }
                    }
                    public static void main(String[] args) {
                        List<String> none = null;
                        String nothing = null;
                        show(() -> none.contains("a"));
                        show(() -> nothing.toCharArray());
                        show(() -> Arrays.sort((int[]) null));
                        show(() -> System.arraycopy("a", 0, null, 0, -1));
                        show(() -> new ArrayList<String>().remove(-3));
                        show(() -> Optional.of(new String[1]).map(a -> Arrays.stream(a).map(String::trim).toList()));
                    }
                }
                """);
        assertThat(run(Metering.DEFAULT, classes).output())
                .hasLineCount(6)
                .isEqualTo(run(NO_TABLE, classes).output());
    }

    @Test
    void namesOnlyTheHeavilyUsedMethodsThatHaveNoEntry() {
        Path classes = compile("""
                import java.util.*;
                class Main {
                    public static void main(String[] args) throws Exception {
                        java.util.zip.CRC32 sum = new java.util.zip.CRC32();
                        for (int i = 0; i < 30_000; i++) { sum.update(i); Math.sin(i); }
                        for (int i = 0; i < 3_000; i++) sum.reset();
                        new java.util.zip.Adler32().update(new byte[1 << 20], 0, 1 << 20);
                        Thread other = new Thread(() -> new ArrayList<>(Collections.nCopies(500_000, 1)).stream());
                        other.start();
                        other.join();
                    }
                }
                """);
        assertThat(run(Metering.DEFAULT, classes).warnings)
                .filteredOn(warning -> warning.contains("no entry"))
                .map(warning -> warning.substring(0, warning.indexOf(' ')))
                .containsExactlyInAnyOrder(
                        "java.util.zip.CRC32.update", "java.util.zip.Adler32.update", "java.util.ArrayList.stream");
    }
}
