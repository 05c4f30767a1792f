package dev.elapse.appsim.report;

import dev.elapse.appsim.match.Matchable;
import dev.elapse.appsim.report.Standing.Verb;
import dev.elapse.appsim.report.Standing.Wish;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Looks for the small slips that most often leave a rank stuck. Each is told once for its line of source. */
final class NearMisses {
    private static final int MOST_HINTS = 4;

    /** Bounds the search at a rank that waits for many requests and has many messages. */
    private static final int MOST_WISHES = 16;

    private record Slip(String kind, String site) {}

    private final Wording wording;
    private final long eagerLimitBytes;
    private final Map<Integer, Standing> stuck;
    private final Map<Slip, String> hints = new LinkedHashMap<>();

    NearMisses(Wording wording, long eagerLimitBytes, Map<Integer, Standing> stuck) {
        this.wording = wording;
        this.eagerLimitBytes = eagerLimitBytes;
        this.stuck = stuck;
    }

    List<String> find() {
        for (Standing standing : stuck.values()) {
            standing.wishes().stream().limit(MOST_WISHES).forEach(wish -> examine(standing, wish));
        }
        return hints.values().stream().limit(MOST_HINTS).toList();
    }

    private void examine(Standing standing, Wish wish) {
        Standing peer = stuck.get(wish.peer());
        if (wish.inCollective()) {
            compareCollectives(standing, wish);
        } else if (wish.verb() == Verb.RECEIVE) {
            standing.unreceived().forEach(message -> compare(standing, wish, message));
        } else if (wish.verb() == Verb.SEND && peer != null) {
            String cause = eagerLimitBytes < 0
                    ? "waits for its receive, since this machine buffers no message. With a buffer it"
                    : "is of %s, above the eager limit of %s, so it waits for its receive. A smaller message"
                            .formatted(Wording.bytes(wish.sizeBytes()), Wording.bytes(eagerLimitBytes));
            hint(
                    "eager",
                    wish,
                    () -> ("Rank %d's %s %s would have passed, but MPI does not promise it: post the receive first,"
                                    + " or use a sendrecv.")
                            .formatted(standing.rank(), wording.site(wish.site()), cause));
        }
        if (peer == null && wish.peer() != Matchable.ANY && !wording.isDaemon(wish.peer())) {
            hint(
                    "finished",
                    wish,
                    () -> "Rank %d waits for rank %d, which has already finished."
                            .formatted(standing.rank(), wish.peer()));
        }
    }

    private void compareCollectives(Standing standing, Wish wish) {
        Standing peer = stuck.get(wish.peer());
        if (peer == null || peer.wishes().isEmpty()) {
            return;
        }
        Wish other = peer.wishes().getFirst();
        if (other.context() != wish.context()) {
            return;
        }
        if (!wording.call(other.site()).equals(wording.call(wish.site()))) {
            hint(
                    "collective",
                    "",
                    () -> "Ranks disagree on the collective: rank %d is in %s, but rank %d is in %s."
                            .formatted(
                                    standing.rank(),
                                    wording.site(wish.site()),
                                    peer.rank(),
                                    wording.site(other.site())));
        } else if (other.peer() == standing.rank() && other.verb() == wish.verb()) {
            hint(
                    "root",
                    "",
                    () ->
                            "Ranks %d and %d wait for each other inside %s. Check that all ranks give it the same root and size."
                                    .formatted(standing.rank(), peer.rank(), wording.site(wish.site())));
        }
    }

    private void compare(Standing standing, Wish wish, Wish message) {
        boolean sameSource = wish.peer() == Matchable.ANY || wish.peer() == message.peer();
        boolean sameTag = Matchable.tagsOverlap(wish.tag(), message.tag());
        boolean sameContext = wish.context() == message.context();
        int differences = (sameSource ? 0 : 1) + (sameTag ? 0 : 1) + (sameContext ? 0 : 1);
        if (differences != 1 || message.inCollective()) {
            return;
        }
        String difference = !sameSource ? "source" : !sameTag ? "tag" : "communicator";
        hint(
                difference,
                wish,
                () -> "Rank %d waits %s. One from %s with %s has arrived (%s), but its %s differs."
                        .formatted(
                                standing.rank(),
                                wording.wish(wish),
                                Wording.rank(message.peer()),
                                Wording.tag(message.tag()),
                                wording.site(message.site()),
                                difference));
    }

    private void hint(String kind, Wish wish, Supplier<String> text) {
        hint(kind, wording.site(wish.site()), text);
    }

    private void hint(String kind, String site, Supplier<String> text) {
        hints.computeIfAbsent(new Slip(kind, site), _ -> text.get());
    }
}
