package dev.elapse.whoa.machine;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;

/** A value for every key. Immutable. */
final class Settings {
    static final Settings DEFAULTS = defaults();

    private static final int COMMENT_COLUMN = 32;

    private final Map<String, Setting<?>> byPath;

    private Settings(Map<String, Setting<?>> byPath) {
        this.byPath = byPath;
    }

    private static Settings defaults() {
        Map<String, Setting<?>> byPath = new HashMap<>();
        for (Key<?> key : Keys.ALL) {
            byPath.put(key.path(), key.read(key.fallback(), new Origin("the default", key.fallback())));
        }
        return new Settings(byPath);
    }

    Settings with(Key<?> key, String text, Origin origin) {
        Map<String, Setting<?>> changed = new HashMap<>(byPath);
        changed.put(key.path(), key.read(text, origin));
        return new Settings(changed);
    }

    <T> T get(Key<T> key) {
        return setting(key).value().meaning();
    }

    @SuppressWarnings("unchecked") // Each setting was read by the key that it is filed under.
    <T> Setting<T> setting(Key<T> key) {
        return (Setting<T>) requireNonNull(byPath.get(key.path()));
    }

    /** Writes every key, as a machine file that needs no base. */
    String toToml() {
        StringBuilder toml = new StringBuilder();
        String section = "";
        for (Key<?> key : Keys.ALL) {
            if (!key.section().equals(section)) {
                section = key.section();
                toml.append("\n[").append(section).append("]\n");
            }
            String line = key.name() + " = " + setting(key).value().toml();
            toml.append(line).repeat(' ', Math.max(2, COMMENT_COLUMN - line.length()));
            toml.append("# ").append(key.help()).append('\n');
        }
        return toml.toString();
    }

    interface Work<T> {
        T get() throws BadValue;
    }

    interface Check {
        void run() throws BadValue;
    }

    /** Works something out from several keys. If it finds a bad value, the error points at where one key was set. */
    <T> T blaming(Key<?> key, Work<T> work) {
        try {
            return work.get();
        } catch (BadValue bad) {
            throw key.error(setting(key).origin(), bad);
        }
    }

    /** As {@link #blaming}, for a check. */
    void check(Key<?> key, Check check) {
        blaming(key, () -> {
            check.run();
            return key;
        });
    }
}
