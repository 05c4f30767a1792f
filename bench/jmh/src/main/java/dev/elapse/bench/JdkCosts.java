package dev.elapse.bench;

import dev.elapse.bench.jdk.Entry;
import dev.elapse.bench.jdk.JdkBenchmark;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.runner.options.TimeValue;

/** Measures the JDK's cost table. The columns {@code entry}, {@code per_call} and {@code per_unit} are its file's. */
final class JdkCosts implements Suite {
    /** The table is in instructions of this length, so the default machine runs the JDK as fast as this host does. */
    private static final double INSTRUCTION_NS = 0.25;

    /** A cost in instructions. */
    record Line(long perCall, double perUnit) {
        /** Goes through two measurements, or through 0 and the larger if a call would cost less than nothing. */
        static Line through(long smallUnits, double small, long largeUnits, double large) {
            double slope = largeUnits == smallUnits ? 0 : Math.max(0, (large - small) / (largeUnits - smallUnits));
            double perCall = small - slope * smallUnits;
            return perCall < 0 && largeUnits > smallUnits
                    ? new Line(0, large / largeUnits)
                    : new Line(Math.max(0, Math.round(perCall)), slope);
        }
    }

    @Override
    public String name() {
        return "jdk";
    }

    @Override
    public String description() {
        return "The JDK's cost table, in instructions of 0.25 ns (JMH)";
    }

    @Override
    public List<Case> cases(Lab lab) {
        return Entry.groups().entrySet().stream()
                .map(group -> new Case(group.getKey(), () -> measure(lab, group.getValue())))
                .toList();
    }

    private static List<Row> measure(Lab lab, List<Entry> entries) throws IOException {
        double harnessNs = timeNs(lab, Entry.NOTHING, 0);
        List<Row> rows = new ArrayList<>();
        for (Entry entry : entries) {
            int small = entry.sizes().getFirst();
            int large = entry.sizes().getLast();
            double smallNs = timeNs(lab, entry, small) - harnessNs;
            double largeNs = large == small ? smallNs : timeNs(lab, entry, large) - harnessNs;
            Line line = Line.through(
                    entry.maker().at(small).units(),
                    smallNs / INSTRUCTION_NS,
                    entry.maker().at(large).units(),
                    largeNs / INSTRUCTION_NS);
            rows.add(new Row()
                    .with("entry", entry.name())
                    .with("per_call", line.perCall())
                    .with("per_unit", line.perUnit())
                    .with("small_ns", smallNs)
                    .with("large_ns", largeNs));
        }
        return rows;
    }

    private static double timeNs(Lab lab, Entry entry, int size) throws IOException {
        return Jmh.measure(
                        entry.name(),
                        Jmh.options(lab, JdkBenchmark.class, "call")
                                .param("entry", entry.name())
                                .param("size", Integer.toString(size))
                                .jvmArgsAppend("-XX:+UseParallelGC", "-Xmn64m")
                                .warmupIterations(4)
                                .warmupTime(TimeValue.milliseconds(lab.rounds(150, 1)))
                                .measurementIterations(5)
                                .measurementTime(TimeValue.milliseconds(lab.rounds(70, 1))))
                .getPercentile(50);
    }
}
