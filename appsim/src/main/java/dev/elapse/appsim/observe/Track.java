package dev.elapse.appsim.observe;

import dev.elapse.appsim.observe.Fact.Next;
import dev.elapse.core.observe.Activity;
import dev.elapse.core.observe.Cause;
import dev.elapse.core.observe.Flight;
import dev.elapse.core.observe.Observer;
import dev.elapse.core.observe.Phase;
import dev.elapse.core.observe.Site;
import dev.elapse.core.observe.Span;
import dev.elapse.core.observe.Stuck;
import dev.elapse.core.time.Picos;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lays one rank's time out in spans. Work is laid out only when the next call takes effect, since until then arriving
 * data may still interrupt it.
 */
final class Track {
    private record Reception(long startPs, Flight flight) {}

    private record Entrance(Site site, @Nullable Entrance outer) {}

    private final int rank;
    private final Observer observer;

    private long nowPs;
    private Site site = Site.UNKNOWN;
    private Phase phase = Phase.NONE;
    private @Nullable Entrance entrance;
    private Fact.@Nullable Called latest;

    // Work that is not laid out yet, in its order.
    private long receivePs;
    private Fact.@Nullable Polled polled;

    private @Nullable Deque<Reception> receptions;
    private long receptionsEndPs;
    private long earlierReceptionsEndPs;

    // The latest thing that a poll could have been waiting for.
    private @Nullable Flight news;
    private long newsPs;
    private boolean newsIsDeparture;

    Track(int rank, Observer observer) {
        this.rank = rank;
        this.observer = observer;
    }

    /** Returns where the spans so far end. */
    long nowPs() {
        return nowPs;
    }

    Site site() {
        return site;
    }

    Phase phase() {
        return phase;
    }

    void polled(Fact.Polled run) {
        polled = run;
    }

    void called(Fact.Called call, long timePs) {
        layOutEarlierWork(timePs);
        // The end of a phase has no site of its own, so it counts as the line that began it.
        Site next = entrance != null && call.site().equals(Site.UNKNOWN) ? entrance.site : call.site();
        spend(Activity.COMPUTE, call.computePs(), timePs, next, null);
        spend(call.sends() ? Activity.SEND : Activity.POLL, call.overheadPs(), timePs, next, null);
        spend(Activity.DETOUR, Picos.NEVER, timePs, next, null);
        site = next;
        latest = call;
    }

    void resumed(long timePs, @Nullable Cause cause, long followingReceivePs) {
        Activity activity = switch (next()) {
            case SLEEPS -> Activity.SLEEP;
            case AWAITS_WORK -> Activity.IDLE;
            default -> Activity.WAIT;
        };
        spend(activity, Picos.NEVER, cause == null ? timePs : cause.timePs(), site, cause);
        spend(Activity.DETOUR, Picos.NEVER, timePs, site, null);
        receivePs = followingReceivePs;
        latest = null;
    }

    void enter(String name) {
        phase = phase.inner(name);
        entrance = new Entrance(site, entrance);
        observer.enteredPhase(rank, nowPs, phase);
    }

    void leave() {
        observer.leftPhase(rank, nowPs, phase);
        phase = phase.outer();
        entrance = Objects.requireNonNull(entrance).outer;
    }

    void hearOf(Flight flight, long timePs, boolean departure) {
        news = flight;
        newsPs = timePs;
        newsIsDeparture = departure;
    }

    /** Takes the processor for data that is complete now. */
    void interrupt(Flight data) {
        if (next() == Next.FINISHES) {
            return;
        }
        if (receptions == null) {
            receptions = new ArrayDeque<>(2);
        }
        Reception last = receptions.peekLast();
        if (data.completePs() > receptionsEndPs) {
            earlierReceptionsEndPs = receptionsEndPs;
            receptionsEndPs = data.completePs();
        } else if (last != null && data.headPs() < last.flight.headPs()) {
            // Of receptions that end together, all but the first to arrive take no time.
            receptions.removeLast();
        } else {
            return;
        }
        receptions.addLast(new Reception(Math.max(data.headPs(), earlierReceptionsEndPs), data));
    }

