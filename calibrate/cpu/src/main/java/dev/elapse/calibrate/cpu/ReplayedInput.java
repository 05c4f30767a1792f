package dev.elapse.calibrate.cpu;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;

/** Gives each run the same standard input, and takes no more of the real one than some run has asked for. */
final class ReplayedInput {
    private final InputStream source;
    private byte[] seen = new byte[1 << 13];
    private int length;
    private boolean ended;

    ReplayedInput(InputStream source) {
        this.source = source;
    }

    InputStream fromStart() {
        return new InputStream() {
            private int position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] into, int offset, int most) throws IOException {
                Objects.checkFromIndexSize(offset, most, into.length);
                int count = most == 0 ? 0 : copy(position, into, offset, most);
                position += Math.max(0, count);
                return count;
            }
        };
    }

    private synchronized int copy(int position, byte[] into, int offset, int most) throws IOException {
        if (position == length && !ended) {
            if (length == seen.length) {
                seen = Arrays.copyOf(seen, Math.multiplyExact(2, length));
            }
            int count = source.read(seen, length, seen.length - length);
            ended = count < 0;
            length += Math.max(0, count);
        }
        int count = Math.min(most, length - position);
        System.arraycopy(seen, position, into, offset, count);
        return count == 0 ? -1 : count;
    }
}
