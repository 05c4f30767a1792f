package dev.elapse.whoa.machine;

/** Sizes on the command line. */
public final class Sizes {
    private static final long MOST_BYTES = 1L << 40;

    private Sizes() {}

    /** Reads a message's size as machine files write it, or as a bare number of bytes. {@code option} names it in errors. */
    public static long parseBytes(String option, String text) {
        String written = text.strip();
        try {
            long bytes = ValueTypes.sizeLimit(written.matches("\\d+") ? written + " B" : written)
                    .meaning();
            if (bytes < 1 || bytes > MOST_BYTES) {
                throw new BadValue("write a size from 1 B to 1024 GiB");
            }
            return bytes;
        } catch (BadValue bad) {
            throw new Origin(option, text).error(String.valueOf(bad.getMessage()));
        }
    }
}
