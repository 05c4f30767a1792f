package dev.elapse.whoa.machine;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A value for every key. Immutable. */
final class Settings {
    static final Settings DEFAULTS = defaults();

    private static final int COMMENT_COLUMN = 32;

    private final Map<String, Setting<?>> byPath;

    /** The file of the chain, counted from 1, that set each key. The overrides count as the last file. */
    private final Map<String, Integer> layerByPath;

    private final int layer;

    private Settings(Map<String, Setting<?>> byPath, Map<String, Integer> layerByPath, int layer) {
        this.byPath = byPath;
        this.layerByPath = layerByPath;
        this.layer = layer;
    }

    private static Settings defaults() {
        Map<String, Setting<?>> byPath = new HashMap<>();
        for (Key<?> key : Keys.ALL) {
            byPath.put(key.path(), key.read(key.fallback(), new Origin("the default", key.fallback())));
        }
        return new Settings(byPath, Map.of(), 0);
    }

    Settings with(Key<?> key, String text, Origin origin) {
        Map<String, Setting<?>> changed = new HashMap<>(byPath);
        changed.put(key.path(), key.read(text, origin));
        Map<String, Integer> layers = new HashMap<>(layerByPath);
        layers.put(key.path(), layer);
        return new Settings(changed, layers, layer);
    }

    /** Returns the same settings, as the base of those that are given next. */
    Settings asBase() {
        return new Settings(byPath, layerByPath, layer + 1);
    }

    <T> T get(Key<T> key) {
        return setting(key).value().meaning();
    }

    @SuppressWarnings("unchecked") // Each setting was read by the key that it is filed under.
    <T> Setting<T> setting(Key<T> key) {
        return (Setting<T>) requireNonNull((hasLapsed(key) ? DEFAULTS.byPath : byPath).get(key.path()));
    }

    /** Whoever gives both a latency and a bandwidth describes a link of their own, and gets none of the base's detail. */
    private boolean hasLapsed(Key<?> key) {
        int setIn = layerOf(key.path());
        return layerOf(key.section() + ".latency") > setIn
                && layerOf(key.section() + ".bandwidth") > setIn
                && Keys.REFINEMENTS.stream().anyMatch(other -> other.path().equals(key.path()));
    }

    private int layerOf(String path) {
        return layerByPath.getOrDefault(path, 0);
    }

    /** Writes every key, as a machine file that needs no base. */
    String toToml() {
        return toToml(Keys.ALL, Key::help);
    }

    /** Writes some keys, each with a comment. */
    String toToml(List<Key<?>> keys, Function<Key<?>, String> comments) {
        StringBuilder toml = new StringBuilder();
        String section = "";
        for (Key<?> key : keys) {
            if (!key.section().equals(section)) {
                section = key.section();
                toml.append("\n[").append(section).append("]\n");
            }
            String[] lines = (key.name() + " = " + setting(key).value().toml()).split("\n", 2);
            toml.append(lines[0]).repeat(' ', Math.max(2, COMMENT_COLUMN - lines[0].length()));
            toml.append("# ").append(comments.apply(key)).append('\n');
            if (lines.length > 1) {
                toml.append(lines[1]).append('\n');
            }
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
