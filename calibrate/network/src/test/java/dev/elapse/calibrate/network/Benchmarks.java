package dev.elapse.calibrate.network;

import dev.elapse.calibrate.network.read.Benchmark;
import dev.elapse.calibrate.network.read.Layout;
import dev.elapse.calibrate.network.read.Measurements;
import dev.elapse.calibrate.network.read.Series;
import dev.elapse.calibrate.network.read.Series.Point;
import dev.elapse.calibrate.network.replay.Replay;
import dev.elapse.core.machine.Machine;
import dev.elapse.whoa.machine.MachineLoader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Makes up measurements, and fits machines to them by way of a file. */
final class Benchmarks {
    static final Layout BETWEEN = new Layout(2, 1, false);
    static final Layout INSIDE = new Layout(2, 2, false);

    private static final int WINDOW = 64;

    /** A machine as its file loads. */
    record Fitted(Calibration calibration, Path file) implements Replay.Machines {
        @Override
        public Machine load(List<Map.Entry<String, String>> overrides, int ranks) {
            return MachineLoader.load(file.toString(), overrides, ranks);
        }

        Machine machine() {
            return load(List.of(), 1);
        }
    }

    private Benchmarks() {}

    static Fitted fit(Measurements measurements, String... given) {
        Calibration calibration = Calibration.of(measurements, entries(given), List.of(), _ -> {});
        try {
            Path file = Files.writeString(Files.createTempFile("fitted", ".toml"), calibration.toml());
            file.toFile().deleteOnExit();
            return new Fitted(calibration, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Fitted fit(int ranksPerNode, Series... series) {
        return fit(new Measurements(List.of(series), ranksPerNode, List.of()));
    }

    /** Returns a bundled machine with overrides such as {@code node.ports=2}. */
    static Replay.Machines machine(String name, String... overrides) {
        return (layout, ranks) -> {
            List<Map.Entry<String, String>> all = new ArrayList<>(entries(overrides));
            all.addAll(layout);
            return MachineLoader.load(name, all, ranks);
        };
    }

    static long[] powersOfTwo(long least, long most) {
        return LongStream.iterate(least, size -> size <= most, size -> 2 * size).toArray();
    }

    static Series pingPong(Layout layout, long[] sizes, LongToDoubleFunction us) {
        return series(
                Benchmark.PING_PONG,
                layout,
                sizes,
                Arrays.stream(sizes).mapToDouble(us).toArray());
    }

    /** Returns what a benchmark would print on a machine. */
    static Series measured(Replay.Machines machine, Benchmark benchmark, Layout layout, long[] sizes) {
        return series(benchmark, layout, sizes, times(machine, benchmark, layout, sizes));
    }

    static double[] times(Replay.Machines machine, Benchmark benchmark, Layout layout, long... sizes) {
        Series empty = new Series(benchmark, layout, WINDOW, List.of(), List.of());
        return Replay.run(machine, empty, sizes).stream()
                .mapToDouble(Replay.Time::meanUs)
                .toArray();
    }

    /** Returns a ping-pong's times at sizes on both sides of every power of two, and between them. */
    static double[] finePingPong(Replay.Machines machine, Layout layout) {
        long[] sizes = Arrays.stream(powersOfTwo(8, 1 << 24))
                .flatMap(size -> LongStream.of(size, size + 1, size + size / 2, 2 * size - 1))
                .toArray();
        return times(machine, Benchmark.PING_PONG, layout, sizes);
    }

    /** Returns the most by which a time is below an earlier one. */
    static double worstFall(double[] times) {
        double[] peaks = times.clone();
        Arrays.parallelPrefix(peaks, Math::max);
        return IntStream.range(0, times.length)
                .mapToDouble(i -> peaks[i] - times[i])
                .max()
                .orElseThrow();
    }

    private static Series series(Benchmark benchmark, Layout layout, long[] sizes, double[] us) {
        List<Point> points = IntStream.range(0, sizes.length)
                .mapToObj(i -> new Point(sizes[i], us[i], us[i], us[i], Double.NaN))
                .toList();
        return new Series(benchmark, layout, WINDOW, List.of("made-up.out"), points);
    }

    private static List<Map.Entry<String, String>> entries(String... assignments) {
        return Arrays.stream(assignments)
                .map(text -> text.split("=", 2))
                .map(parts -> Map.entry(parts[0], parts[1]))
                .toList();
    }
}
