package dev.elapse.appsim.timeline;

/** The kinds of entry on a timeline. */
public enum Call {
    /** Starts a send. Its amount is the size. */
    SEND,
    /** Posts a receive in a slot. */
    POST,
    /** Waits for the request in a slot and completes it. */
    WAIT,
    /** Gives up the request in a slot. */
    RELEASE,
    CANCEL,
    /** Polls the slots of a {@link Query}. */
    TEST,
    /** Waits for one of the slots of a {@link Query}, for at most its amount of time. */
    WAIT_ANY,
    /** Stands for polls that the rank could answer itself. Its amount is their overhead. */
    POLLED,
    /** Polls for a message. */
    PROBE_NOW,
    /** Polls for a message, then waits for it. */
    PROBE,
    /** Waits for its amount of time. */
    SLEEP,
    /** Does nothing but have a time. */
    MARK,
    /** Shows how far a long burst has got. With an amount of 1, it also waits for the partition's clock. */
    PROGRESS,
    /** Waits until every other event up to its instant has been executed, in all partitions. */
    TURN,
    /** Announces the attached text; its amount is 1 for standard error. */
    PRINT,
    /** In an observed run, enters the phase with the attached name or, with an amount of 0, leaves one. */
    PHASE,
    FINISH,
    /** Announces the attached {@link Failure}. */
    FAIL;

    private static final Call[] BY_CODE = values();

    /** Returns the number that stands for this call in an entry. */
    @SuppressWarnings("EnumOrdinal") // Entries never outlive the run.
    public int code() {
        return ordinal();
    }

    static Call of(int codeWithFlags) {
        return BY_CODE[codeWithFlags & 0xff];
    }

    /** Returns whether a rank that makes only such calls is still just polling. */
    public boolean keepsIdle() {
        // A receive with a timeout is a post, a wait and a cancel.
        return polls() || this == SLEEP || this == PRINT || this == POST || this == CANCEL;
    }

    public boolean polls() {
        return this == TEST || this == PROBE_NOW || this == WAIT_ANY;
    }

    /** Returns whether the host's timing, or an observer, decides where such entries appear, so that they must affect nothing. */
    public boolean isIncidental() {
        return this == PROGRESS || this == POLLED || this == PHASE;
    }
}
