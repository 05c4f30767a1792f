package dev.elapse.appsim.report;

import dev.elapse.appsim.match.Matchable;
import dev.elapse.appsim.report.Standing.Wish;
import dev.elapse.appsim.runtime.CallSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** The phrases that reports share. */
final class Wording {
    private static final int MOST_RANGES = 6;

    private final IntFunction<CallSite> sites;
    private final int daemon;

    Wording(IntFunction<CallSite> sites, int daemon) {
        this.daemon = daemon;
        this.sites = sites;
    }

    /** Writes, for example, {@code Recv at Ring.java:12}. */
    String site(int id) {
        CallSite site = sites.apply(id);
        return site.call() + " at " + site.location();
    }

    String call(int id) {
        return sites.apply(id).call();
    }

    boolean isDaemon(int rank) {
        return rank == daemon;
    }

    boolean isKnown(int id) {
        return !sites.apply(id).equals(CallSite.UNKNOWN);
    }

    /** Writes what follows "waits" or "polls", such as {@code for a message from rank 3 with tag 5}. */
    String wish(Wish wish) {
        if (isDaemon(wish.peer())) {
            return "for the daemon to answer";
        }
        if (wish.inCollective()) {
            return "for " + rank(wish.peer()) + " to take its part";
        }
        return wish.verb() == Standing.Verb.RECEIVE
                ? "for a message from " + rank(wish.peer()) + " with " + tag(wish.tag())
                : "for " + rank(wish.peer()) + " to receive " + bytes(wish.sizeBytes()) + " with " + tag(wish.tag());
    }

    static String rank(int rank) {
        return rank == Matchable.ANY ? "any rank" : "rank " + rank;
    }

    static String tag(int tag) {
        if (tag < Matchable.ANY) {
            return "a tag in the mask 0x" + Integer.toHexString(tag);
        }
        return tag == Matchable.ANY ? "any tag" : "tag " + tag;
    }

    static String bytes(long count) {
        return count(count, "byte");
    }

    static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Writes ascending ranks as ranges, such as {@code Ranks 0-5, 8 (7 ranks)}. */
    static String ranks(List<Standing> members) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        while (first < members.size() && ranges.size() < MOST_RANGES) {
            int last = first;
            while (last + 1 < members.size()
                    && members.get(last + 1).rank() == members.get(last).rank() + 1) {
                last++;
            }
            ranges.add(members.get(first).rank()
                    + (last == first ? "" : "-" + members.get(last).rank()));
            first = last + 1;
        }
        if (first < members.size()) {
            ranges.add("...");
        }
        return members.size() == 1
                ? "Rank " + ranges.getFirst()
                : "Ranks " + String.join(", ", ranges) + " (" + count(members.size(), "rank") + ")";
    }
}
