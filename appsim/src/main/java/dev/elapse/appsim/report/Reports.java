package dev.elapse.appsim.report;

import dev.elapse.appsim.rank.World;
import dev.elapse.appsim.report.Standing.Doing;
import dev.elapse.appsim.report.Standing.Wish;
import dev.elapse.appsim.runtime.CallSite;
import dev.elapse.core.time.Picos;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Writes the account of a run that is over, from its ranks' standings. */
public final class Reports {
    private static final int MOST_WARNINGS_OF_A_KIND = 5;

    private final World world;
    private final Wording wording;
    private final IntFunction<List<StackTraceElement>> frames;
    private final List<Standing> standings;
    private final Map<Integer, Standing> unfinished = new LinkedHashMap<>();

    /** Takes the standings in rank order. A rank that has none has finished. {@code frames} gives those of a running rank. */
    public Reports(
            World world,
            List<Standing> standings,
            IntFunction<CallSite> sites,
            IntFunction<List<StackTraceElement>> frames) {
        this.frames = frames;
        this.world = world;
        this.wording = new Wording(sites, world.size());
        this.standings = standings;
        for (Standing standing : standings) {
            if (standing.doing() != Doing.FINISHED) {
                unfinished.put(standing.rank(), standing);
            }
        }
    }

    public boolean allFinished() {
        return unfinished.isEmpty();
    }

    /** Returns the report of a mistake that shows only once every rank has finished. */
    public Optional<String> lateFailure() {
        // Tasks with a daemon use the contexts of collectives for their own ends.
        return world.program().hasDaemon() ? Optional.empty() : Disagreement.find(standings, wording);
    }

    public String deadlock(long timePs) {
        String headline = String.format(
                Locale.ROOT,
                "Deadlock at %s: %,d of %s %s for something that cannot happen.",
                Picos.format(timePs),
                unfinished.size(),
                Wording.count(world.size(), "rank"),
                unfinished.size() == 1 ? "waits" : "wait");
        return stuck(headline);
    }

    /** Gives the headline, where the ranks are, and why they may be unable to go on. */
    public String stuck(String headline) {
        long eagerLimitBytes = world.machine().messaging().eagerLimitBytes();
        StringBuilder hints = new StringBuilder();
        for (String hint : new NearMisses(wording, eagerLimitBytes, unfinished).find()) {
            hints.append("Hint: ").append(hint).append('\n');
        }
        return paragraphs(headline, WaitCycle.describe(unfinished), whereabouts(), hints.toString());
    }

    /** Gives the headline and where the ranks are. */
    public String stopped(String headline) {
        return paragraphs(headline, whereabouts());
    }

    /** Returns warnings of the messages never received and the requests never completed, by line of source. */
    public List<String> looseEnds() {
        List<String> warnings = new ArrayList<>();
        warnings.addAll(bySite(
                Standing::unreceived,
                "message",
                "never received",
                (standing, message) ->
                        "from rank %d to rank %d%s".formatted(message.peer(), standing.rank(), withTag(message))));
        warnings.addAll(bySite(
                Standing::open,
                "request",
                "never completed by a wait or a test",
                (standing, request) -> "rank %d's %s %s%s"
                        .formatted(
                                standing.rank(),
                                request.verb() == Standing.Verb.RECEIVE ? "receive from" : "send to",
                                Wording.rank(request.peer()),
                                withTag(request))));
        return warnings;
    }

    private List<String> bySite(
            Function<Standing, List<Wish>> items,
            String noun,
            String fate,
            BiFunction<Standing, Wish, String> describe) {
        Map<String, Long> counts = new LinkedHashMap<>();
        Map<String, String> examples = new LinkedHashMap<>();
        for (Standing standing : standings) {
            for (Wish item : items.apply(standing)) {
                String site = wording.site(item.site());
                counts.merge(site, 1L, Long::sum);
                examples.computeIfAbsent(site, _ -> describe.apply(standing, item));
            }
        }
        List<String> warnings = new ArrayList<>();
        counts.entrySet().stream().limit(MOST_WARNINGS_OF_A_KIND).forEach(entry -> {
            long count = entry.getValue();
            warnings.add("%s of %s %s %s: %s%s."
                    .formatted(
                            Wording.count(count, noun),
                            entry.getKey(),
                            count == 1 ? "was" : "were",
                            fate,
                            count == 1 ? "" : "for example, ",
                            examples.get(entry.getKey())));
        });
        if (counts.size() > MOST_WARNINGS_OF_A_KIND) {
            warnings.add("Calls at %s also have a %s that was %s."
                    .formatted(Wording.count(counts.size() - MOST_WARNINGS_OF_A_KIND, "other line"), noun, fate));
        }
        return warnings;
    }

    private static String withTag(Wish wish) {
        return wish.inCollective() ? "" : " with " + Wording.tag(wish.tag());
    }

    private String whereabouts() {
        return new Whereabouts(wording, frames).describe(List.copyOf(unfinished.values()));
    }

    private static String paragraphs(String... paragraphs) {
        List<String> kept = new ArrayList<>();
        for (String paragraph : paragraphs) {
            if (!paragraph.isEmpty()) {
                kept.add(paragraph.stripTrailing());
            }
        }
        return String.join("\n\n", kept);
    }
}
