package dev.elapse.calibrate.network.fit;

import dev.elapse.calibrate.network.replay.Replay;
import dev.elapse.core.machine.Machine;
import dev.elapse.whoa.machine.MachineLoader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A machine file in the making: each key's text, and where its value comes from. What the user gives stays. */
public final class Draft implements Replay.Machines {
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, String> origins = new LinkedHashMap<>();
    private final Set<String> given = new HashSet<>();

    public void give(String key, String value) {
        put(key, value, "given");
        given.add(key);
    }

    boolean isGiven(String key) {
        return given.contains(key);
    }

    void fit(String key, String value, String source) {
        if (!isGiven(key)) {
            put(key, value, "fitted: " + source);
        }
    }

    void assume(String key, String value, String reason) {
        if (!isGiven(key)) {
            put(key, value, reason.isEmpty() ? "assumed" : "assumed: " + reason);
        }
    }

    /** Returns the machine so far, with its numbers rounded as they will be written. */
    public Machine machine() {
        return load(List.of(), 1);
    }

    @Override
    public Machine load(List<Map.Entry<String, String>> overrides, int ranks) {
        List<Map.Entry<String, String>> all = new ArrayList<>(values.entrySet());
        all.addAll(overrides);
        return MachineLoader.compose(all, ranks);
    }

    /** Returns the machine so far with another value for one key. */
    Replay.Machines with(String key, String value) {
        return (overrides, ranks) -> {
            List<Map.Entry<String, String>> all = new ArrayList<>(overrides);
            all.add(Map.entry(key, value));
            return load(all, ranks);
        };
    }

    public String toToml() {
        return MachineLoader.print(List.copyOf(values.entrySet()), origins);
    }

    private void put(String key, String value, String origin) {
        values.put(key, value);
        origins.put(key, origin);
    }
}
