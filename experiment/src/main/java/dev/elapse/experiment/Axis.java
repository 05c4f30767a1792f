package dev.elapse.experiment;

import dev.elapse.core.InputException;
import java.util.ArrayList;
import java.util.List;

/** A key of the machine, or the whole {@link #MACHINE}, and the values that it takes. */
public record Axis(String key, List<String> values) {
    public static final String MACHINE = "machine";

    private static final String EXAMPLE = "as in --vary network.latency=1us,10us.";

    public Axis {
        values = List.copyOf(values);
    }

    /** Reads {@code KEY=A,B}. A comma inside brackets, braces or quotes belongs to its value. */
    public static Axis parse(String text) {
        int equals = text.indexOf('=');
        if (equals < 0) {
            throw new InputException("--vary " + text + " has no values. Write KEY=A,B, " + EXAMPLE);
        }
        List<String> values = split(text.substring(equals + 1));
        if (values.contains("")) {
            throw new InputException("--vary " + text + " has an empty value. Write KEY=A,B, " + EXAMPLE);
        }
        return new Axis(
                text.substring(0, equals).strip(), values.stream().distinct().toList());
    }

    public boolean isOfMachines() {
        return key.equals(MACHINE);
    }

    private static List<String> split(String text) {
        List<String> values = new ArrayList<>();
        int start = 0;
        int depth = 0;
        boolean quoted = false;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next == '"') {
                quoted = !quoted;
            } else if (!quoted && (next == '[' || next == '{')) {
                depth++;
            } else if (!quoted && (next == ']' || next == '}')) {
                depth--;
            } else if (!quoted && depth == 0 && next == ',') {
                values.add(text.substring(start, at).strip());
                start = at + 1;
            }
        }
        values.add(text.substring(start).strip());
        return values;
    }
}
