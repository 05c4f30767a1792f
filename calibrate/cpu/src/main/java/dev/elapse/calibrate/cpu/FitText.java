package dev.elapse.calibrate.cpu;

import dev.elapse.calibrate.cpu.CpuFit.Method;
import dev.elapse.core.time.Picos;
import dev.elapse.whoa.machine.MachineLoader;
import dev.elapse.whoa.machine.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a fit for people, and as a machine file. */
public final class FitText {
    private static final MathContext DIGITS = new MathContext(4);

    private FitText() {}

    /** Returns what was measured and what was fitted to it, in lines. */
    public static String summary(CpuFit fit) {
        Timings timings = fit.timings();
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                """
                All ranks together ran %s instructions in %s.
                That is the mean of %s warm runs, whose middle half spans %.1f%%.
                The first run, with the JIT's warm-up, took %s. Predictions leave warm-up out.
                The fit gives %s, or %s an instruction. That adds %.1f%% for ranks that wait for a slower burst.
                """,
                Words.grouped(fit.instructions()),
                time(timings.meanNs()),
                Words.grouped(timings.warmNs().size()),
                100 * timings.spread(),
                time(timings.coldNs()),
                time(Math.round(fit.fittedNs())),
                rate(fit.instructionNs()),
                100 * (fit.stretch() - 1)));
        if (fit.methods().isEmpty()) {
            return text + "There were too few samples to tell methods apart: " + fit.samples() + ".\n";
        }
        text.append(String.format("\n%6s %8s %16s %12s  %s\n", "time", "samples", "instructions", "each", "method"));
        for (Method method : fit.methods()) {
            text.append(String.format(
                    Locale.ROOT,
                    "%5.1f%% %,8d %,16d %12s  %s\n",
                    100 * method.share(),
                    method.samples(),
                    method.instructions(),
                    rate(method.instructionNs()),
                    method.name()));
        }
        return text.toString();
    }

    /**
     * Returns a whole machine file: another machine, with the fitted processor.
     *
     * @param source says what was run
     * @param overrides changes to that machine, made before the fitted ones
     */
    public static String machine(CpuFit fit, String source, String base, List<Map.Entry<String, String>> overrides) {
        List<Map.Entry<String, String>> values = new ArrayList<>(overrides);
        values.addAll(settings(fit));
        String heading = "cpu.instruction_time and cpu.method_times were fitted by `elapse calibrate cpu`, to "
                + inOneLine(source) + ",\non " + host() + ".\nAll other keys are from " + inOneLine(base)
                + ", or from --set.\n\n" + summary(fit);
        return heading.lines().map(line -> ("# " + line).strip() + "\n").collect(Collectors.joining()) + "\n"
                + MachineLoader.print(base, values) + BaseNotes.of(base);
    }

    /** Returns the keys that a fit sets, as {@code --set} takes them. */
    static List<Map.Entry<String, String>> settings(CpuFit fit) {
        String methods = fit.methods().stream()
                .map(method -> "method=" + method.name() + " time=" + rate(method.instructionNs()))
                .collect(Collectors.joining("; "));
        return List.of(
                Map.entry("cpu.model", "counted"),
                Map.entry("cpu.instruction_time", rate(fit.instructionNs())),
                Map.entry("cpu.method_times", methods.isEmpty() ? "[]" : methods));
    }

    private static String host() {
        return System.getProperty("os.arch") + " with " + Runtime.getRuntime().availableProcessors()
                + " cores, under Java " + Runtime.version();
    }

    /** A comment may hold no control character. */
    private static String inOneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private static String time(long ns) {
        return Picos.format(Picos.times(ns, 1000));
    }

    private static String rate(double ns) {
        return BigDecimal.valueOf(ns).round(DIGITS).stripTrailingZeros().toPlainString() + " ns";
    }
}
