package dev.elapse.whoa.run;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A platform thread, and the virtual threads that are ready to run on it. Any thread may queue one or take one.
 *
 * <p>A rank woken by a message runs next, while that and its sender are in the cache. Those that a worker wakes run in
 * order, so messages along a pipeline bunch up. Workers run when no rank is ready, or one has yielded, so each side goes
 * through long stretches of the timelines at a time. That starves no rank, since the others soon fill their timelines.
 */
final class Carrier implements Runnable {
    /** Moving a thread's data to another core takes microseconds, so an idle carrier waits this long before it helps. */
    private static final long HELP_AFTER_NANOS = 20_000;

    private static final long NAP_AFTER_NANOS = 200_000;

    /** A napping carrier is woken for its own threads, but must look by itself for those of a busy one. */
    private static final long NAP_NANOS = 500_000;

    private final Thread thread =
            Thread.ofPlatform().daemon().name("elapse-carrier").unstarted(this);
    private final Queue<Runnable> workers = new ConcurrentLinkedQueue<>();
    private final Turns ranks = new Turns();
    private final List<Carrier> all;
    private final @Nullable Chore chore;
    private final Consumer<Throwable> trouble;

    private volatile boolean napping;
    private volatile boolean closed;

    /** Whether it has partitions of its own. One that has none helps only with long turns. */
    volatile boolean inUse = true;

    /** Others read this without a fence: a stale value only makes them help too soon. */
    private int turnsTaken;

    // Hints for the order of turns, so races on them do no harm.
    private boolean rankYielded;
    private boolean workerRuns;

    Carrier(List<Carrier> all, @Nullable Chore chore, Consumer<Throwable> trouble) {
        this.all = all;
        this.chore = chore;
        this.trouble = trouble;
    }

    void start() {
        thread.start();
    }

    void close() {
        closed = true;
        LockSupport.unpark(thread);
    }

    void addWorker(Runnable turn) {
        workers.add(turn);
        wake();
    }

    void addRank(Runnable turn) {
        // A rank that yields is queued by the carrier that it has just left.
        boolean yields = !Thread.currentThread().isVirtual();
        ranks.add(turn, !yields && !workerRuns);
        if (yields) {
            rankYielded = true;
        }
        wake();
    }

    private void wake() {
        if (napping) {
            LockSupport.unpark(thread);
        }
    }

    @Override
    public void run() {
        while (!closed) {
            doChoreIfDue();
            if (!take(nextOwn())) {
                idle();
            }
        }
    }

    void doChoreIfDue() {
        if (chore != null && chore.isDue()) {
            doChore(chore);
        }
    }

    private void doChore(Chore polling) {
        workerRuns = false;
        run(polling.takeTurn());
    }

    private @Nullable Runnable nextOwn() {
        Runnable turn = null;
        if (rankYielded) {
            rankYielded = false;
            turn = workers.poll();
        }
        turn = turn == null ? ranks.take(true) : turn;
        workerRuns = turn == null;
        return workerRuns ? workers.poll() : turn;
    }

    /** Helps the others until it has work of its own. */
    private void idle() {
        long sinceNanos = System.nanoTime();
        int next = 0;
        while (!hasWork()) {
            if (chore != null) {
                doChore(chore);
            }
            Carrier other = all.get(next++ % all.size());
            if (other != this && help(other)) {
                sinceNanos = System.nanoTime();
            } else if (next >= all.size() && quietNanos(sinceNanos) > NAP_AFTER_NANOS) {
                // Nothing wakes it for news from another JVM, so the naps start short.
                nap(chore == null ? NAP_NANOS : Math.min(quietNanos(sinceNanos) / 4, NAP_NANOS));
                next = 0;
            }
        }
    }

    private long quietNanos(long idleSinceNanos) {
        return Math.min(System.nanoTime() - idleSinceNanos, chore == null ? Long.MAX_VALUE : chore.quietNanos());
    }

    private boolean hasWork() {
        return closed || !ranks.seemsEmpty() || !workers.isEmpty();
    }

    /** Watches another for a while, and then takes turns off it. Returns whether there were any. */
    private boolean help(Carrier other) {
        if (!other.hasWork()) {
            Thread.onSpinWait();
            return false;
        }
        int before = other.turnsTaken;
        long startNanos = System.nanoTime();
        while (System.nanoTime() - startNanos < HELP_AFTER_NANOS) {
            if (hasWork()) {
                return false;
            }
            Thread.onSpinWait();
        }
        boolean slow = other.turnsTaken - before <= 1;
        boolean helped = false;
        while ((slow || inUse) && !hasWork()) {
            startNanos = System.nanoTime();
            Runnable worker = other.workers.poll();
            if (!take(worker == null ? other.ranks.take(false) : worker)) {
                break;
            }
            doChoreIfDue();
            helped = true;
            slow = System.nanoTime() - startNanos > HELP_AFTER_NANOS;
        }
        return helped;
    }

    private boolean take(@Nullable Runnable turn) {
        if (turn == null) {
            return false;
        }
        turnsTaken++;
        run(turn);
        return true;
    }

    private void run(@Nullable Runnable turn) {
        try {
            if (turn != null) {
                turn.run();
            }
        } catch (RuntimeException | Error e) {
            trouble.accept(e);
        }
    }

    private void nap(long nanos) {
        napping = true;
        if (!hasWork()) {
            LockSupport.parkNanos(nanos);
        }
        napping = false;
    }
}
