package dev.elapse.bench;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Runs one method under JMH, in one fresh JVM for each repeat. */
final class Jmh {
    private Jmh() {}

    static ChainedOptionsBuilder options(Lab lab, Class<?> benchmark, String method) {
        TimeValue iteration = TimeValue.milliseconds(lab.size(1000, 20));
        return new OptionsBuilder()
                .include(benchmark.getName() + "." + method + "$")
                .forks(lab.repeats())
                .warmupIterations(1)
                .warmupTime(iteration)
                .measurementIterations(lab.size(3, 2))
                .measurementTime(iteration)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    static Statistics measure(String what, ChainedOptionsBuilder options) throws IOException {
        return run(what, options).getPrimaryResult().getStatistics();
    }

    static RunResult run(String what, ChainedOptionsBuilder options) throws IOException {
        try {
            return new Runner(options.build()).runSingle();
        } catch (RunnerException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new IOException("JMH could not run " + what + ": " + cause + " " + List.of(cause.getSuppressed()), e);
        }
    }

    static Row withTime(Row row, String name, Statistics time) {
        return row.with(name + "_ms", time.getMean()).with(name + "_sd_ms", time.getStandardDeviation());
    }
}
