package dev.elapse.appsim.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A rank's standard output or error. It hands the host whole lines, so that ranks do not tear each other's. Its own lock
 * guards it, as in any print stream.
 */
final class LineStream extends PrintStream {
    private static final int LONGEST_LINE_BYTES = 1 << 20;

    private final RankContext context;
    private final boolean error;
    private @Nullable ByteArrayOutputStream unfinished;

    LineStream(RankContext context, boolean error) {
        super(nullOutputStream(), false, UTF_8);
        this.context = context;
        this.error = error;
        // Frees the superclass's buffers, which are kilobytes a rank. Every method that would use them is overridden.
        super.close();
    }

    synchronized void printRemainder() {
        if (unfinished != null) {
            String text = unfinished.toString(UTF_8);
            unfinished = null;
            hand(text);
        }
    }

    /** The host may make the rank wait, which is no part of a measured burst. */
    private void hand(String text) {
        boolean timing = Stopwatch.pause();
        context.liveHost().print(error, text);
        Stopwatch.resume(timing);
    }

    private void putLine(String text) {
        put(text + "\n");
    }

    private synchronized void put(String text) {
        if (unfinished == null && text.endsWith("\n")) {
            hand(text);
        } else {
            write(text.getBytes(UTF_8));
        }
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int end = offset + length;
        int cut = end;
        while (cut > offset && bytes[cut - 1] != '\n') {
            cut--;
        }
        if (cut > offset) {
            keep(bytes, offset, cut);
            printRemainder();
        }
        if (cut < end) {
            keep(bytes, cut, end);
        }
    }

    private void keep(byte[] bytes, int from, int to) {
        boolean startsCharacter = (bytes[from] & 0xC0) != 0x80;
        if (unfinished != null && unfinished.size() >= LONGEST_LINE_BYTES && startsCharacter) {
            printRemainder();
        }
        if (unfinished == null) {
            unfinished = new ByteArrayOutputStream();
        }
        unfinished.write(bytes, from, to - from);
    }

    @Override
    public void write(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value});
    }

    @Override
    @SuppressWarnings("AnnotateFormatMethod") // The annotation is in a library that this module does not need.
    public PrintStream format(String format, @Nullable Object... arguments) {
        put(String.format(format, arguments));
        return this;
    }

    @Override
    @SuppressWarnings("AnnotateFormatMethod") // As above.
    public PrintStream format(@Nullable Locale locale, String format, @Nullable Object... arguments) {
        put(String.format(locale, format, arguments));
        return this;
    }

    @Override
    public void print(boolean value) {
        put(String.valueOf(value));
    }

    @Override
    public void print(char value) {
        put(String.valueOf(value));
    }

    @Override
    public void print(int value) {
        put(String.valueOf(value));
    }

    @Override
    public void print(long value) {
        put(String.valueOf(value));
    }

    @Override
    public void print(float value) {
        put(String.valueOf(value));
    }

    @Override
    public void print(double value) {
        put(String.valueOf(value));
    }

    @Override
    public void print(char[] value) {
        put(String.valueOf(value));
    }

    @Override
    public void print(@Nullable String value) {
        put(String.valueOf(value));
    }

    @Override
    public void print(@Nullable Object value) {
        put(String.valueOf(value));
    }

    @Override
    public void println(boolean value) {
        putLine(String.valueOf(value));
    }

    @Override
    public void println(char value) {
        putLine(String.valueOf(value));
    }

    @Override
    public void println(int value) {
        putLine(String.valueOf(value));
    }

    @Override
    public void println(long value) {
        putLine(String.valueOf(value));
    }

    @Override
    public void println(float value) {
        putLine(String.valueOf(value));
    }

    @Override
    public void println(double value) {
        putLine(String.valueOf(value));
    }

    @Override
    public void println(char[] value) {
        putLine(String.valueOf(value));
    }

    @Override
    public void println(@Nullable String value) {
        putLine(String.valueOf(value));
    }

    @Override
    public void println(@Nullable Object value) {
        putLine(String.valueOf(value));
    }

    @Override
    public void println() {
        putLine("");
    }

    /** Does nothing: part of a line waits for the rest. */
    @Override
    public void flush() {}

    @Override
    public void close() {
        printRemainder();
    }

    @Override
    public boolean checkError() {
        return false;
    }
}
