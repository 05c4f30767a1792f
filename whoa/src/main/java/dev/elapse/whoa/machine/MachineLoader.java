package dev.elapse.whoa.machine;

import dev.elapse.core.InputException;
import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Machine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;

/** Loads and prints machines. Whatever is wrong with the input is an {@link InputException}. */
public final class MachineLoader {
    private MachineLoader() {}

    /**
     * Loads a machine for a run.
     *
     * @param nameOrFile a bundled machine's name, or else a file
     * @param overrides pairs such as {@code network.latency} and {@code 2us}; the last for a key wins
     * @param ranks the ranks that the machine must hold
     */
    public static Machine load(String nameOrFile, List<Map.Entry<String, String>> overrides, int ranks) {
        return load(nameOrFile, overrides, ranks, Interconnect.Supplied.NOTHING);
    }

    /** Loads a machine whose topology or network model a user of the library may have supplied. */
    public static Machine load(
            String nameOrFile, List<Map.Entry<String, String>> overrides, int ranks, Interconnect.Supplied supplied) {
        if (ranks < 1 || ranks > Machine.MAX_RANKS) {
            throw new InputException(
                    "A run has from 1 to " + Words.grouped(Machine.MAX_RANKS) + " ranks, not " + ranks + ".");
        }
        return Keys.machine(settings(nameOrFile, overrides), ranks, supplied);
    }

    /** Returns every key of a machine, as a file that loads back to the same machine. */
    public static String print(String nameOrFile, List<Map.Entry<String, String>> overrides) {
        return settings(nameOrFile, overrides).toToml();
    }

    /** Returns each key of a machine with its value, as a file would have it. */
    public static Map<String, String> values(String nameOrFile, List<Map.Entry<String, String>> overrides) {
        Settings settings = settings(nameOrFile, overrides);
        Map<String, String> values = new LinkedHashMap<>();
        Keys.ALL.forEach(
                key -> values.put(key.path(), settings.setting(key).value().toml()));
        return values;
    }

    /** Returns the machine that a file with these keys and no base would give. */
    public static Machine compose(List<Map.Entry<String, String>> values, int ranks) {
        return Keys.machine(overridden(Settings.DEFAULTS, values), ranks, Interconnect.Supplied.NOTHING);
    }

    /** Returns that file. Only keys with a comment are written. */
    public static String print(List<Map.Entry<String, String>> values, Map<String, String> commentsByKey) {
        List<Key<?>> keys = Keys.ALL.stream()
                .filter(key -> commentsByKey.containsKey(key.path()))
                .toList();
        return overridden(Settings.DEFAULTS, values).toToml(keys, key -> commentsByKey.getOrDefault(key.path(), ""));
    }

    /** Returns the one-line description of each bundled machine, by name. */
    public static SequencedMap<String, String> bundled() {
        return BundledMachines.DESCRIPTIONS;
    }

    /** Reads a time as machine files write it, and returns picoseconds. {@code option} names it in errors. */
    public static long parseTimePs(String option, String text) {
        return parse(ValueTypes::time, option, text);
    }

    /** As {@link #parseTimePs}, for a size in bytes, which may be unlimited. */
    public static long parseSizeBytes(String option, String text) {
        return parse(ValueTypes::sizeLimit, option, text);
    }

    private static long parse(ValueType<Long> type, String option, String text) {
        try {
            return type.parse(text.strip()).meaning();
        } catch (BadValue bad) {
            throw new Origin(option, text).error(String.valueOf(bad.getMessage()));
        }
    }

    private static Settings settings(String nameOrFile, List<Map.Entry<String, String>> overrides) {
        return overridden(BaseChain.read(nameOrFile), overrides);
    }

    private static Settings overridden(Settings base, List<Map.Entry<String, String>> overrides) {
        Settings settings = base.asBase();
        for (Map.Entry<String, String> override : overrides) {
            Origin origin = new Origin("--set", override.getKey() + "=" + override.getValue());
            Key<?> key = KeyLookup.find(override.getKey().strip(), origin);
            settings = settings.with(key, unquoted(override.getValue().strip()), origin);
        }
        return settings;
    }

    private static String unquoted(String text) {
        return text.matches("\".*\"|'.*'") ? text.substring(1, text.length() - 1) : text;
    }
}
