package dev.elapse.trace.tape;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elapse.trace.file.Spool;
import java.io.IOException;
import java.util.Arrays;

/** Bytes for one thread to append to, of which only the last chunk is in memory. */
final class TapeWriter {
    private static final int CHUNK_BYTES = 2048;

    interface Sink {
        void accept(byte[] bytes) throws IOException;
    }

    private final Spool spool;
    private long[] chunks = {};
    private int fullChunks;
    private byte[] last = new byte[32];
    private int used;

    TapeWriter(Spool spool) {
        this.spool = spool;
    }

    long length() {
        return (long) fullChunks * CHUNK_BYTES + used;
    }

    @SuppressWarnings("EnumOrdinal") // The enums that are stored say so.
    TapeWriter put(Enum<?> constant) {
        return put(constant.ordinal());
    }

    TapeWriter put(boolean flag) {
        return put(flag ? 1 : 0);
    }

    TapeWriter put(long number) {
        long rest = (number << 1) ^ (number >> 63);
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            putByte((int) rest | 0x80);
        }
        return putByte((int) rest);
    }

    TapeWriter putEach(long[] numbers) {
        for (long number : numbers) {
            put(number);
        }
        return this;
    }

    TapeWriter putList(long[] numbers) {
        return put(numbers.length).putEach(numbers);
    }

    TapeWriter putList(int[] numbers) {
        put(numbers.length);
        for (int number : numbers) {
            put(number);
        }
        return this;
    }

    TapeWriter put(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return put(bytes.length).putBytes(bytes);
    }

    TapeWriter putBytes(byte[] bytes) {
        for (byte one : bytes) {
            putByte(one);
        }
        return this;
    }

    TapeWriter putByte(int value) {
        if (used == CHUNK_BYTES) {
            if (fullChunks == chunks.length) {
                chunks = Arrays.copyOf(chunks, 2 * fullChunks + 2);
            }
            chunks[fullChunks++] = spool.append(last, 0, used);
            used = 0;
        } else if (used == last.length) {
            last = Arrays.copyOf(last, 2 * used);
        }
        last[used++] = (byte) value;
        return this;
    }

    /** Leaves room for what is not known yet. Until it is patched, every bit of it is set. */
    void putBlankInt() {
        for (int i = 0; i < Integer.BYTES; i++) {
            putByte(-1);
        }
    }

    void patchInt(long at, int value) {
        for (int i = 0; i < Integer.BYTES; i++) {
            patchByte(at + i, value >> (Byte.SIZE * i));
        }
    }

    void patchByte(long at, int value) {
        int chunk = (int) (at / CHUNK_BYTES);
        int offset = (int) (at % CHUNK_BYTES);
        if (chunk == fullChunks) {
            last[offset] = (byte) value;
        } else {
            spool.overwrite(chunks[chunk] + offset, new byte[] {(byte) value}, 0, 1);
        }
    }

    /** Passes the bytes on in at least one piece. */
    void writeTo(Sink sink) throws IOException {
        for (int chunk = 0; chunk < fullChunks; chunk++) {
            byte[] bytes = new byte[CHUNK_BYTES];
            spool.read(chunks[chunk], bytes, 0, CHUNK_BYTES);
            sink.accept(bytes);
        }
        sink.accept(Arrays.copyOf(last, used));
    }
}
