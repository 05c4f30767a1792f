package dev.elapse.cli.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elapse.cli.report.OutputFile;
import dev.elapse.core.InputException;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file that gains a line at a time, and holds only whole lines at any moment. What was there before stays until the first
 * line is ready. It uses no channel, which an interrupt would close.
 */
public final class GrowingFile implements AutoCloseable {
    private final String option;
    private final File file;
    private final OutputFile claimed;
    private final String heading;
    private @Nullable FileOutputStream out;

    /** Refuses a path that cannot be written, or that is one of the inputs. Changes nothing. */
    public GrowingFile(String option, String name, List<String> inputs, String heading) {
        this.option = option;
        this.file = new File(name);
        this.claimed = OutputFile.claim(option, name, inputs);
        this.heading = heading;
    }

    public void add(String line) {
        try {
            if (out != null) {
                append(out, line);
            } else if (file.exists() && !file.isFile()) {
                // A pipe must be opened only once, or its reader would see an end.
                out = new FileOutputStream(file, true);
                append(out, heading + line);
            } else {
                claimed.write(draft -> draft.write((heading + line).getBytes(UTF_8)));
                out = new FileOutputStream(file, true);
            }
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    private void append(FileOutputStream stream, String text) throws IOException {
        long wholeBytes = file.length();
        try {
            stream.write(text.getBytes(UTF_8));
        } catch (IOException full) {
            if (file.isFile()) {
                try (RandomAccessFile cut = new RandomAccessFile(file, "rw")) {
                    cut.setLength(wholeBytes);
                }
            }
            throw full;
        }
    }

    @Override
    public void close() {
        try {
            if (out != null) {
                out.close();
            }
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    private InputException refusal(IOException cause) {
        return new InputException(option + " " + file + " cannot be written: " + cause.getMessage() + ".", cause);
    }
}
