package dev.elapse.appsim.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** One rank's standard streams. Any thread of the rank may use it; its lock is never held across a call to the host. */
final class Console {
    private final RankContext context;
    private final InputStream input;
    private @Nullable LineStream rankOut;
    private @Nullable LineStream rankErr;

    // What the program sees: the rank's own streams, until it sets others.
    private @Nullable PrintStream out;
    private @Nullable PrintStream err;
    private @Nullable InputStream in;

    Console(RankContext context, InputStream input) {
        this.context = context;
        this.input = input;
    }

    synchronized PrintStream out() {
        if (out == null) {
            rankOut = new LineStream(context, false);
            out = rankOut;
        }
        return out;
    }

    synchronized PrintStream err() {
        if (err == null) {
            rankErr = new LineStream(context, true);
            err = rankErr;
        }
        return err;
    }

    synchronized InputStream in() {
        if (in == null) {
            in = new Input();
        }
        return in;
    }

    synchronized void setOut(@Nullable PrintStream stream) {
        out = stream != null ? stream : new PrintStream(PrintStream.nullOutputStream());
    }

    synchronized void setErr(@Nullable PrintStream stream) {
        err = stream != null ? stream : new PrintStream(PrintStream.nullOutputStream());
    }

    synchronized void setIn(@Nullable InputStream stream) {
        in = stream != null ? stream : InputStream.nullInputStream();
    }

    void flush() {
        LineStream first;
        LineStream second;
        synchronized (this) {
            first = rankOut;
            second = rankErr;
        }
        if (first != null) {
            first.printRemainder();
        }
        if (second != null) {
            second.printRemainder();
        }
    }

    /** Shows any prompt before each read. Closing it leaves the run's input open. */
    private final class Input extends InputStream {
        @Override
        public int read() throws IOException {
            return inTurn().read();
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            return inTurn().read(bytes, offset, length);
        }

        @Override
        public int available() throws IOException {
            return input.available();
        }

        private InputStream inTurn() {
            flush();
            boolean timing = Stopwatch.pause();
            context.liveHost().takeTurn();
            Stopwatch.resume(timing);
            return input;
        }
    }
}
