package dev.elapse.calibrate.cpu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Instruction times that fit a case. The common one is the case's time over its instructions, which is LAPSE's
 * conversion factor. A method gets its own if it takes a real part of the time, or would at the common one.
 */
public final class CpuFit {
    /** With fewer samples, the shares are mostly chance. */
    private static final int LEAST_SAMPLES = 100;

    /** A stray sample in a method of few instructions would make each of them very dear. */
    private static final int LEAST_METHOD_SAMPLES = 5;

    private static final double LEAST_SHARE = 0.005;
    private static final int MOST_METHODS = 50;

    /** What a method with no samples is taken to have had, since its work is not free. */
    private static final double UNSEEN_SAMPLES = 0.5;

    /** A method with a time of its own. */
    record Method(String name, long instructions, long samples, double share, double instructionNs) {}

    private final Timings timings;
    private final long instructions;
    private final long samples;
    private final List<Method> methods;
    private final double stretch;

    CpuFit(Map<String, Long> instructionsByMethod, Map<String, Long> samplesByMethod, Timings timings) {
        this.timings = timings;
        stretch = 1;
        instructions = instructionsByMethod.values().stream().mapToLong(n -> n).sum();
        samples = samplesByMethod.values().stream().mapToLong(n -> n).sum();
        List<Method> all = new ArrayList<>();
        instructionsByMethod.forEach((name, count) -> {
            long seen = samplesByMethod.getOrDefault(name, 0L);
            double share = Math.max(UNSEEN_SAMPLES, (double) seen) / Math.max(1, samples);
            all.add(new Method(name, count, seen, share, share * timings.meanNs() / count));
        });
        methods = all.stream()
                .filter(_ -> samples >= LEAST_SAMPLES)
                .filter(method -> weightOf(method) >= LEAST_SHARE && isPlainName(method.name))
                .sorted(Comparator.comparingDouble(this::weightOf).reversed().thenComparing(Method::name))
                .limit(MOST_METHODS)
                .sorted(Comparator.comparingLong(Method::samples).reversed())
                .toList();
    }

    private CpuFit(CpuFit fit, double factor) {
        timings = fit.timings;
        instructions = fit.instructions;
        samples = fit.samples;
        stretch = fit.stretch * factor;
        methods = fit.methods.stream()
                .map(old -> new Method(old.name, old.instructions, old.samples, old.share, old.instructionNs * factor))
                .toList();
    }

    /** Returns this fit with every time so many times longer. */
    CpuFit stretched(double factor) {
        return new CpuFit(this, factor);
    }

    double stretch() {
        return stretch;
    }

    private double weightOf(Method method) {
        double ofTime = method.samples < LEAST_METHOD_SAMPLES ? 0 : method.share;
        return Math.max(ofTime, (double) method.instructions / instructions);
    }

    /** Other languages than Java allow names that a machine file could not hold. */
    private static boolean isPlainName(String method) {
        return method.matches("[\\p{L}\\p{N}_$.<>-]+");
    }

    Timings timings() {
        return timings;
    }

    long instructions() {
        return instructions;
    }

    long samples() {
        return samples;
    }

    /** Returns the methods, those with most time first. */
    List<Method> methods() {
        return methods;
    }

    double instructionNs() {
        return stretch * timings.meanNs() / instructions;
    }

    /** Returns the time that these instruction times give the case itself. */
    double fittedNs() {
        double sumNs = instructionNs() * instructions;
        for (Method method : methods) {
            sumNs += (method.instructionNs - instructionNs()) * method.instructions;
        }
        return sumNs;
    }
}
