package dev.elapse.whoa.machine;

import dev.elapse.core.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** The TOML of one machine file, without its base. */
final class MachineFile {
    private static final int TRIAL_LINES = 200;
    private static final Pattern UNQUOTED = Pattern.compile("([\\w.]+) *[=:] *([^\"'#\\[{\\s][^\"#]*)(#.*)?");

    private final String label;
    private final List<String> lines;
    private final TomlParseResult toml;

    /** Parses a file. {@code label} names it in errors. */
    MachineFile(String label, byte[] bytes) {
        this.label = label;
        // Text pasted from a web page brings spaces that TOML does not know.
        String text = SavedText.decode(bytes).text().replaceAll("[\\h&&[^ \\t]]", " ");
        if (text.indexOf('\0') >= 0) {
            throw new InputException(
                    label + " is not a text file. A machine file is TOML, as `elapse machine cluster` prints it.");
        }
        this.lines = text.lines().toList();
        this.toml = parse(text, lines);
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().getFirst();
            Origin origin = origin(error.position());
            throw origin.error(syntaxFix(origin.written(), error));
        }
    }

    /** The parser takes seconds to recover from an error on every line, so a long file is first tried by its start. */
    private static TomlParseResult parse(String text, List<String> lines) {
        if (lines.size() > TRIAL_LINES) {
            String start = String.join("\n", lines.subList(0, TRIAL_LINES));
            TomlParseResult trial = Toml.parse(start);
            boolean mayCutAString = start.contains("\"\"\"") || start.contains("'''");
            if (!mayCutAString && trial.errors().size() > TRIAL_LINES / 2) {
                return trial;
            }
        }
        return Toml.parse(text);
    }

    /** Returns the machine that this one starts from, as it is written. */
    Optional<Setting<String>> base() {
        List<String> path = List.of(KeyLookup.BASE);
        if (!toml.contains(path)) {
            return Optional.empty();
        }
        Origin origin = origin(toml.inputPositionOf(path));
        if (!(toml.get(path) instanceof String base)) {
            throw origin.error("base names one machine or file, in quotes, as in base = \"cluster\"");
        }
        return Optional.of(new Setting<>(ValueTypes.text(base.strip()), origin));
    }

    /** Returns the settings with this file's in place. {@code name} is the machine's unless the file gives one. */
    Settings applyTo(Settings base, String name) {
        return apply(toml, List.of(), base.asBase().with(Keys.NAME, name, new Origin(label, name)));
    }

    private Settings apply(TomlTable table, List<String> section, Settings before) {
        Settings settings = before;
        for (String name : table.keySet()) {
            List<String> parts = new ArrayList<>(section);
            parts.add(name);
            String path = String.join(".", parts);
            Origin origin = origin(table.inputPositionOf(List.of(name)));
            Object value = table.get(List.of(name));
            if (section.isEmpty() && value instanceof TomlTable inner) {
                KeyLookup.checkSection(name, origin);
                settings = apply(inner, parts, settings);
            } else if (value instanceof TomlArray && KeyLookup.takesList(path)) {
                settings = settings.with(KeyLookup.find(path, origin), Entries.flatten(value), origin);
            } else if (origin.written().startsWith("[[")) {
                throw origin.error("a section takes single brackets; write [" + Words.shown(path) + "]");
            } else if (!path.equals(KeyLookup.BASE)) {
                settings = settings.with(KeyLookup.find(path, origin), text(value, path, origin), origin);
            }
        }
        return settings;
    }

    private static String text(@Nullable Object value, String path, Origin origin) {
        return switch (value) {
            case String text -> text;
            case Long number -> number.toString();
            case Double number ->
                Double.isFinite(number) ? BigDecimal.valueOf(number).toString() : number.toString();
            case null, default -> throw origin.error(path + " takes one number or one quoted value");
        };
    }

    private static String syntaxFix(String line, TomlParseError error) {
        String problem = Words.shown(String.valueOf(error.getMessage()));
        if (problem.contains("previously defined")) {
            return problem + ". Keep one of the two";
        }
        if (line.matches("[^#]*[\u2018\u2019\u201C\u201D\u201E].*")) {
            return "these quotes are curly; write straight ones (\")";
        }
        Matcher unquoted = UNQUOTED.matcher(line);
        if (unquoted.matches()) {
            String value = Words.shown(unquoted.group(2).strip());
            return "this is not valid TOML; write " + Words.shown(unquoted.group(1)) + " = "
                    + (value.matches("[1-9]\\d{0,17}") ? value : "\"" + value + "\"");
        }
        if (line.indexOf('\\') >= 0) {
            return "this is not valid TOML: " + problem + ". In a path, write / for \\";
        }
        return "this is not valid TOML: " + problem + ". A line is [section], key = \"value\" or # comment";
    }

    private Origin origin(@Nullable TomlPosition position) {
        int line = Math.clamp(position == null ? 1 : position.line(), 1, lines.size());
        return new Origin(label + ":" + line, lines.get(line - 1).strip());
    }
}
