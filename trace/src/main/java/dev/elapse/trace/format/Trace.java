package dev.elapse.trace.format;

import dev.elapse.core.Result;
import dev.elapse.whoa.run.RunSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/** A file that is gathered during one run, and written after it. */
public interface Trace {
    /** Has a run with these settings feed it. */
    void attachTo(RunSettings settings);

    /** Says why there is nothing to write after a run with this result, if so. */
    Optional<String> whyMissing(Result result);

    /** Writes to a stream, and leaves it open. */
    void writeTo(OutputStream out) throws IOException;
}
