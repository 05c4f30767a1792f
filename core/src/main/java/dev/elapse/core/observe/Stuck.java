package dev.elapse.core.observe;

/**
 * Where a rank was that did not finish. Its spans end at {@code sincePs}.
 *
 * @param peer whom it waits to receive from or send to, or {@link #ANY} if that is not one rank
 * @param tag negative unless it waits for one tag of the program's own
 */
public record Stuck(int rank, State state, long sincePs, Site site, Phase phase, int peer, int tag) {
    public static final int ANY = -1;

    /** What the rank was doing. */
    public enum State {
        /** It waits in the call at its site, for a message or for one of several requests. */
        RECEIVING,
        /** It waits in the call at its site, for a rendezvous send. */
        SENDING,
        /** It has long polled in vain. */
        POLLING,
        /** It was computing or asleep when the run stopped. The site is its last call. */
        RUNNING,
        /** It failed in or after the call at its site. */
        FAILED
    }
}
