package dev.elapse.whoa.explore;

import dev.elapse.core.Result;
import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.SimulationException;
import org.jspecify.annotations.Nullable;

/**
 * One witnessed run.
 *
 * @param ending why it did not complete, if it did not
 */
record Trial(Result result, @Nullable SimulationException ending, Transcript transcript) {
    static Trial of(Simulation simulation, Clocks clocks) {
        Transcript transcript = new Transcript(clocks);
        try {
            return new Trial(transcript.watch(simulation::run), null, transcript);
        } catch (SimulationException ending) {
            return new Trial(ending.result(), ending, transcript);
        }
    }

    boolean completed() {
        return ending == null;
    }
}
