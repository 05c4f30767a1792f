package dev.elapse.whoa.run;

import dev.elapse.core.Distribution;
import dev.elapse.core.HostStatistics;
import dev.elapse.core.LinkResult;
import dev.elapse.core.Outcome;
import dev.elapse.core.RankResult;
import dev.elapse.core.Result;
import dev.elapse.core.time.Picos;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result, and the exception behind a failure. */
public record RunResult(
        Outcome outcome,
        String machineName,
        long predictedPs,
        long bytes,
        long instructions,
        List<RankResult> ranks,
        Distribution messageSizes,
        Distribution messageLatencies,
        List<LinkResult> links,
        String output,
        String errorOutput,
        String report,
        List<String> warnings,
        HostStatistics host,
        @Nullable Throwable cause)
        implements Result {

    record Host(double wallSeconds, int workers, long windows, long appointments, long events)
            implements HostStatistics {}

    /** Returns what a process gets that helped with a run, whose result the first has. */
    static RunResult heldElsewhere(String machineName) {
        Recorded none = new Recorded();
        return new RunResult(
                Outcome.COMPLETED,
                machineName,
                0,
                0,
                0,
                List.of(),
                none,
                none,
                List.of(),
                "",
                "",
                "",
                List.of(),
                new Host(0, 0, 0, 0, 0),
                null);
    }

    @Override
    public long messages() {
        return messageSizes.count();
    }

    @Override
    public String toString() {
        return outcome + " in " + Picos.format(predictedPs) + " on " + ranks.size() + " ranks of " + machineName;
    }
}
