package dev.elapse.trace.tape;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elapse.core.InputException;
import dev.elapse.trace.file.Spool;
import java.io.IOException;
import java.util.Arrays;

/** Reads a stretch of an unpacked recording, on one thread. Whatever is out of range is an {@link InputException}. */
public final class TapeReader {
    private static final int MOST_BUFFERED = 1024;
    private static final Op[] OPS = Op.values();

    private final String fileName;
    private final Spool spool;
    private final long end;
    private final byte[] buffer;
    private long bufferEnd;
    private int next;
    private int filled;

    TapeReader(String fileName, Spool spool, long start, long end) {
        this.fileName = fileName;
        this.spool = spool;
        this.end = end;
        this.bufferEnd = start;
        this.buffer = new byte[(int) Math.min(MOST_BUFFERED, end - start)];
    }

    long position() {
        return bufferEnd - filled + next;
    }

    public boolean hasMore() {
        return position() < end;
    }

    public Op op() {
        return oneOf(OPS);
    }

    <T> T oneOf(T[] constants) {
        return constants[integer(0, constants.length - 1)];
    }

    public boolean flag() {
        return integer(0, 1) == 1;
    }

    public long number() {
        long zigzag = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int part = nextByte();
            zigzag |= (part & 0x7FL) << shift;
            if (part < 0x80) {
                return (zigzag >>> 1) ^ -(zigzag & 1);
            }
        }
        throw damaged("a number does not end");
    }

    /** Returns a size, a count or a duration. */
    public long amount() {
        return within(number(), 0, Long.MAX_VALUE - 1);
    }

    public int integer() {
        return integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public int integer(int least, int most) {
        return (int) within(number(), least, most);
    }

    public long within(long number, long least, long most) {
        if (number < least || number > most) {
            throw damaged(number + " stands where " + least + " to " + most + " belongs");
        }
        return number;
    }

    /** Returns the length of a list, each of whose items takes at least a byte. */
    int length() {
        return integer(0, (int) Math.min(Integer.MAX_VALUE - 8, end - position()));
    }

    public long[] amounts(int count) {
        long[] amounts = new long[count];
        Arrays.setAll(amounts, _ -> amount());
        return amounts;
    }

    public int[] integers() {
        int[] integers = new int[length()];
        Arrays.setAll(integers, _ -> integer());
        return integers;
    }

    public String text() {
        byte[] bytes = new byte[length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) nextByte();
        }
        return new String(bytes, UTF_8);
    }

    public int fixedInt() {
        return nextByte() | nextByte() << 8 | nextByte() << 16 | nextByte() << 24;
    }

    public int nextByte() {
        if (next == filled) {
            fill();
        }
        return Byte.toUnsignedInt(buffer[next++]);
    }

    public InputException damaged(String how) {
        return new InputException(fileName + " is damaged: " + how + ". Record it again.");
    }

    private void fill() {
        if (bufferEnd == end) {
            throw damaged("a part of it ends too soon");
        }
        filled = (int) Math.min(buffer.length, end - bufferEnd);
        try {
            spool.read(bufferEnd, buffer, 0, filled);
        } catch (IOException e) {
            throw new InputException(
                    fileName + " cannot be unpacked in " + Spool.systemFolder() + ": " + e.getMessage() + ".", e);
        }
        bufferEnd += filled;
        next = 0;
    }
}
