package dev.elapse.core.observe;

/**
 * A call in the program's source.
 *
 * @param call the method called, such as {@code Recv}
 * @param location such as {@code Ring.java:12}
 */
public record Site(String call, String location) {
    /** Stands before a rank's first call, and where a run was stopped short of the next. */
    public static final Site UNKNOWN = new Site("a call", "an unknown line");
}
