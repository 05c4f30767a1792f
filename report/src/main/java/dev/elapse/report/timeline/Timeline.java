package dev.elapse.report.timeline;

import static dev.elapse.report.page.Wording.counted;

import dev.elapse.core.Outcome;
import dev.elapse.core.observe.Activity;
import dev.elapse.core.observe.Flight;
import dev.elapse.core.observe.Span;
import dev.elapse.core.observe.Stuck;
import dev.elapse.report.page.Groups;
import dev.elapse.report.path.CriticalPath;
import dev.elapse.report.path.Hop;
import dev.elapse.report.path.Place;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a run both whole and aggregated until it is clear which the page will get. */
public final class Timeline {
    private static final int MOST_WHOLE_RANKS = 4096;
    private static final int MOST_WHOLE_MESSAGES = 40_000;
    private static final int MOST_DRAWN_HOPS = 10_000;
    private static final int EXCERPT_RANKS = 32;
    private static final int EXCERPT_MESSAGES = 10_000;

    private final int ranks;
    private final Overview overview;
    private final Excerpt start;
    private final Excerpt end;
    private @Nullable Excerpt whole;

    /** An activity, and the account of a rank's time that it belongs to. */
    public record Kind(String activity, String account) {}

    /** The critical path, which ends on {@code lastRank}. */
    public record Route(List<Hop> hops, int lastRank) {}

    /** Either one excerpt that is the whole run, perhaps with its route, or an overview and some excerpts. */
    public record Data(
            List<Kind> kinds,
            Overview.@Nullable Data overview,
            List<Excerpt.Data> excerpts,
            @Nullable Route route) {}

    public Timeline(int ranks) {
        this.ranks = ranks;
        overview = new Overview(ranks);
        start = new Excerpt(Excerpt.Keep.START, Math.min(ranks, EXCERPT_RANKS), EXCERPT_MESSAGES);
        end = new Excerpt(Excerpt.Keep.END, start.ranks(), EXCERPT_MESSAGES);
        whole = ranks > MOST_WHOLE_RANKS ? null : new Excerpt(Excerpt.Keep.START, ranks, MOST_WHOLE_MESSAGES);
    }

    public void span(Span span, Place place) {
        overview.span(span);
        start.span(span, place);
        end.span(span, place);
        if (whole != null) {
            whole.span(span, place);
            whole = whole.isWhole() ? whole : null;
        }
    }

    public void sent(Flight flight, Place place) {
        if (flight.role().carriesData()) {
            overview.left(flight.handOverPs());
        }
        start.sent(flight, place);
        end.sent(flight, place);
        if (whole != null) {
            whole.sent(flight, place);
            whole = whole.isWhole() ? whole : null;
        }
    }

    public void arrived(Flight data) {
        overview.arrived(data.completePs());
        start.arrived(data);
        end.arrived(data);
        if (whole != null) {
            whole.arrived(data);
        }
    }

    /** Says how the run was aggregated, if it was. */
    public List<String> notes() {
        if (whole != null) {
            return List.of();
        }
        int size = overview.groups().size();
        return List.of("This run is large, so its timeline is aggregated: it shows "
                + (size == 1 ? "each rank" : "groups of " + counted(size, "rank")) + " in slices of time, and single"
                + " calls only " + (start.isWhole() ? "" : "at the start and the end")
                + (start.ranks() == ranks ? "" : (start.isWhole() ? "" : ", ") + "for " + excerptRanks())
                + ". The times, the critical path and the counts are exact, and cover the whole run.");
    }

    public Data data(Outcome outcome, List<Stuck> stuck, CriticalPath path) {
        List<Kind> kinds = Stream.of(Activity.values())
                .map(activity -> new Kind(lowerCase(activity), lowerCase(activity.account())))
                .toList();
        if (whole != null) {
            Route route = path.route()
                    .filter(hops -> hops.size() <= MOST_DRAWN_HOPS)
                    .map(hops -> new Route(hops, path.lastRank()))
                    .orElse(null);
            List<Stop> stops = Stop.of(stuck, Groups.of(ranks, ranks), outcome);
            return new Data(kinds, null, List.of(whole.data("The whole run", stops)), route);
        }
        List<Stop> stops = Stop.of(stuck, Groups.of(start.ranks(), start.ranks()), outcome);
        String calls = "Single calls of " + excerptRanks();
        List<Excerpt.Data> excerpts = start.isWhole()
                ? List.of(start.data(calls, stops))
                : List.of(start.data(calls + ", at the start", List.of()), end.data(calls + ", at the end", stops));
        return new Data(kinds, overview.data(Stop.of(stuck, overview.groups(), outcome)), excerpts, null);
    }

    private String excerptRanks() {
        return start.ranks() == ranks ? "all ranks" : "ranks 0–" + (start.ranks() - 1);
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
