package dev.elapse.whoa.explore;

import dev.elapse.core.time.Picos;
import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.explore.Output.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells a changed result from a changed clock reading. No look at the text could, so it runs the timing again with clocks
 * that do not show it: a line that is then as in the plain run only reported the time.
 *
 * <p>Stopped clocks hide every figure that is derived from them, but a program may wait for one to advance, or divide by
 * no time. So what they do not clear is tried once more, with the very readings of the plain run.
 */
final class OutputJudge {
    private static final long SPARE_PS = 1_000_000_000;

    private final Supplier<Simulation> plainRuns;
    private final List<Pattern> ignored;
    private final Trial plain;
    private final Output usual;

    // Each of these takes a run, so it is found when first needed.
    private boolean triedStoppedClocks;
    private @Nullable Output usualWithStoppedClocks;
    private Clocks.@Nullable Kept usualReadings;

    OutputJudge(Supplier<Simulation> plainRuns, Trial plain, List<Pattern> ignored) {
        this.plainRuns = plainRuns;
        this.ignored = ignored;
        this.plain = plain;
        this.usual = outputOf(plain);
    }

    /** Judges a completed run under a timing. {@code runs} gives that run again. */
    Optional<Finding> judge(Timing timing, Trial trial, Supplier<Simulation> runs) {
        Output printed = outputOf(trial);
        List<Place> changed = new ArrayList<>(usual.differences(printed));
        boolean readClocks = trial.transcript().readClocks();
        if (!changed.isEmpty() && readClocks) {
            clearByStoppedClocks(changed, trial, runs);
        }
        if (changed.isEmpty()) {
            return Optional.empty();
        }
        if (usualReadings == null) {
            usualReadings = new Clocks.Kept();
            Trial again = Trial.of(plainRuns.get(), usualReadings);
            if (!again.completed()) {
                return Optional.of(Finding.ended(null, again));
            }
            Output repeated = outputOf(again);
            List<Place> unsteady = usual.differences(repeated);
            if (!unsteady.isEmpty()) {
                return Optional.of(Finding.unrepeatable(again, Change.describe(unsteady.getFirst(), usual, repeated)));
            }
        }
        Output rerun = readClocks ? rerun(runs.get(), usualReadings.again()) : null;
        if (rerun != null) {
            changed.removeIf(place -> !usual.differsAt(place, rerun));
        }
        return changed.stream()
                .findFirst()
                .map(place -> Finding.changed(timing, trial, Change.describe(place, usual, printed)));
    }

    private void clearByStoppedClocks(List<Place> changed, Trial trial, Supplier<Simulation> runs) {
        if (!triedStoppedClocks) {
            triedStoppedClocks = true;
            usualWithStoppedClocks = withStoppedClocks(plainRuns, plain);
        }
        Output still = usualWithStoppedClocks;
        Output rerun = still == null ? null : withStoppedClocks(runs, trial);
        if (still != null && rerun != null) {
            // Where stopped clocks change which lines are printed, they may have hidden a result too.
            changed.removeIf(place -> !still.differsAt(place, rerun)
                    && still.linesOf(place.channel()).size()
                            == usual.linesOf(place.channel()).size());
        }
    }

    /** Gives up on a run that takes far longer than it did, since it may be waiting for its clock. */
    private @Nullable Output withStoppedClocks(Supplier<Simulation> runs, Trial before) {
        long limitPs = Picos.add(Picos.times(4, before.result().predictedPs()), SPARE_PS);
        return rerun(runs.get().maxTimePs(Math.min(limitPs, Picos.LATEST)), Clocks.STOPPED);
    }

    /** Returns the output of a run with other clocks, or null if it does not complete. */
    private @Nullable Output rerun(Simulation simulation, Clocks clocks) {
        Trial trial = Trial.of(simulation, clocks);
        return trial.completed() ? outputOf(trial) : null;
    }

    private Output outputOf(Trial trial) {
        return trial.transcript().output(ignored);
    }
}
