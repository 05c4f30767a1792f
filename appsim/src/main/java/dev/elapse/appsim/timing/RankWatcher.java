package dev.elapse.appsim.timing;

import dev.elapse.appsim.observe.Fact;
import dev.elapse.appsim.observe.Fact.Awaited;
import dev.elapse.appsim.observe.Fact.Next;
import dev.elapse.appsim.timeline.Call;
import dev.elapse.appsim.timeline.Timeline;
import dev.elapse.appsim.timeline.TimelineReader;
import dev.elapse.core.observe.Site;
import dev.elapse.core.observe.Stuck;
import java.util.Objects;

/**
 * Notes the facts of one rank's walk. The host decides which polls have entries of their own and where a burst is cut,
 * so those are only summed, up to the next call that every host would see.
 */
final class RankWatcher {
    /** A rank that only sleeps never needs the clock, and would run ahead of the floor with all its facts. */
    private static final int FACTS_BETWEEN_TURNS = 64;

    private static final Fact.Phased LEAVES = new Fact.Phased(null);

    private final Watcher watcher;
    private final RankSimulator rank;

    private long facts;
    private long factsAtTurn;
    private long latestPs;
    private int depth;

    // The processor's totals when last looked at.
    private long computedPs;
    private long spentPs;

    // Work since the last call that was noted.
    private long computePs;
    private long overheadPs;
    private long computeAmongPollsPs;
    private long pollsPs;
    private int pollSite;
    private boolean pollsInVain;

    RankWatcher(Watcher watcher, RankSimulator rank) {
        this.watcher = watcher;
        this.rank = rank;
    }

    /** Marks the start of work whose overhead is to be told from that of the receptions before it. */
    void works() {
        spentPs = rank.processor.overheadPs();
    }

    /** Takes the work before the entry at the cursor. */
    void worked() {
        long burstPs = rank.processor.computePs() - computedPs;
        computedPs += burstPs;
        computePs += burstPs;
        overheadPs = rank.processor.overheadPs() - spentPs;
        Call call = rank.timeline.call();
        if (call == Call.TEST || call == Call.PROBE_NOW || call == Call.POLLED) {
            computeAmongPollsPs += computePs;
            pollsPs += overheadPs;
            pollSite = rank.site;
            computePs = 0;
            overheadPs = 0;
        }
        if (facts - factsAtTurn >= FACTS_BETWEEN_TURNS) {
            factsAtTurn = facts;
            rank.phase = RankSimulator.Phase.START;
        } else if (rank.phase != RankSimulator.Phase.START) {
            acts();
        }
    }

    /** Takes the entry at the cursor, once its time is final. */
    void acts() {
        TimelineReader timeline = rank.timeline;
        switch (timeline.call()) {
            case SEND, WAIT -> {
                if (timeline.call() == Call.WAIT || timeline.has(Timeline.THEN_WAITS)) {
                    awaits(rank.request(timeline.slot()));
                } else {
                    calls(Next.GOES_ON);
                }
            }
            case POST -> callsFor(timeline.has(Timeline.THEN_WAITS) ? Next.AWAITS_MESSAGE : Next.GOES_ON);
            case PROBE -> callsFor(Next.AWAITS_MESSAGE);
            case WAIT_ANY -> calls(Next.AWAITS_MESSAGE);
            case SLEEP -> calls(Next.SLEEPS);
            case FINISH -> calls(Next.FINISHES);
            case FAIL -> calls(Next.FAILS);
            case PHASE -> {
                calls(Next.GOES_ON);
                note(timeline.amount() == 0 ? LEAVES : new Fact.Phased((String) timeline.takeAttachment()));
            }
            case TEST, PROBE_NOW -> {
                if (timeline.has(Timeline.MILESTONE) && !pollsInVain) {
                    calls(Next.POLLS_IN_VAIN);
                }
            }
            case POLLED, PROGRESS, MARK, TURN, PRINT, RELEASE, CANCEL -> {}
        }
    }

