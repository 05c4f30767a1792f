package dev.elapse.appsim.timing;

import dev.elapse.appsim.timeline.Query;
import dev.elapse.appsim.timeline.Timeline;
import dev.elapse.appsim.timeline.TimelineReader;
import dev.elapse.appsim.timing.RankSimulator.Phase;
import dev.elapse.core.event.EventQueue;
import dev.elapse.core.event.Surroundings;
import dev.elapse.core.machine.Messaging;
import dev.elapse.core.time.Picos;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The steps whose answer depends on timing. Each answers as soon as the answer is certain, and otherwise in the rank's
 * turn.
 */
final class Questions {
    /** Listing arrivals looks at no more than this many messages for each that is wanted. */
    private static final int SCANNED_PER_LISTED = 4;

    private static final int POLLS_IN_CHECK_GRID = 256;

    private final Messaging costs;
    private final Surroundings surroundings;
    private final EventQueue events;

    /** The least time that a message takes from one rank to another. */
    private final long leastLatencyPs;

    Questions(Messaging costs, Surroundings surroundings, long leastLatencyPs) {
        this.costs = costs;
        this.surroundings = surroundings;
        this.events = surroundings.events();
        this.leastLatencyPs = leastLatencyPs;
    }

    boolean cancel(RankSimulator rank) {
        OpenRequest receive = rank.request(rank.timeline.slot());
        if (receive.matched) {
            return true;
        }
        if (!rank.inTurn()) {
            return false;
        }
        rank.posted.remove(receive);
        rank.timeline.query().cancelled = true;
        return rank.close();
    }

    boolean test(RankSimulator rank) {
        return completionsAreKnown(rank) || rank.inTurn();
    }

    boolean awaitAny(RankSimulator rank) {
        long endPs = Picos.after(rank.timeline.amount(), rank.processor.nowPs());
        for (int slot : rank.timeline.query().slots) {
            endPs = Math.min(endPs, completePs(rank, slot));
        }
        endPs = rank.processor.resumptionPs(endPs);
        boolean certain = costs.reception() == Messaging.Reception.OFFLOAD && completionsAreKnown(rank);
        if (rank.phase != Phase.RESUME && !certain) {
            if (rank.phase == Phase.ACT && !rank.inTurn()) {
                return false;
            }
            // A completion that has no time yet may come first, until the clock is there.
            rank.phase = Phase.WAIT;
            if (!rank.hasTurnBy(endPs)) {
                rank.wakeAt(endPs);
                return rank.block();
            }
        }
        return rank.resumeAt(endPs, 0);
    }

    boolean probeNow(RankSimulator rank) {
        return probed(rank) != null || rank.inTurn();
    }

    boolean probe(RankSimulator rank) {
        Transfer oldest = probed(rank);
        return oldest == null ? rank.block() : rank.resumeAt(oldest.headPs, 0);
    }

    /** Fills in the question of a step that is done. */
    void answer(RankSimulator rank) {
        Query query = rank.timeline.query();
        for (int i = 0; i < query.slots.length; i++) {
            query.completePs[i] = completePs(rank, query.slots[i]);
        }
        if (query.mostArrivals > 0) {
            listArrivals(rank, query);
        }
        query.matches = rank.takeUnreported();
        query.nowPs = rank.processor.nowPs();
        query.news = rank.news;
        // Out of its turn, the rank's own earlier hand-overs may still be in the queue.
        if (rank.hasTurnBy(query.nowPs)) {
            long unsentPs = Picos.after(events.earliestPs(), leastLatencyPs);
            query.quietUntilPs = Math.min(Math.min(unsentPs, events.earliestArrivalPs()), surroundings.haltingPs());
        }
    }

    /** Takes a milestone in a run of idle polls, in the rank's turn. */
    void passMilestone(RankSimulator rank) {
        if (rank.idlePolls == null) {
            rank.idlePolls = new IdlePolls();
        }
        IdlePolls polls = rank.idlePolls;
        if (polls.passMilestone(rank.processor.nowPs(), rank.newsPs)) {
            polls.wishes = Standings.wishes(rank);
            polls.site = rank.site;
            surroundings.checkIdle(costs.sendOverheadPs(), Picos.times(POLLS_IN_CHECK_GRID, costs.pollOverheadPs()));
        }
    }

    private static void listArrivals(RankSimulator rank, Query query) {
        Transfer message = rank.arrived.find(query.context, query.source, query.tag);
        if (message == null) {
            return;
        }
        int[] listed = new int[2 * query.mostArrivals];
        int length = 0;
        for (int left = SCANNED_PER_LISTED * query.mostArrivals; message != null && left > 0; left--) {
            if (length < listed.length && message.overlaps(query.context, query.source, query.tag)) {
                listed[length++] = message.source();
                listed[length++] = message.tag();
            }
            message = length < listed.length ? rank.arrived.after(message) : null;
        }
        query.arrivals = length == listed.length ? listed : Arrays.copyOf(listed, length);
    }

    static @Nullable Transfer probed(RankSimulator rank) {
        TimelineReader timeline = rank.timeline;
        return rank.arrived.find(timeline.context(), timeline.peer(), timeline.tag());
    }

    private static boolean completionsAreKnown(RankSimulator rank) {
        for (int slot : rank.timeline.query().slots) {
            if (completePs(rank, slot) == Picos.NEVER) {
                return false;
            }
        }
        return true;
    }

    private static long completePs(RankSimulator rank, int slot) {
        return slot == Timeline.NO_SLOT ? 0 : rank.request(slot).completePs;
    }
}
