package dev.elapse.appsim.rank;

import dev.elapse.appsim.timeline.Timeline;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Takes an errand's steps on the partition's worker while the rank's thread sleeps. A collective then costs one switch of
 * threads and not one for each message, and the rank's stack is not copied again and again.
 *
 * <p>The rank's state belongs to the worker from {@link #handOver} until {@code over} is set. Meanwhile the wait for the
 * errand's request is always on the timeline.
 */
final class StandIn implements Runnable {
    private final RunningRank rank;
    private final Errand errand;
    private @Nullable Throwable thrown;
    private volatile boolean over;

    private StandIn(RunningRank rank, Errand errand) {
        this.rank = rank;
        this.errand = errand;
    }

    /** Sleeps until the errand is over, or has a request other than a plain receive, for which it needs the thread. */
    static void handOver(RunningRank rank, Errand errand) {
        StandIn standIn = new StandIn(rank, errand);
        rank.recorder.neverWait(true);
        standIn.wake();
        while (!standIn.over) {
            rank.world.park();
        }
        rank.recorder.neverWait(false);
        if (standIn.thrown instanceof Error error) {
            throw error;
        } else if (standIn.thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Has the worker look at the errand. Any thread may call it, and a call too many does no harm. */
    void wake() {
        rank.worker.execute(this);
    }

    @Override
    public void run() {
        if (over) {
            return;
        }
        try {
            if (!advance()) {
                return;
            }
        } catch (RuntimeException | Error e) {
            thrown = e;
        }
        over = true;
        LockSupport.unpark(rank.thread());
    }

    /** Returns true when the thread is to go on, and false when this must wait to be run again. */
    private boolean advance() {
        Timeline timeline = rank.timeline;
        timeline.stopWaiting();
        while (true) {
            rank.mailbox.stopExpecting();
            Request receive = Objects.requireNonNull(errand.awaited());
            if (!rank.hasPayload(receive)) {
                timeline.flush();
                if (rank.mailbox.expect(receive.source(), this)) {
                    return false;
                }
                continue;
            }
            long needed = rank.recorder.consumedForNextStep(0);
            if (timeline.consumed() < needed) {
                timeline.runAt(needed, this);
                timeline.flush();
                return false;
            }
            errand.resume(rank, rank.takeUnshared(receive));
            Request next = errand.awaited();
            if (next == null || next.kind != Request.Kind.DIRECT_RECEIVE) {
                return true;
            }
            rank.recordWait(next);
        }
    }
}
