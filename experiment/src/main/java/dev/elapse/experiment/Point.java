package dev.elapse.experiment;

import dev.elapse.whoa.Simulation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One run of a sweep.
 *
 * @param settings the value of each varied key, in the order of the axes
 * @param arguments the program's, with the rank count filled in
 */
public record Point(int ranks, Map<String, String> settings, long timingSeed, List<String> arguments) {
    public Point {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        arguments = List.copyOf(arguments);
    }

    /** Returns the simulation of this point, given that of the sweep as a whole. */
    Simulation applyTo(Simulation base) {
        Simulation simulation = base.ranks(ranks).timingSeed(timingSeed).args(arguments.toArray(String[]::new));
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            simulation = setting.getKey().equals(Axis.MACHINE)
                    ? simulation.machine(setting.getValue())
                    : simulation.set(setting.getKey(), setting.getValue());
        }
        return simulation;
    }
}
