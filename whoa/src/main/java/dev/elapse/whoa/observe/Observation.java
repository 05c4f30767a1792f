package dev.elapse.whoa.observe;

import dev.elapse.appsim.observe.Fact;
import dev.elapse.appsim.observe.Narrator;
import dev.elapse.appsim.rank.World;
import dev.elapse.core.Result;
import dev.elapse.core.observe.Observer;
import dev.elapse.whoa.protocol.Ending;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The observing of one run. Workers add facts and floors; the rest is for the thread that watches the run. */
public final class Observation implements AutoCloseable {
    /** Smaller lots wake the teller too often, and larger ones leave the cache. */
    private static final int FACTS_IN_A_LOT = 1 << 14;

    private static final int MOST_WAITING = 8 * FACTS_IN_A_LOT;

    private final Observer observer;
    private final Narrator narrator;
    private final Consumer<Throwable> trouble;
    private final Thread teller =
            Thread.ofPlatform().daemon().name("elapse-observer").unstarted(this::tellAll);

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private List<Fact> waiting = new ArrayList<>();
    private long floorPs;
    private boolean closed;

    // The teller's, and after it has ended the caller's.
    private final List<Fact> untold = new ArrayList<>();
    private @Nullable Throwable failure;

    /** Tells the observers of the start. {@code trouble} hears of whatever they throw later. */
    public Observation(List<Observer> observers, World world, Consumer<Throwable> trouble) {
        this.observer = observers.size() == 1 ? observers.getFirst() : new Audience(observers);
        this.narrator = new Narrator(
                observer, world.machine(), world.size(), world.program().hasDaemon());
        this.trouble = trouble;
    }

    public void start() {
        teller.start();
    }

    public void add(List<Fact> facts) {
        lock.lock();
        try {
            while (waiting.size() >= MOST_WAITING && !closed) {
                changed.signalAll();
                changed.awaitUninterruptibly();
            }
            waiting.addAll(facts);
        } finally {
            lock.unlock();
        }
    }

    public void floorReached(long reachedPs) {
        lock.lock();
        try {
            floorPs = Math.max(floorPs, reachedPs);
            if (waiting.size() >= FACTS_IN_A_LOT) {
                changed.signalAll();
            }
        } finally {
            lock.unlock();
        }
    }

    /** Tells the rest. Of a run that was stopped from outside, that is what lies before every partition's clock. */
    public void end(Result result, Ending ending, long leastClockPs) {
        close();
        if (failure instanceof OutOfMemoryError) {
            observer.ended(result, List.of());
            return;
        }
        if (failure != null) {
            throw new IllegalStateException("Elapse failed: " + failure, failure);
        }
        long stopPs = ending.reason() == Ending.Reason.ABORTED ? Math.max(floorPs, leastClockPs) - 1 : ending.timePs();
        tellBefore(stopPs + 1, waiting);
        observer.ended(result, narrator.stop(stopPs));
    }

    /** Ends the thread that tells the observers. */
    @Override
    public void close() {
        refuseMore();
        boolean interrupted = Thread.interrupted();
        while (teller.isAlive()) {
            try {
                teller.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void refuseMore() {
        lock.lock();
        try {
            closed = true;
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }

    private void tellAll() {
        try {
            while (tellLot()) {
                // Each lot is a call of its own, so that it is compiled as a method and its facts can be freed.
            }
        } catch (RuntimeException | Error e) {
            untold.clear();
            failure = e;
            trouble.accept(e);
            refuseMore();
        }
    }

    private boolean tellLot() {
        List<Fact> lot;
        long beforePs;
        lock.lock();
        try {
            // Sorting costs as much for the facts that stay untold, so a lot is at least a share of those.
            while (waiting.size() < Math.clamp(untold.size() / 2, FACTS_IN_A_LOT, MOST_WAITING) && !closed) {
                changed.awaitUninterruptibly();
            }
            if (closed) {
                return false;
            }
            lot = waiting;
            waiting = new ArrayList<>();
            beforePs = floorPs;
            changed.signalAll();
        } finally {
            lock.unlock();
        }
        tellBefore(beforePs, lot);
        return true;
    }

    private void tellBefore(long beforePs, List<Fact> lot) {
        untold.addAll(lot);
        Collections.sort(untold);
        int told = 0;
        while (told < untold.size() && untold.get(told).timePs() < beforePs) {
            narrator.tell(untold.get(told++));
        }
        untold.subList(0, told).clear();
    }
}
