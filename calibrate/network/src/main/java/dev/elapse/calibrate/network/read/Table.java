package dev.elapse.calibrate.network.read;

import java.util.ArrayList;
import java.util.List;

/** One table of a file, filled in as it is read. */
final class Table {
    private static final int USUAL_WINDOW = 64;

    /** Beyond a Java array, and beyond what the benchmarks send. */
    static final long MAX_BYTES = Integer.MAX_VALUE;

    /** A day. */
    static final double MAX_US = 8.64e10;

    /** A nanosecond for a thousand messages. */
    static final double MIN_US = 1e-6;

    /** A measurement. {@code slowestUs} is that of the slowest rank, or NaN where the table does not give it. */
    record Row(long sizeBytes, double meanUs, double slowestUs) {}

    final String file;
    final int line;
    final Benchmark benchmark;
    final List<Row> rows = new ArrayList<>();

    /** The ranks that took part, or 0 if the file does not say. */
    int ranks;

    /** Further ranks of the job, which sat the table out. */
    int idleRanks;

    /** The messages that a stream has under way before it waits. */
    int window = USUAL_WINDOW;

    Table(String file, int line, Benchmark benchmark) {
        this.file = file;
        this.line = line;
        this.benchmark = benchmark;
        this.ranks = benchmark.isPaired() ? 2 : 0;
    }

    /** Adds a row, or else notes why it cannot be one. */
    void add(Row row, int rowLine, Notes notes) {
        if (row.sizeBytes() > MAX_BYTES) {
            notes.skippedRow(file, rowLine, "its size is over the limit of 2 GiB");
        } else if (row.sizeBytes() == 0
                && benchmark != Benchmark.BARRIER
                && benchmark.operation().isPresent()) {
            notes.skippedRow(file, rowLine, "an empty collective returns without sending");
        } else if (!(row.meanUs() >= MIN_US && row.meanUs() <= MAX_US)) {
            notes.skippedRow(file, rowLine, "its time is not between 1 ps and a day");
        } else {
            rows.add(row);
        }
    }
}