    /** Takes the end of a wait. That for one request is noted when it is {@link #completed}. */
    void resumes() {
        switch (rank.timeline.call()) {
            case SLEEP -> note(new Fact.Resumed(Fact.NO_MESSAGE, Awaited.DATA, 0, -1));
            case WAIT_ANY -> resumesForAny();
            case PROBE -> {
                WatchedTransfer found = (WatchedTransfer) Objects.requireNonNull(Questions.probed(rank));
                follow(rank.processor.nowPs(), found.depthOfEffectAt(rank.processor.nowPs()));
                note(new Fact.Resumed(found.name(), Awaited.HEAD, found.headPs, -1));
            }
            default -> {
                follow(rank.processor.nowPs(), 0);
                works();
            }
        }
    }

    /** Takes the completion of the request whose wait has just ended, with its overhead. */
    void completed(WatchedRequest request) {
        follow(latestPs, request.depthOfEffectAt(latestPs));
        add(resumed(request, request.receives ? rank.processor.overheadPs() - spentPs : -1));
    }

    /** Returns the depth of the rank's present step. */
    int depth() {
        follow(rank.processor.nowPs(), 0);
        return depth;
    }

    void note(Fact.Detail detail) {
        follow(rank.processor.nowPs(), 0);
        add(detail);
    }

    private void resumesForAny() {
        long nowPs = rank.processor.nowPs();
        WatchedRequest first = null;
        for (int slot : rank.timeline.query().slots) {
            if (slot != Timeline.NO_SLOT
                    && rank.request(slot) instanceof WatchedRequest request
                    && request.completePs <= nowPs) {
                first = first == null || request.completePs < first.completePs ? request : first;
                follow(nowPs, request.depthOfEffectAt(nowPs));
            }
        }
        note(first == null ? new Fact.Resumed(Fact.NO_MESSAGE, Awaited.DATA, 0, -1) : resumed(first, -1));
    }

    private static Fact.Resumed resumed(WatchedRequest request, long receivePs) {
        Awaited awaited = request.receives ? Awaited.DATA : Awaited.DEPARTURE;
        return new Fact.Resumed(request.message, awaited, request.completePs, receivePs);
    }

    private void awaits(OpenRequest request) {
        Next next = request.receives ? Next.AWAITS_MESSAGE : Next.AWAITS_SEND;
        calls(
                rank.timeline.has(Timeline.IDLY) ? Next.AWAITS_WORK : next,
                request.context(),
                request.source(),
                request.tag());
    }

    private void callsFor(Next next) {
        calls(next, rank.timeline.context(), rank.timeline.peer(), rank.timeline.tag());
    }

    private void calls(Next next) {
        calls(next, 0, Stuck.ANY, Stuck.ANY);
    }

    private void calls(Next next, int context, int peer, int tag) {
        if (pollsPs > 0) {
            note(new Fact.Polled(watcher.site(pollSite), computeAmongPollsPs, pollsPs));
            computeAmongPollsPs = 0;
            pollsPs = 0;
        }
        Site site = watcher.site(rank.site);
        boolean sends = rank.timeline.call() == Call.SEND;
        note(new Fact.Called(
                site, computePs, overheadPs, sends, next, peer, Watcher.isCollective(context) ? Stuck.ANY : tag));
        computePs = 0;
        pollsInVain = next == Next.POLLS_IN_VAIN;
    }

    /** Moves to a time, and after whatever has this depth then. */
    private void follow(long timePs, int leastDepth) {
        depth = timePs == latestPs ? Math.max(depth, leastDepth) : leastDepth;
        latestPs = timePs;
    }

    private void add(Fact.Detail detail) {
        watcher.note(new Fact(latestPs, Fact.tier(depth, Fact.Kind.STEP), Fact.name(rank.id, facts++), detail));
    }
}
