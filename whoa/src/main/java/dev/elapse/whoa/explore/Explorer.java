package dev.elapse.whoa.explore;

import dev.elapse.whoa.Simulation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Runs a program plainly, and then under other timings until one goes wrong. Interrupting its thread ends it. */
public final class Explorer {
    private static final int PATIENCE_IN_PLAIN_RUNS = 100;
    private static final Duration LEAST_PATIENCE = Duration.ofMinutes(1);

    /** Hears of each timing before it is tried. */
    @FunctionalInterface
    public interface Listener {
        void trying(int number, int of);
    }

    private final Supplier<Simulation> plainRuns;
    private final List<Pattern> ignored;
    private final boolean limitsRealTime;

    /**
     * Prepares to explore.
     *
     * @param plainRuns gives the simulation for each run, with its input at the start
     * @param ignored output that may change
     * @param limitsRealTime whether to stop a run that takes far longer than the plain one, in place of any timeout
     */
    public Explorer(Supplier<Simulation> plainRuns, List<Pattern> ignored, boolean limitsRealTime) {
        this.plainRuns = plainRuns;
        this.ignored = List.copyOf(ignored);
        this.limitsRealTime = limitsRealTime;
    }

    /** Tries so many timings, or as many as the program calls for. Their seeds follow that of the plain run. */
    public Exploration explore(long plainSeed, OptionalInt runs, Listener listener) {
        Search search = new Search();
        if (search.findings.isEmpty()) {
            Timings timings = new Timings(search.plain, plainSeed);
            int count = runs.orElse(timings.worthTrying());
            boolean needsBuffers = false;
            for (int index = 0; index < count && !interrupted(); index++) {
                listener.trying(index + 1, count);
                Optional<Finding> found = search.attempt(timings.get(index, needsBuffers));
                // Many programs rely on buffers, and their authors still want to hear of races.
                if (index == 0 && found.isPresent() && found.get().kind() == Finding.Kind.DEADLOCK) {
                    needsBuffers = true;
                } else if (found.isPresent()) {
                    break;
                }
            }
        }
        return search.conclude();
    }

    /** Tries one timing. */
    public Exploration repeat(Timing timing) {
        Search search = new Search();
        if (search.findings.isEmpty()) {
            search.attempt(timing);
        }
        return search.conclude();
    }

    private static boolean interrupted() {
        return Thread.currentThread().isInterrupted();
    }

    /** The plain run, and what has been found since. */
    private final class Search {
        final Trial plain = Trial.of(plainRuns.get(), Clocks.TRUE);
        final List<Finding> findings = new ArrayList<>();
        private final OutputJudge outputs = new OutputJudge(this::patientRun, plain, ignored);
        private int tried;

        Search() {
            if (!plain.completed()) {
                findings.add(Finding.ended(null, plain));
            }
        }

        Optional<Finding> attempt(Timing timing) {
            // A finding should not blame the buffers for what happens with them as they are.
            Optional<Finding> found = judge(timing)
                    .map(finding -> timing.simpler()
                            .flatMap(this::judge)
                            .filter(simpler -> simpler.kind() == finding.kind())
                            .orElse(finding));
            if (interrupted()) {
                return Optional.empty();
            }
            tried++;
            found.ifPresent(findings::add);
            return found;
        }

        private Optional<Finding> judge(Timing timing) {
            Supplier<Simulation> runs = () -> timing.applyTo(patientRun());
            Trial trial = Trial.of(runs.get(), Clocks.TRUE);
            return trial.completed() ? outputs.judge(timing, trial, runs) : Optional.of(Finding.ended(timing, trial));
        }

        private Simulation patientRun() {
            double seconds = PATIENCE_IN_PLAIN_RUNS * plain.result().host().wallSeconds();
            return limitsRealTime
                    ? plainRuns.get().timeout(LEAST_PATIENCE.plusSeconds((long) seconds))
                    : plainRuns.get();
        }

        Exploration conclude() {
            return new Exploration(plain.result(), tried, plain.transcript().sawOrder(), findings, interrupted());
        }
    }
}
