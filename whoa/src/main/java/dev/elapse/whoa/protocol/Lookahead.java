package dev.elapse.whoa.protocol;

import dev.elapse.core.event.Application;
import dev.elapse.core.event.EventKind;
import dev.elapse.core.time.Picos;

/**
 * A partition's lower bounds on its own future sends to other partitions. Every such send is covered by one of two: the
 * bound for its destination if it has been seen on a timeline, and else the bound on unseen sends.
 */
final class Lookahead implements Application.SendListener {
    private static final int SEQUENCE_BITS = Long.bitCount(EventKind.MAX_SEQUENCE);

    /** Refreshes allowed even when no event has paid for them. */
    private static final int FREE_REFRESHES = 2;

    /** While refreshing gets no further than the floor, as when most ranks wait for a master, it earns less. */
    private static final int EVENTS_PER_VAIN_REFRESH = 4;

    /** Among more ranks than this, the free refreshes alone would never catch up with the floor. */
    private static final int FEW_RANKS = 64;

    /** A window with this many events for each partition is long enough, and those beyond earn nothing. */
    private static final int ENOUGH_EVENTS = 64;

    private final Application application;
    private final Layout layout;
    private final BoundHeap unseenByRank = new BoundHeap();
    private final BoundHeap[] seenByPartition;

    // Refreshing is paid for by executed events, so that many idle ranks cannot make a busy few slow.
    private long unseenCredit;
    private long seenCredit;
    private long paidInWindow;
    private long releasePs;

    Lookahead(Application application, Layout layout) {
        this.application = application;
        this.layout = layout;
        this.seenByPartition = new BoundHeap[layout.partitions()];
        for (int partition = 0; partition < seenByPartition.length; partition++) {
            seenByPartition[partition] = new BoundHeap();
        }
        for (int rank = 0; layout.partitions() > 1 && rank < application.ranks(); rank++) {
            unseenByRank.add(0, rank);
        }
        unseenCredit = application.ranks();
    }

    void earn(long events) {
        long paid = Math.min(events, (long) ENOUGH_EVENTS * seenByPartition.length - paidInWindow);
        paidInWindow += paid;
        long earned = isVain() ? paid / EVENTS_PER_VAIN_REFRESH : paid;
        unseenCredit = Math.min(unseenCredit + earned, 2L * application.ranks());
        seenCredit = Math.min(seenCredit + paid, 16L * application.ranks());
    }

    private boolean isVain() {
        return unseenByRank.leastPs() <= releasePs;
    }

    /** Looks at timelines, and returns a bound on the hand-over of every send that is still unseen. */
    long unseenSendPs(long releasePs) {
        unseenCredit += isVain() && application.ranks() > FEW_RANKS ? 0 : FREE_REFRESHES;
        paidInWindow = 0;
        this.releasePs = releasePs;
        for (; unseenCredit > 0 && !unseenByRank.isEmpty(); unseenCredit--) {
            long boundPs = application.scan((int) unseenByRank.leastSubject(), releasePs, this);
            if (boundPs <= unseenByRank.leastPs()) {
                break;
            }
            unseenByRank.raiseLeast(boundPs);
        }
        return unseenByRank.leastPs();
    }

    @Override
    public void found(int localRank, long sequence, int destination) {
        seenByPartition[layout.partitionOf(destination)].add(
                application.sendBoundPs(localRank, sequence, releasePs), (long) localRank << SEQUENCE_BITS | sequence);
    }

    /** Returns a bound on the hand-over of every seen send to a partition. */
    long seenSendPs(int partition, long releasePs) {
        BoundHeap sends = seenByPartition[partition];
        int free = FREE_REFRESHES;
        while (!sends.isEmpty()) {
            long send = sends.leastSubject();
            long boundPs = application.sendBoundPs(
                    (int) (send >>> SEQUENCE_BITS), send & ((1L << SEQUENCE_BITS) - 1), releasePs);
            if (boundPs != Picos.NEVER) {
                if (boundPs <= sends.leastPs() || (free == 0 && seenCredit == 0)) {
                    break;
                } else if (free > 0) {
                    free--;
                } else {
                    seenCredit--;
                }
            }
            sends.raiseLeast(boundPs);
        }
        return Math.max(sends.leastPs(), releasePs);
    }
}
