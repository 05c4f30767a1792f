package dev.elapse.trace.tape;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.elapse.appsim.match.Matchable;
import dev.elapse.core.InputException;
import dev.elapse.trace.file.Spool;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A recording that has been checked and unpacked into a scratch file, from which any thread may read a tape. */
public final class Recording implements AutoCloseable {
    /** What a recording starts with. The line end exposes a transfer as text. */
    public static final String MAGIC = "elapse recording\r\n\0";

    static final int VERSION = 1;

    private final String fileName;
    private final Spool spool;
    private final Header header;
    private final long[] starts;

    private Recording(String fileName, Spool spool) {
        this.fileName = fileName;
        this.spool = spool;
        TapeReader in = new TapeReader(fileName, spool, 0, spool.length());
        header = Header.read(in);
        long[] lengths = in.amounts(header.tapes());
        starts = new long[lengths.length + 1];
        starts[0] = in.position();
        for (int rank = 0; rank < lengths.length; rank++) {
            starts[rank + 1] = starts[rank] + in.within(lengths[rank], 0, spool.length() - starts[rank]);
        }
    }

    public static byte[] magic() {
        return MAGIC.getBytes(US_ASCII);
    }

    /** Returns whether an address may fit messages from several sources or with several tags. */
    public static boolean isWildcard(int source, int tag) {
        return source == Matchable.ANY || tag < 0;
    }

    /** Reads a whole file. */
    public static Recording read(String fileName, InputStream in) throws IOException {
        byte[] start = in.readNBytes(MAGIC.length());
        if (!Arrays.equals(start, 0, start.length, magic(), 0, start.length)) {
            throw new InputException(fileName + " is not a recording of Elapse, or was changed as if it were text."
                    + " `elapse run --trace NAME.elapse` makes one.");
        }
        int version = in.read();
        if (version >= 0 && version != VERSION) {
            throw new InputException(fileName + " is a recording of version " + version + ", and this Elapse reads only"
                    + " version " + VERSION + ". Use a newer Elapse, or record it again.");
        }
        Spool spool = new Spool(Spool.systemFolder());
        try {
            unpack(fileName, in, spool);
            return new Recording(fileName, spool);
        } catch (IOException | RuntimeException | Error e) {
            spool.close();
            throw e;
        }
    }

    private static void unpack(String fileName, InputStream in, Spool spool) throws IOException {
        try (InputStream body = new GZIPInputStream(in, 1 << 16)) {
            body.transferTo(spool.output());
        } catch (EOFException e) {
            throw new InputException(
                    fileName + " is cut off: it ends before its last rank. Copy or record it again.", e);
        } catch (ZipException e) {
            throw new InputException(fileName + " is damaged: it does not unpack. Copy or record it again.", e);
        }
    }

    public Header header() {
        return header;
    }

    public TapeReader tapeOf(int rank) {
        return new TapeReader(fileName, spool, starts[rank], starts[rank + 1]);
    }

    @Override
    public void close() {
        spool.close();
    }
}
