package dev.elapse.appsim.observe;

import dev.elapse.core.observe.Flight;
import dev.elapse.core.observe.Site;
import org.jspecify.annotations.Nullable;

/**
 * Something that a partition saw. It is plain data, and refers to nothing in the partition. A message is named by its
 * sender and the place of the send on its timeline; only the order of such names is the same on every host.
 *
 * @param tier its place within the instant: see {@link #tier(int, Kind)}
 * @param tie a message's name, or a rank and the count of that rank's facts
 */
public record Fact(long timePs, int tier, long tie, Detail detail) implements Comparable<Fact> {
    public static final long NO_MESSAGE = -1;

    private static final int COUNT_BITS = 40;
    private static final int KIND_BITS = 2;

    /** The order of facts at one instant and depth. */
    public enum Kind {
        DEPARTURE,
        ARRIVAL,
        STEP,
        REPLY
    }

    /**
     * Returns a fact's tier.
     *
     * @param depth how many flights that took no time lead up to it, as they can within a node
     */
    @SuppressWarnings("EnumOrdinal") // The order of the constants is the definition.
    public static int tier(int depth, Kind kind) {
        return depth << KIND_BITS | kind.ordinal();
    }

    /** Names the thing that a rank has counted up to. */
    public static long name(int rank, long count) {
        return (long) rank << COUNT_BITS | count;
    }

    static int rankOf(long name) {
        return (int) (name >>> COUNT_BITS);
    }

    @Override
    public int compareTo(Fact other) {
        if (timePs != other.timePs) {
            return timePs < other.timePs ? -1 : 1;
        }
        return tier != other.tier ? Integer.compare(tier, other.tier) : Long.compare(tie, other.tie);
    }

    /** What happened. */
    public sealed interface Detail {}

    /** Where a call leaves its rank. */
    public enum Next {
        GOES_ON,
        POLLS_IN_VAIN,
        AWAITS_MESSAGE,
        AWAITS_SEND,
        AWAITS_WORK,
        SLEEPS,
        FINISHES,
        FAILS
    }

    /** Before its next call, a rank has computed and polled for so long in all. */
    public record Polled(Site site, long computePs, long pollsPs) implements Detail {}

    /**
     * A call takes effect, after so much computing and then overhead.
     *
     * @param sends whether the overhead is that of a send, and not of a probe
     */
    public record Called(Site site, long computePs, long overheadPs, boolean sends, Next next, int peer, int tag)
            implements Detail {}

    /** The call just made enters a phase or, with no name, leaves one. */
    public record Phased(@Nullable String name) implements Detail {}

    /** The part of a message that a rank waited for. */
    public enum Awaited {
        DATA,
        HEAD,
        DEPARTURE
    }

    /**
     * A wait is over.
     *
     * @param awaitedPs when what it waited for happened, which may be long before
     * @param receivePs the overhead that follows if it completes a receive, and otherwise -1
     */
    public record Resumed(long message, Awaited awaited, long awaitedPs, long receivePs) implements Detail {}

    /** The call just made hands over a message's first flight. */
    public record Sent(long message, int receiver, int tag, long sizeBytes, boolean collective, Launch launch)
            implements Detail {}

    /** A flight is handed over, and would take these times on an idle network, as far as that is known yet. */
    public record Launch(Flight.Role role, long latencyPs, long transferPs) implements Detail {}

    /** The last byte of a rendezvous leaves. */
    public record Departed() implements Detail {}

    /** A flight is complete. It names the link that it waited for longest, if any. */
    public record Arrived(
            long entryPs,
            long headPs,
            long tailPs,
            long latencyPs,
            long transferPs,
            @Nullable String link) implements Detail {}
}
