package dev.elapse.whoa.wire;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sends values to the other processes, and takes theirs. What is written for a peer while it has yet to take the last frame
 * goes in one batch. One thread at a time may use it.
 */
public final class Post {
    private static final int MOST_FULL_FRAMES = 64;

    /** A value, and the process that sent it. */
    public record Arrival(int from, Object value) {}

    private static final class Line {
        final Encoder encoder;
        final Decoder decoder;

        // Counts of values.
        long written;
        long flushed;
        long delivered;
        long marked;

        Line(Encoder encoder, Decoder decoder) {
            this.encoder = encoder;
            this.decoder = decoder;
        }
    }

    private final Peers peers;
    private final List<Line> lines = new ArrayList<>();
    private final Deque<Arrival> arrivals = new ArrayDeque<>();

    private int fullFrames;

    /** Creates one end. {@code loader} finds the classes of what arrives. */
    public Post(Peers peers, ClassLoader loader) {
        this.peers = peers;
        for (int peer = 0; peer < peers.count(); peer++) {
            lines.add(new Line(new Encoder(peers, peer), new Decoder(loader)));
        }
    }

    /** Writes a value, which leaves in some later {@link #progress}. */
    public void send(int to, Object value) {
        Line line = lines.get(to);
        fullFrames -= line.encoder.fullFrames;
        line.encoder.write(value);
        fullFrames += line.encoder.fullFrames;
        line.written++;
    }

    public void sendToOthers(Object value) {
        for (int to = 0; to < lines.size(); to++) {
            if (to != peers.index()) {
                send(to, value);
            }
        }
    }

    /** Sends what can go, and reads at most one frame. Returns whether anything moved. */
    public boolean progress() {
        boolean moved = false;
        for (int to = 0; to < lines.size(); to++) {
            Line line = lines.get(to);
            if (line.delivered < line.written && peers.hasDelivered(to)) {
                line.delivered = line.flushed;
                if (line.flushed < line.written) {
                    fullFrames -= line.encoder.fullFrames;
                    line.encoder.flush();
                    line.flushed = line.written;
                }
                moved = true;
            }
        }
        Peers.Frame frame = peers.poll();
        if (frame == null) {
            return moved;
        }
        Decoder decoder = lines.get(frame.from()).decoder;
        decoder.add(frame.bytes());
        while (frame.last() && decoder.hasMore()) {
            arrivals.addLast(new Arrival(frame.from(), Objects.requireNonNull(decoder.read())));
        }
        return true;
    }

    /** Returns whether so much is on its way that the caller should write no more until that has changed. */
    public boolean isBackedUp() {
        return fullFrames > MOST_FULL_FRAMES;
    }

    /** Takes the oldest value that has been read. */
    public @Nullable Arrival take() {
        return arrivals.pollFirst();
    }

    /** Marks what has been written so far, for {@link #hasDeliveredMarked}. */
    public void mark() {
        lines.forEach(line -> line.marked = line.written);
    }

    public boolean hasDeliveredMarked() {
        for (Line line : lines) {
            if (line.delivered < line.marked) {
                return false;
            }
        }
        return true;
    }

    /** Waits for the next value. */
    public Arrival await() {
        Pause pause = new Pause();
        while (arrivals.isEmpty()) {
            step(pause);
        }
        return arrivals.removeFirst();
    }

    /** Waits until the peers have read all that was written. */
    public void deliverAll() {
        mark();
        Pause pause = new Pause();
        while (!hasDeliveredMarked()) {
            step(pause);
        }
    }

    private void step(Pause pause) {
        if (progress()) {
            pause.reset();
        } else {
            pause.take();
        }
    }
}
