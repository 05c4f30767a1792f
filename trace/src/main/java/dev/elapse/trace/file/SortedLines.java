package dev.elapse.trace.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Sorts lines by their times, on disk. Lines with one time keep their order. */
public final class SortedLines {
    private static final int BYTES_IN_MEMORY = 16 << 20;
    private static final int BYTES_OF_A_LINE_OBJECT = 48;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Line(long timePs, byte[] text) {}

    /** A sorted stretch of the spool. */
    private static final class Run {
        final int number;
        final DataInputStream in;
        int linesLeft;
        long timePs;

        Run(int number, DataInputStream in, int lines) {
            this.number = number;
            this.in = in;
            this.linesLeft = lines;
        }
    }

    private final Spool spool;
    private final int mostHeldBytes;
    private final List<Line> held = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private long heldBytes;

    public SortedLines(Spool spool) {
        this(spool, BYTES_IN_MEMORY);
    }

    SortedLines(Spool spool, int mostHeldBytes) {
        this.spool = spool;
        this.mostHeldBytes = mostHeldBytes;
    }

    /** Adds a line, without its line feed. */
    public void add(long timePs, CharSequence line) {
        byte[] text = line.toString().getBytes(UTF_8);
        held.add(new Line(timePs, text));
        heldBytes += text.length + BYTES_OF_A_LINE_OBJECT;
        if (heldBytes >= mostHeldBytes) {
            spill();
        }
    }

    /** Writes all the lines, once. */
    public void writeTo(OutputStream target) throws IOException {
        spill();
        PriorityQueue<Run> next = new PriorityQueue<>(
                Comparator.<Run>comparingLong(run -> run.timePs).thenComparingInt(run -> run.number));
        for (Run run : runs) {
            queue(run, next);
        }
        OutputStream out = new BufferedOutputStream(target, 1 << 16);
        for (Run run = next.poll(); run != null; run = next.poll()) {
            out.write(run.in.readNBytes(run.in.readInt()));
            out.write('\n');
            queue(run, next);
        }
        out.flush();
    }

    private static void queue(Run run, PriorityQueue<Run> next) throws IOException {
        if (run.linesLeft-- > 0) {
            run.timePs = run.in.readLong();
            next.add(run);
        }
    }

    private void spill() {
        held.sort(Comparator.comparingLong(Line::timePs));
        long start = spool.length();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(spool.output(), 1 << 16))) {
            for (Line line : held) {
                out.writeLong(line.timePs);
                out.writeInt(line.text.length);
                out.write(line.text);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("A spool keeps its failures for its readers", e);
        }
        DataInputStream in = new DataInputStream(new BufferedInputStream(spool.input(start, spool.length())));
        runs.add(new Run(runs.size(), in, held.size()));
        held.clear();
        heldBytes = 0;
    }
}
