package dev.elapse.appsim.instrument;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.constant.ClassDesc;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;

/**
 * The bundled cost table: {@code jdk-methods.txt} gives each method an entry and a size, and {@code jdk-costs.txt} gives
 * each entry its cost. Nearly every run reads both, so this uses no regular expression or lambda. Immutable.
 */
final class JdkRows {
    static final String ANY = "*";

    private static final Map<String, List<Row>> BY_NAME = read();

    /**
     * One method of one class.
     *
     * @param dispatched whether the row goes by the receiver's class, and not by the one that the call names
     * @param shape the parameters that it applies to, or empty for every overload
     */
    record Row(String owner, boolean dispatched, String shape, long perCall, long perThousandUnits, SizeFormula size) {
        boolean fits(String callShape) {
            if (shape.isEmpty()) {
                return true;
            }
            boolean fits = shape.length() == callShape.length();
            for (int i = 0; fits && i < shape.length(); i++) {
                fits = shape.charAt(i) == '?' || shape.charAt(i) == callShape.charAt(i);
            }
            return fits;
        }
    }

    private JdkRows() {}

    /** Returns the rows for methods of a name, in the file's order. */
    static List<Row> named(String method) {
        return BY_NAME.getOrDefault(method, List.of());
    }

    /** Writes parameters as a descriptor does, but with {@code T} for a string and {@code L} for any other class. */
    static String shapeOf(List<ClassDesc> parameters) {
        StringBuilder shape = new StringBuilder("(");
        for (ClassDesc parameter : parameters) {
            String type = parameter.descriptorString();
            int end = type.lastIndexOf('[', type.indexOf('L') < 0 ? type.length() : type.indexOf('L')) + 2;
            shape.append(type.equals("Ljava/lang/String;") ? "T" : type.substring(0, end));
        }
        return shape.append(')').toString();
    }

    private static Map<String, List<Row>> read() {
        Map<String, long[]> costs = new HashMap<>();
        costs.put("free", new long[2]);
        for (StringTokenizer words : linesOf("jdk-costs.txt")) {
            costs.put(words.nextToken(), new long[] {
                Long.parseLong(words.nextToken()),
                new BigDecimal(words.nextToken()).movePointRight(3).longValueExact()
            });
        }
        Map<String, List<Row>> byName = new HashMap<>();
        List<String> owners = new ArrayList<>();
        for (StringTokenizer words : linesOf("jdk-methods.txt")) {
            String first = words.nextToken();
            if (first.equals("class")) {
                owners.clear();
                while (words.hasMoreTokens()) {
                    owners.add(words.nextToken().replace('.', '/'));
                }
            } else {
                addRows(byName, owners, Objects.requireNonNull(costs.get(first), first), words);
            }
        }
        return byName;
    }

    private static void addRows(
            Map<String, List<Row>> byName, List<String> owners, long[] cost, StringTokenizer words) {
        String formula = words.nextToken();
        SizeFormula size = formula.equals("-") ? SizeFormula.NONE : new SizeFormula(formula);
        while (words.hasMoreTokens()) {
            String method = words.nextToken();
            int open = method.indexOf('(') < 0 ? method.length() : method.indexOf('(');
            List<Row> rows = byName.getOrDefault(method.substring(0, open), new ArrayList<>());
            byName.put(method.substring(0, open), rows);
            for (String owner : owners) {
                boolean dispatched = owner.startsWith("+");
                rows.add(new Row(
                        owner.substring(dispatched ? 1 : 0),
                        dispatched,
                        method.substring(open),
                        cost[0],
                        cost[1],
                        size));
            }
        }
    }

    private static List<StringTokenizer> linesOf(String resource) {
        List<StringTokenizer> lines = new ArrayList<>();
        try (InputStream in = Objects.requireNonNull(JdkRows.class.getResourceAsStream(resource), resource)) {
            StringTokenizer text = new StringTokenizer(new String(in.readAllBytes(), UTF_8), "\r\n");
            while (text.hasMoreTokens()) {
                String line = text.nextToken();
                if (!line.startsWith("#")) {
                    lines.add(new StringTokenizer(line));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines;
    }
}