    /** Ends the track of a run that stopped at this time, and says where the rank was unless it had finished. */
    @Nullable
    Stuck stop(long stopPs) {
        Stuck.State state = switch (next()) {
            case FINISHES, AWAITS_WORK -> null;
            case FAILS -> Stuck.State.FAILED;
            case AWAITS_MESSAGE -> Stuck.State.RECEIVING;
            case AWAITS_SEND -> Stuck.State.SENDING;
            case POLLS_IN_VAIN -> {
                news = null;
                spend(Activity.POLL, Picos.NEVER, stopPs, site, null);
                yield Stuck.State.POLLING;
            }
            case SLEEPS -> {
                spend(Activity.SLEEP, Picos.NEVER, stopPs, site, null);
                yield Stuck.State.RUNNING;
            }
            case GOES_ON -> {
                layOutEarlierWork(stopPs);
                spend(Activity.COMPUTE, Picos.NEVER, stopPs, Site.UNKNOWN, null);
                yield Stuck.State.RUNNING;
            }
        };
        if (state == null) {
            return null;
        }
        Fact.Called call = state == Stuck.State.RUNNING ? null : latest;
        return new Stuck(
                rank,
                state,
                nowPs,
                site,
                phase,
                call == null ? Stuck.ANY : call.peer(),
                call == null ? Stuck.ANY : call.tag());
    }

    private Next next() {
        return latest == null ? Next.GOES_ON : latest.next();
    }

    private void layOutEarlierWork(long untilPs) {
        spend(Activity.RECEIVE, receivePs, untilPs, site, null);
        receivePs = 0;
        Fact.Polled run = polled;
        if (run != null) {
            spend(Activity.COMPUTE, run.computePs(), untilPs, run.site(), null);
            spend(Activity.POLL, run.pollsPs(), untilPs, run.site(), null);
            site = run.site();
            polled = null;
        }
    }

    /** Lays an activity out around the receptions, until it has had its duration or the time is reached. */
    private void spend(Activity activity, long durationPs, long untilPs, Site at, @Nullable Cause awaited) {
        for (long leftPs = durationPs; leftPs > 0 && nowPs < untilPs; ) {
            Reception next = receptions == null ? null : receptions.peekFirst();
            if (next != null && next.startPs <= nowPs) {
                if (next.flight.completePs() <= untilPs) {
                    Objects.requireNonNull(receptions).removeFirst();
                }
                tell(Activity.INTERRUPT, Math.min(next.flight.completePs(), untilPs), at, null);
            } else {
                long piecePs = Math.min(leftPs, (next == null ? untilPs : Math.min(untilPs, next.startPs)) - nowPs);
                leftPs -= piecePs;
                tell(activity, nowPs + piecePs, at, causeOf(activity, nowPs + piecePs, awaited, next));
            }
        }
    }

    private @Nullable Cause causeOf(Activity activity, long endPs, @Nullable Cause awaited, @Nullable Reception next) {
        if (awaited != null && awaited.timePs() == endPs) {
            return awaited;
        }
        if (activity != Activity.WAIT && activity != Activity.IDLE && activity != Activity.POLL) {
            return null;
        }
        if (next != null && next.flight.headPs() == endPs) {
            return next.flight.headAt(endPs);
        }
        if (activity == Activity.POLL && news != null && nowPs < newsPs && newsPs <= endPs) {
            return newsIsDeparture ? news.departureAt(newsPs) : news.completion();
        }
        return null;
    }

    private void tell(Activity activity, long endPs, Site at, @Nullable Cause cause) {
        if (endPs > nowPs) {
            observer.span(
                    new Span(rank, activity, nowPs, endPs, at, activity == Activity.COMPUTE ? site : at, phase, cause));
            nowPs = endPs;
        }
    }
}
