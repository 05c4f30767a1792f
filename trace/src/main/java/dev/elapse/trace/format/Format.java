package dev.elapse.trace.format;

import dev.elapse.core.InputException;
import dev.elapse.trace.file.Spool;
import dev.elapse.trace.tape.Taping;
import java.util.Locale;
import java.util.function.BiFunction;

/** The kinds of trace, which a file's extension chooses. */
public enum Format {
    PERFETTO(".json", Perfetto::new),
    PAJE(".paje", Paje::new),
    PICL(".trf", (spool, _) -> new Picl(spool)),
    RECORDING(".elapse", Taping::new);

    private final String extension;

    @SuppressWarnings("ImmutableEnumChecker") // They are constructors.
    private final BiFunction<Spool, String, Trace> maker;

    Format(String extension, BiFunction<Spool, String, Trace> maker) {
        this.extension = extension;
        this.maker = maker;
    }

    public static Format of(String fileName) {
        for (Format format : values()) {
            if (fileName.toLowerCase(Locale.ROOT).endsWith(format.extension)) {
                return format;
            }
        }
        throw new InputException("The trace " + fileName + " needs an extension that says its format: .json for"
                + " Perfetto, .paje for Paje, .trf for PICL, or .elapse for `elapse replay`.");
    }

    /** Begins a trace of a run with this title: its program and arguments. */
    public Trace begin(Spool spool, String title) {
        return maker.apply(spool, title);
    }
}
