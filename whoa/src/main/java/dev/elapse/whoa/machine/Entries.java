package dev.elapse.whoa.machine;

import dev.elapse.core.machine.Machine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * Values that are lists. A TOML array is flattened to the text that {@code --set} takes, so both have one reader:
 * {@code 0, 1, 0}, or with fields {@code nodes=0-3 speed=2; nodes=7 speed=0.5}.
 */
final class Entries {
    private static final Pattern FIELD_NAME = Pattern.compile("([\\w-]{1,40}) ?=");

    /** The type of a key that may be given an array. */
    interface ListType<T> extends ValueType<T> {}

    private Entries() {}

    static String flatten(@Nullable Object value) {
        List<String> parts = new ArrayList<>();
        if (value instanceof TomlArray array) {
            boolean ofTables = !array.isEmpty() && array.get(0) instanceof TomlTable;
            array.toList().forEach(item -> parts.add(flatten(item)));
            return String.join(ofTables ? "; " : ", ", parts);
        }
        if (value instanceof TomlTable table) {
            table.entrySet().forEach(field -> parts.add(field.getKey() + "=" + flatten(field.getValue())));
            return String.join(" ", parts);
        }
        return String.valueOf(value);
    }

    /** Splits a list of plain values. */
    static List<String> words(String text) {
        return Pattern.compile("[\\[\\],; ]+")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Splits a list of entries with fields, of which only {@code names} are allowed and {@code nodes} is needed. */
    static List<Map<String, String>> withFields(String text, List<String> names, String example) throws BadValue {
        return withFields(text, names, "nodes", 2, example);
    }

    /** Splits a list of entries that each have at least so many of the fields {@code names}, one being {@code needed}. */
    static List<Map<String, String>> withFields(
            String text, List<String> names, String needed, int leastFields, String example) throws BadValue {
        List<Map<String, String>> entries = new ArrayList<>();
        for (String entry : text.split(";", -1)) {
            Map<String, String> fields = new LinkedHashMap<>();
            String[] values = FIELD_NAME.split(entry, -1);
            Matcher name = FIELD_NAME.matcher(entry);
            for (int i = 1; name.find(); i++) {
                if (!names.contains(name.group(1))) {
                    throw new BadValue("an entry has no field " + Words.shown(name.group(1)) + ". "
                            + Words.didYouMean(name.group(1), names) + "Use " + Words.oneOf(names));
                }
                fields.put(name.group(1), values[i].replaceAll("^[ \"']+|[ ,\"'}\\]]+$", ""));
            }
            if (!entry.isBlank()) {
                if (!fields.containsKey(needed) || fields.size() < leastFields) {
                    throw new BadValue("entry " + (entries.size() + 1) + " is incomplete; write one as " + example);
                }
                entries.add(fields);
            }
        }
        return entries;
    }

    /** Reads a node's number. */
    static int node(String text) throws BadValue {
        if (!text.matches("\\d{1,7}") || Integer.parseInt(text) >= Machine.MAX_RANKS) {
            throw new BadValue(Words.shown(text) + " is not a node; nodes are numbered from 0 to 4,194,303");
        }
        return Integer.parseInt(text);
    }
}
