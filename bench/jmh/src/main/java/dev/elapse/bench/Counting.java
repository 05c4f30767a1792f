package dev.elapse.bench;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.util.ListStatistics;

/** Runs {@link CountingBenchmark} under JMH, in one fresh JVM for each repeat. */
final class Counting implements Suite {
    @Override
    public String name() {
        return "counting";
    }

    @Override
    public String description() {
        return "The cost of counting instructions: a kernel simulated on one rank, over the same code run plainly (JMH)";
    }

    @Override
    public List<Case> cases(Lab lab) {
        // A patch of 256 x 256 stays in the cache, where waiting for memory cannot hide the counting.
        String sor = "sor " + lab.size(256, 16) + " " + lab.rounds(2000, 32);
        String fib = "fib " + lab.size(38, 15);
        return List.of(
                new Case("sor", () -> List.of(compare(lab, sor))),
                new Case("fib", () -> List.of(compare(lab, fib))),
                new Case("empty", () -> List.of(compare(lab, "empty"))));
    }

    private static Row compare(Lab lab, String kernel) throws IOException {
        ListStatistics plain = new ListStatistics();
        ListStatistics simulated = new ListStatistics();
        ListStatistics ratios = new ListStatistics();
        double[] shotsMs = shotsOf(lab, kernel);
        for (int i = 0; i < shotsMs.length; i += 2) {
            plain.addValue(shotsMs[i]);
            simulated.addValue(shotsMs[i + 1]);
            ratios.addValue(shotsMs[i + 1] / shotsMs[i]);
        }
        Row row = new Row()
                .with("kernel", kernel)
                .with("plain_ms", plain.getPercentile(50))
                .with("simulated_ms", simulated.getPercentile(50));
        return kernel.equals("empty")
                ? row
                : row.with("times_plain", ratios.getPercentile(50))
                        .with("lower_quartile", ratios.getPercentile(25))
                        .with("upper_quartile", ratios.getPercentile(75));
    }

    private static double[] shotsOf(Lab lab, String kernel) throws IOException {
        ChainedOptionsBuilder options = Jmh.options(lab, CountingBenchmark.class, "inTurn")
                .param("kernel", kernel)
                .warmupIterations(2 * lab.size(3, 1))
                .measurementIterations(2 * lab.size(12, 1));
        return Jmh.run(kernel, options).getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .mapToDouble(shot -> shot.getPrimaryResult().getScore())
                .toArray();
    }
}
