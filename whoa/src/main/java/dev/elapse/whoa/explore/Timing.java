package dev.elapse.whoa.explore;

import dev.elapse.core.time.Picos;
import dev.elapse.whoa.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A timing seed, and the machine keys that are set with it. */
public record Timing(long seed, List<Map.Entry<String, String>> settings) {
    public Timing {
        settings = List.copyOf(settings);
    }

    /** Returns the simulation under this timing. A limit on virtual time is lifted, since delays are meant to pass it. */
    Simulation applyTo(Simulation plain) {
        Simulation changed = plain.timingSeed(seed).maxTimePs(Picos.LATEST);
        for (Map.Entry<String, String> setting : settings) {
            changed = changed.set(setting.getKey(), setting.getValue());
        }
        return changed;
    }

    /** Returns each setting as {@code KEY=VALUE}, with no spaces. */
    public List<String> assignments() {
        return settings.stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue())
                .toList();
    }

    /** Returns this timing with the machine's own buffering, if it changes both that and something else. */
    Optional<Timing> simpler() {
        List<Map.Entry<String, String>> rest = new ArrayList<>(settings);
        boolean removed = rest.removeAll(List.of(Timings.NO_BUFFERS, Timings.ALL_BUFFERED));
        return removed && !rest.isEmpty() ? Optional.of(new Timing(seed, rest)) : Optional.empty();
    }

    /** Says in a few words what sets this timing apart. */
    String describe() {
        String buffering = settings.contains(Timings.NO_BUFFERS)
                ? "no message is buffered"
                : settings.contains(Timings.ALL_BUFFERED) ? "every message is buffered" : "";
        String noise =
                sets(Timings.DETOUR) ? "some ranks run late" : sets(Timings.STALL) ? "some messages come late" : "";
        String both = noise + (noise.isEmpty() || buffering.isEmpty() ? "" : " and ") + buffering;
        return both.isEmpty() ? "the timing is changed" : both;
    }

    private boolean sets(String key) {
        return settings.stream().anyMatch(setting -> setting.getKey().equals(key));
    }
}
