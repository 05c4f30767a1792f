package dev.elapse.appsim.runtime;

import org.jspecify.annotations.Nullable;

/** The part of a {@link Strand} that most ranks never need, and that is made on first use. The same thread owns it. */
final class Seldom {
    /** The instructions that were run uncounted. */
    long skipped;

    /** During uncounted work, the count and the accounts as they stood before it. */
    long frozenAt;

    long @Nullable [] frozenAccounts;

    /** Only a rank's main thread has a meter, or remarks, which are those of all its threads. */
    @Nullable
    Meter meter;

    @Nullable
    Remarks remarks;

    private @Nullable SerialSize serialSize;

    boolean isFrozen() {
        return frozenAccounts != null;
    }

    Remarks remarks() {
        if (remarks == null) {
            remarks = new Remarks();
        }
        return remarks;
    }

    SerialSize serialSize() {
        if (serialSize == null) {
            serialSize = new SerialSize();
        }
        return serialSize;
    }

    /** Lets the program's objects go. */
    void release() {
        serialSize = null;
        remarks = null;
    }
}
