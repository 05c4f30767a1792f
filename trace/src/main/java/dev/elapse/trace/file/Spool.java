package dev.elapse.trace.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A scratch file that any thread may use. It has no name once it is open, so not even a killed run leaves it behind. It
 * is not a channel, which an interrupted rank would close for all.
 *
 * <p>A write that fails is reported by the next read, so a full disk loses the trace and not the run.
 */
public final class Spool implements AutoCloseable {
    private final ReentrantLock lock = new ReentrantLock();
    private final RandomAccessFile file;
    private final Path path;
    private long length;
    private @Nullable IOException failure;

    public Spool(Path folder) throws IOException {
        path = Files.createTempFile(folder, ".elapse-", ".part");
        try {
            file = new RandomAccessFile(path.toFile(), "rw");
        } finally {
            // Windows refuses this while the file is open, and close tries again.
            path.toFile().delete();
        }
    }

    public static Path systemFolder() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    public long length() {
        lock.lock();
        try {
            return length;
        } finally {
            lock.unlock();
        }
    }

    /** Adds bytes, and returns where they start. */
    public long append(byte[] bytes, int from, int count) {
        lock.lock();
        try {
            long at = length;
            overwrite(at, bytes, from, count);
            length += count;
            return at;
        } finally {
            lock.unlock();
        }
    }

    public void overwrite(long at, byte[] bytes, int from, int count) {
        lock.lock();
        try {
            if (failure == null) {
                file.seek(at);
                file.write(bytes, from, count);
            }
        } catch (IOException e) {
            failure = e;
        } finally {
            lock.unlock();
        }
    }

    public void read(long at, byte[] bytes, int from, int count) throws IOException {
        lock.lock();
        try {
            if (failure != null) {
                throw failure;
            }
            file.seek(at);
            file.readFully(bytes, from, count);
        } finally {
            lock.unlock();
        }
    }

    /** Returns an unbuffered stream that appends. */
    public OutputStream output() {
        return new OutputStream() {
            @Override
            public void write(int value) {
                append(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int count) {
                append(bytes, from, count);
            }
        };
    }

    /** Returns an unbuffered stream of the bytes from {@code start} up to {@code end}. */
    public InputStream input(long start, long end) {
        return new InputStream() {
            private long at = start;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] bytes, int from, int most) throws IOException {
                int count = (int) Math.min(most, end - at);
                Spool.this.read(at, bytes, from, count);
                at += count;
                return count == 0 && most > 0 ? -1 : count;
            }
        };
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException _) {
            // Nothing in it is wanted any more.
        }
        path.toFile().delete();
    }
}
