package dev.elapse.cli.experiment;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;

/**
 * Gives each of many runs the same standard input. It reads no more than some run asks for, so a program that reads
 * nothing does not wait for a terminal. The monitor guards the fields.
 */
public final class RepeatedInput {
    private static final int CHUNK_BYTES = 8192;

    private final InputStream source;
    private byte[] kept = {};
    private int size;
    private volatile boolean used;
    private boolean ended;

    public RepeatedInput(InputStream source) {
        this.source = source;
    }

    /** Returns a stream that is at the start of the input. */
    public InputStream open() {
        return new InputStream() {
            private int position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                Objects.checkFromIndexSize(offset, length, bytes.length);
                int count = length == 0 ? 0 : copy(position, bytes, offset, length);
                position += Math.max(0, count);
                return count;
            }
        };
    }

    /** Returns whether any run has got some input. */
    public boolean wasUsed() {
        return used;
    }

    private synchronized int copy(int position, byte[] bytes, int offset, int length) throws IOException {
        if (position == size && !ended) {
            if (kept.length - size < CHUNK_BYTES) {
                kept = Arrays.copyOf(kept, Math.addExact(size, Math.max(CHUNK_BYTES, size / 2)));
            }
            int count = source.read(kept, size, CHUNK_BYTES);
            ended = count < 0;
            size += Math.max(0, count);
            used = size > 0;
        }
        int count = Math.min(length, size - position);
        System.arraycopy(kept, position, bytes, offset, count);
        return count == 0 ? -1 : count;
    }
}
