package dev.elapse.whoa.machine;

import dev.elapse.core.InputException;
import dev.elapse.core.machine.Machine;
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
        if (ranks < 1 || ranks > Machine.MAX_RANKS) {
            throw new InputException(
                    "A run has from 1 to " + Words.grouped(Machine.MAX_RANKS) + " ranks, not " + ranks + ".");
        }
        return Keys.machine(settings(nameOrFile, overrides), ranks);
    }

    /** Returns every key of a machine, as a file that loads back to the same machine. */
    public static String print(String nameOrFile, List<Map.Entry<String, String>> overrides) {
        return settings(nameOrFile, overrides).toToml();
    }

    /** Returns the one-line description of each bundled machine, by name. */
    public static SequencedMap<String, String> bundled() {
        return BundledMachines.DESCRIPTIONS;
    }

    /** Reads a time as machine files write it, and returns picoseconds. {@code option} names it in errors. */
    public static long parseTimePs(String option, String text) {
        try {
            return ValueTypes.time(text.strip()).meaning();
        } catch (BadValue bad) {
            throw new Origin(option, text).error(String.valueOf(bad.getMessage()));
        }
    }

    private static Settings settings(String nameOrFile, List<Map.Entry<String, String>> overrides) {
        Settings settings = BaseChain.read(nameOrFile).asBase();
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
