package dev.elapse.bench.jdk;

import static dev.elapse.bench.jdk.Entry.scaled;

import dev.elapse.appsim.runtime.Sizes;
import dev.elapse.bench.jdk.Entry.Sample;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Making, copying, sorting and searching arrays. */
final class ArrayEntries {
    private static final int SMALL = 16;

    /** Two such arrays of doubles fit a second-level cache. */
    private static final int LARGE = 1 << 14;

    private static final int LARGE_SORT = 100_000;

    private ArrayEntries() {}

    static List<Entry> all() {
        return List.of(
                scaled(
                        "array.new",
                        4,
                        LARGE,
                        size -> new Sample(
                                Sizes.allocated(new double[size]), (_, sink) -> sink.consume(new double[size]))),
                scaled(
                        "array.copy",
                        SMALL,
                        LARGE,
                        size -> new Sample(
                                bytes(size), (_, sink) -> sink.consume(Arrays.copyOf(Data.FRACTIONS, size)))),
                scaled("array.move", SMALL, LARGE, size -> {
                    double[] into = new double[size];
                    return new Sample(bytes(size), (_, _) -> System.arraycopy(Data.FRACTIONS, 0, into, 0, size));
                }),
                scaled("array.fill", SMALL, LARGE, size -> {
                    double[] values = new double[size];
                    return new Sample(bytes(size), (turn, _) -> Arrays.fill(values, turn));
                }),
                scaled("array.compare", SMALL, LARGE, size -> {
                    double[] first = doubles(size);
                    double[] second = doubles(size);
                    return new Sample(bytes(size), (_, sink) -> sink.consume(Arrays.equals(first, second)));
                }),
                scaled("array.hash", SMALL, LARGE, size -> {
                    double[] values = doubles(size);
                    return new Sample(size, (_, sink) -> sink.consume(Arrays.hashCode(values)));
                }),
                scaled("array.text", 2, 1000, size -> {
                    double[] values = doubles(size);
                    return new Sample(size, (_, sink) -> sink.consume(Arrays.toString(values)));
                }),
                scaled("array.search", SMALL, LARGE_SORT, size -> {
                    double[] sorted = doubles(size);
                    Arrays.sort(sorted);
                    return new Sample(
                            Sizes.log(size),
                            (turn, sink) -> sink.consume(Arrays.binarySearch(sorted, Data.fraction(turn))));
                }),
                scaled(
                        "sort.int",
                        SMALL,
                        LARGE_SORT,
                        size -> sorting(Sizes.nlogn(size), Data.INTS, new int[size], Arrays::sort)),
                scaled(
                        "sort.long",
                        SMALL,
                        LARGE_SORT,
                        size -> sorting(
                                Sizes.nlogn(size),
                                Arrays.stream(Data.INTS).asLongStream().toArray(),
                                new long[size],
                                Arrays::sort)),
                scaled(
                        "sort.double",
                        SMALL,
                        LARGE_SORT,
                        size -> sorting(Sizes.nlogn(size), Data.FRACTIONS, new double[size], Arrays::sort)),
                scaled(
                        "sort.object",
                        SMALL,
                        LARGE,
                        size -> sorting(
                                Sizes.nlogn(size), Data.boxes(Data.LENGTH).toArray(), new Object[size], Arrays::sort)),
                scaled(
                        "sort.narrow",
                        SMALL,
                        LARGE_SORT,
                        size -> sorting(size, shorts(), new short[size], Arrays::sort)));
    }

    private static long bytes(int doubles) {
        return (long) doubles * Double.BYTES;
    }

    private static double[] doubles(int size) {
        return Arrays.copyOf(Data.FRACTIONS, size);
    }

    private static short[] shorts() {
        short[] values = new short[Data.LENGTH];
        for (int i = 0; i < values.length; i++) {
            values[i] = (short) Data.INTS[i];
        }
        return values;
    }

    /** The time includes a copy of fresh data, which is a small part of it. */
    private static <T> Sample sorting(long units, T source, T scratch, Consumer<T> sort) {
        int size = Array.getLength(scratch);
        return new Sample(units, (turn, _) -> {
            System.arraycopy(source, Data.offset(turn, size), scratch, 0, size);
            sort.accept(scratch);
        });
    }
}
