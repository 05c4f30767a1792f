package dev.elapse.trace.tape;

/**
 * The entries of a tape, each followed by the fields given here. A request's <em>handle</em> is a small number that may
 * be used again once the request has ended; -1 is one that is over. An <em>address</em> is a context, a peer and a tag.
 * Version 1 stores the positions of these constants, so new ones go at the end.
 */
public enum Op {
    /** A key of the header's sites, for the calls that follow. */
    SITE,
    /** The instructions of each account, and then picoseconds of computing. */
    WORK,
    /** A handle, an address, the size, and 1 if it is synchronous. */
    SEND,
    /** A handle, an address, and a byte that is 1 if it was cancelled. After a wildcard, the source and tag that it took, in 4 bytes each. */
    POST,
    /** A handle. */
    WAIT,
    /** A handle. */
    RELEASE,
    /** A handle. The request is completed in the background. */
    ADOPT,
    /** Gives the background up. */
    ABANDON,
    /** A handle, and 1 if it succeeded. */
    CANCEL,
    /** A list of handles, and then a {@link Spin}, whose answers list the positions of those that were complete. */
    TEST,
    /** An address as a list, and then a {@link Spin}, whose answers are empty or a source and a tag. */
    PROBE_NOW,
    /** An address, and the source and tag found. */
    PROBE,
    /** A list of handles, the patience in picoseconds or -1, and the positions of those that were complete. */
    WAIT_ANY,
    /** The address of a receive in which the rank may end. */
    IDLE,
    /** The source of the message that ended an {@link #IDLE}. */
    WOKEN,
    /** Sleeps for the machine's spawn delay. */
    SPAWNED,
    /** Picoseconds. */
    SLEEP,
    CLOCK,
    /** The name. */
    ENTER_PHASE,
    LEAVE_PHASE,
    /** An address, the size, the room that it takes, and the size of the attached buffer. */
    BUFFERED_SEND,
    FLUSH_BUFFER,
    /** Defines the rank's next communicator: see {@link Communicators}. */
    COMMUNICATOR,
    /** The number of a communicator, and a form: see {@link Forms}. */
    COLLECTIVE,
    /** A handle, and then as {@link #COLLECTIVE}. */
    START_COLLECTIVE
}
