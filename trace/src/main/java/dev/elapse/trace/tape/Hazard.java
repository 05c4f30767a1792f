package dev.elapse.trace.tape;

/** What a recording cannot vouch for. Version 1 stores the positions of these constants, so new ones go at the end. */
public enum Hazard {
    /** Some receive or probe had a wildcard, or was cancelled, and so may take another message on another machine. */
    OPEN_MATCHES,
    /** Most calls after a wildcard were addressed to whoever it had found, as a master answers its workers. */
    ANSWERS_SENDERS,
    ASKS_FOR_NODE,
    THREADS,
    REDUCES_OBJECTS,
    /** The program's own code wrote or read objects inside a collective. */
    SERIALIZES_IN_COLLECTIVE,
    /** More than one rank opened files. */
    SHARES_FILES
}
