package dev.elapse.cli.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Builds the {@code elapse run} command that repeats one of many runs. */
public final class RunLine {
    private final List<String> words = new ArrayList<>(List.of("elapse", "run"));

    /** Adds the options that a command was given, but for those whose first name is among {@code leftOut}. */
    public RunLine given(ParseResult parsed, Set<String> leftOut) {
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            String name = option.names()[0];
            if (leftOut.contains(name)) {
                continue;
            }
            if (option.arity().max() == 0) {
                words.add(name + (Boolean.FALSE.equals(option.getValue()) ? "=false" : ""));
            } else {
                option.originalStringValues().forEach(value -> option(name, value));
            }
        }
        return this;
    }

    public RunLine option(String name, Object value) {
        words.add(name);
        words.add(value.toString());
        return this;
    }

    /** Returns the whole command, quoted for a POSIX shell. */
    public String running(String program, List<String> arguments) {
        List<String> all = new ArrayList<>(words);
        all.add(program);
        all.addAll(arguments);
        return all.stream().map(RunLine::quoted).collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        return word.matches("[\\w@%+:,./-][\\w@%+=:,./-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
