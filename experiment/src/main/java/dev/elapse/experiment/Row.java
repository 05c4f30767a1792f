package dev.elapse.experiment;

import dev.elapse.core.InputException;
import dev.elapse.core.Outcome;
import dev.elapse.core.RankResult;
import dev.elapse.core.Result;
import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.SimulationException;
import dev.elapse.whoa.run.FullHeap;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** What came of running a point. */
public sealed interface Row {
    Point point();

    /** Returns the outcome as a result's JSON names it, or {@code refused}. */
    String outcomeName();

    /** A run that completed. Its three kinds of time are means over the ranks. */
    record Timed(
            Point point,
            String machineName,
            long predictedPs,
            long computePs,
            long overheadPs,
            long waitPs,
            long messages,
            long bytes,
            List<String> warnings)
            implements Row {
        @Override
        public String outcomeName() {
            return "completed";
        }
    }

    /**
     * A point that has no time.
     *
     * @param outcome how its run ended, or null if the machine or the program was refused
     * @param problem one line
     */
    record Failed(Point point, @Nullable Outcome outcome, String problem) implements Row {
        @Override
        public String outcomeName() {
            return outcome == null ? "refused" : outcome.name().toLowerCase(Locale.ROOT);
        }
    }

    /** Runs a point. {@code base} has all that the points share. */
    static Row run(Point point, Simulation base) {
        try {
            Result result = point.applyTo(base).run();
            return new Timed(
                    point,
                    result.machineName(),
                    result.predictedPs(),
                    mean(result, RankResult::computePs),
                    mean(result, RankResult::overheadPs),
                    mean(result, RankResult::waitPs),
                    result.messages(),
                    result.bytes(),
                    result.warnings());
        } catch (SimulationException e) {
            return new Failed(
                    point, e.result().outcome(), firstParagraph(e.result().report()));
        } catch (InputException e) {
            return new Failed(point, null, firstParagraph(String.valueOf(e.getMessage())));
        } catch (RuntimeException | Error e) {
            if (FullHeap.behind(e) == null) {
                throw e;
            }
            return new Failed(point, Outcome.LIMIT, "Elapse ran out of memory.");
        }
    }

    private static long mean(Result result, ToLongFunction<RankResult> time) {
        return result.ranks().stream()
                .map(rank -> BigInteger.valueOf(time.applyAsLong(rank)))
                .reduce(BigInteger.ZERO, BigInteger::add)
                .divide(BigInteger.valueOf(result.ranks().size()))
                .longValue();
    }

    /** Returns a report up to its first blank line or stack frame, on one line. */
    private static String firstParagraph(String report) {
        return report.split("\\R\\s*\\R|\\R\\s+at ", 2)[0].strip().replaceAll("\\s*\\R\\s*", " ");
    }
}
