package dev.elapse.appsim.timing;

import dev.elapse.appsim.report.Standing;
import dev.elapse.appsim.report.Standing.Doing;
import dev.elapse.appsim.report.Standing.Verb;
import dev.elapse.appsim.report.Standing.Wish;
import dev.elapse.appsim.timeline.Call;
import dev.elapse.appsim.timeline.Timeline;
import dev.elapse.appsim.timeline.TimelineReader;
import dev.elapse.core.time.Picos;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Reads where a rank stands from its simulator, for reports. */
final class Standings {
    private Standings() {}

    /** Returns a rank's standing in a run that was stopped at the given time, or ran out of events. */
    static Standing of(RankSimulator rank, boolean polling, long stopPs) {
        Doing doing = hasFinished(rank, stopPs) ? Doing.FINISHED : polling ? Doing.POLLING : doing(rank, stopPs);
        List<Wish> wishes = doing == Doing.WAITING ? wishes(rank) : List.of();
        int site = rank.site;
        if (polling) {
            IdlePolls polls = Objects.requireNonNull(rank.idlePolls);
            wishes = polls.wishes;
            site = polls.site;
        }
        List<Wish> unreceived = rank.arrived.toList().stream()
                .map(message -> new Wish(
                        Verb.SEND, message.context(), message.source(), message.tag(), message.sizeBytes, message.site))
                .toList();
        List<Wish> open = Arrays.stream(rank.slots)
                .filter(Objects::nonNull)
                .filter(request -> !waitsIdly(rank) || request.sequence != rank.timeline.cursor() - 1)
                .map(OpenRequest::wish)
                .toList();
        return new Standing(rank.id, doing, Math.min(rank.processor.nowPs(), stopPs), site, wishes, unreceived, open);
    }

    static boolean hasFinished(RankSimulator rank, long stopPs) {
        return rank.state == RankSimulator.State.ENDED || (waitsIdly(rank) && rank.processor.nowPs() <= stopPs);
    }

    private static boolean waitsIdly(RankSimulator rank) {
        return rank.state == RankSimulator.State.BLOCKED
                && rank.timeline.call() == Call.WAIT
                && rank.timeline.has(Timeline.IDLY);
    }

    /** Returns whether a finished rank has anything to be warned of. */
    static boolean hasLooseEnds(RankSimulator rank) {
        boolean loose = !rank.arrived.isEmpty();
        for (OpenRequest request : rank.slots) {
            loose |= request != null;
        }
        return loose;
    }

    /** Returns what the call at the cursor waits or polls for. */
    static List<Wish> wishes(RankSimulator rank) {
        TimelineReader timeline = rank.timeline;
        return switch (timeline.call()) {
            case WAIT -> List.of(rank.request(timeline.slot()).wish());
            case TEST, WAIT_ANY ->
                Arrays.stream(timeline.query().slots)
                        .filter(slot -> slot != Timeline.NO_SLOT && rank.request(slot).completePs == Picos.NEVER)
                        .mapToObj(slot -> rank.request(slot).wish())
                        .toList();
            case PROBE, PROBE_NOW ->
                List.of(new Wish(Verb.RECEIVE, timeline.context(), timeline.peer(), timeline.tag(), 0, rank.site));
            default -> List.of();
        };
    }

    private static Doing doing(RankSimulator rank, long stopPs) {
        return switch (rank.state) {
            case ENDED -> Doing.FINISHED;
            case STARVED -> Doing.RUNNING;
            case BLOCKED -> rank.processor.nowPs() <= stopPs ? Doing.WAITING : Doing.APPROACHING;
            case QUEUED ->
                switch (rank.timeline.call()) {
                    case PROGRESS, POLLED, PHASE -> Doing.RUNNING;
                    case FINISH, FAIL -> Doing.ENDING;
                    default -> Doing.APPROACHING;
                };
        };
    }
}
