package dev.elapse.calibrate.cpu;

import dev.elapse.appsim.load.Survey;
import dev.elapse.core.InputException;
import dev.elapse.core.Result;
import dev.elapse.core.time.Picos;
import dev.elapse.whoa.Simulation;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs one case of a program over and over: to count it, to warm the JIT, to time it, to sample it and to try the fit. */
public final class CpuCalibration {
    private static final int LEAST_RUNS = 3;

    /** The JIT is at work while a run beats all before it by more than this. */
    private static final double STILL_WARMING = 0.03;

    private static final int MOST_WARM_UP_SPELLS = 4;

    /** The fit is tried as it is, and so much slower. */
    private static final double TRIAL_FACTOR = 1.25;

    private static final double MOST_FACTOR = 2;

    /** Counts that differ by less than this are the same work. */
    private static final double SAME_WORK = 0.05;

    private static final double MOST_STEADY_SPREAD = 0.25;
    private static final long LEAST_USEFUL_NS = 10_000_000;

    /** One timed run: the host's time in all ranks' bursts, and the run's time with those bursts as they were. */
    private record Timed(long burstsNs, long predictedNs) {}

    private final Simulation simulation;
    private final ReplayedInput input;
    private final long spellNs;
    private final Consumer<String> warnings;
    private final Survey timing = Survey.timing();

    /**
     * Prepares a calibration. Only the first run prints to the simulation's streams.
     *
     * @param spell the least real time for each of warming up, timing and sampling
     */
    public CpuCalibration(Simulation simulation, InputStream input, Duration spell, Consumer<String> warnings) {
        this.simulation = simulation.set("cpu.model", "counted");
        this.input = new ReplayedInput(input);
        spellNs = spell.toNanos();
        this.warnings = warnings;
    }

    /**
     * Runs the program, and fits its instruction times.
     *
     * @throws dev.elapse.whoa.SimulationException if a run does not complete
     */
    public CpuFit run() {
        Map<String, Long> instructions = count();
        long coldNs = warmUp();
        List<Timed> runs = new ArrayList<>();
        repeat(LEAST_RUNS, () -> runs.add(time()));
        Map<String, Long> samples = Sampler.during(
                () -> repeat(1, this::time), new Attribution(instructions.keySet(), timing::isApi), warnings);
        CpuFit fit = new CpuFit(
                instructions,
                samples,
                new Timings(coldNs, runs.stream().map(Timed::burstsNs).toList()));
        if (timing.reloaded()) {
            warnings.accept("The program's classes could not be kept from run to run, so the times include the JIT's"
                    + " warm-up. Calibrate with a case of some seconds.");
        }
        if (fit.timings().meanNs() < LEAST_USEFUL_NS) {
            warnings.accept("The case computes for only "
                    + Picos.format(1000 * fit.timings().meanNs())
                    + ", so what the program does once outweighs its loops. Calibrate with a larger one.");
        }
        if (fit.timings().spread() > MOST_STEADY_SPREAD) {
            warnings.accept(
                    "Runs of the same case differ widely, so the fit is rough. Keep the host idle, or --spend more.");
        }
        List<Long> wholeNs = runs.stream().map(Timed::predictedNs).toList();
        return withWaiting(fit, Timings.meanOf(wholeNs));
    }

    private Map<String, Long> count() {
        Survey.Findings found = Survey.counting().of(() -> {
            Result result = run(simulation.set("cpu.instruction_time", "0.25 ns"));
            result.warnings().forEach(warnings);
            return result;
        });
        if (found.instructions().isEmpty()) {
            throw new InputException("The program counts no instructions, so there is nothing to fit.");
        }
        return found.instructions();
    }

    /**
     * Equal work takes unequal time on a real host, and ranks that trade messages wait for the slower. So this stretches
     * the instruction times until the case as a whole takes as long as it does with its bursts as they were measured.
     */
    private CpuFit withWaiting(CpuFit fit, long wholeNs) {
        Result even = tryOut(fit);
        Result slower = tryOut(fit.stretched(TRIAL_FACTOR));
        if (Math.abs(slower.instructions() - even.instructions()) > SAME_WORK * even.instructions()) {
            // Timed runs have a clock of their own, so their work is not the work that was counted.
            warnings.accept("The program's work changes with the processor's speed, as it does when it polls or runs"
                    + " for a set time. The times of the methods that do so are not to be trusted.");
            return fit;
        }
        return fit.stretched(factorFor(Picos.times(wholeNs, 1000), even.predictedPs(), slower.predictedPs()));
    }

    /** Returns the factor at which a line through the two trials reaches the measured time. */
    static double factorFor(long measuredPs, long evenPs, long slowerPs) {
        return slowerPs <= evenPs
                ? 1
                : Math.clamp(1 + (TRIAL_FACTOR - 1) * (measuredPs - evenPs) / (slowerPs - evenPs), 1, MOST_FACTOR);
    }

    private Result tryOut(CpuFit fit) {
        Simulation fitted = simulation;
        for (Map.Entry<String, String> setting : FitText.settings(fit)) {
            fitted = fitted.set(setting.getKey(), setting.getValue());
        }
        return runSilently(fitted);
    }

    /** Returns the time of the first run. */
    private long warmUp() {
        long startNs = System.nanoTime();
        long coldNs = time().burstsNs;
        long bestNs = coldNs;
        for (int runs = 2; ; runs++) {
            long nextNs = time().burstsNs;
            boolean warming = nextNs < (1 - STILL_WARMING) * bestNs;
            bestNs = Math.min(bestNs, nextNs);
            long spentNs = System.nanoTime() - startNs;
            if (runs >= LEAST_RUNS && spentNs / (warming ? MOST_WARM_UP_SPELLS : 1) >= spellNs) {
                return coldNs;
            }
        }
    }

    private void repeat(int leastRuns, Runnable run) {
        long startNs = System.nanoTime();
        for (int runs = 0; runs < leastRuns || System.nanoTime() - startNs < spellNs; runs++) {
            run.run();
        }
    }

    private Timed time() {
        long[] predictedPs = new long[1];
        Simulation unscaled = simulation.set("cpu.measured_scale", "1");
        Survey.Findings found =
                timing.of(() -> predictedPs[0] = runSilently(unscaled).predictedPs());
        return new Timed(found.burstsNs(), predictedPs[0] / 1000);
    }

    private Result runSilently(Simulation variant) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
        return run(variant.output(nowhere, nowhere));
    }

    private Result run(Simulation variant) {
        return variant.input(input.fromStart()).run();
    }
}
