package dev.elapse.appsim.runtime;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Timer;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The threads that one rank's program has started. This object's lock guards the lists, and is never held across a call
 * to the host or the program.
 */
final class OwnThreads {
    private static final String MAY_VARY =
            "The program runs threads of its own. Their instructions are charged to their"
                    + " rank in the order that the host happens to run them, so the result may vary from run to run.";
    private static final String NOT_SHUT_DOWN = "An executor was still open when main ended, which can keep a real JVM"
            + " from exiting. Elapse shut it down; call shutdown() or close() on it.";

    /** How long a stopped thread gets to unwind. One that is stuck in the JDK, on a socket say, cannot be made to. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    final AtomicInteger threadNumbers = new AtomicInteger();
    final AtomicInteger poolNumbers = new AtomicInteger(1);

    private final RankContext context;
    private final List<Strand> strands = new ArrayList<>();
    private final List<Thread> started = new ArrayList<>();
    private final List<Thread> pooled = new ArrayList<>();
    private final List<ExecutorService> executors = new ArrayList<>();
    private final List<Timer> timers = new ArrayList<>();
    private @Nullable ForkJoinPool commonPool;
    private long retiredInstructions;
    private long[] retiredAccounts = new long[1];
    private long reportedInstructions;

    OwnThreads(RankContext context) {
        this.context = context;
    }

    /** Takes on the calling thread, which is about to run the program's code for the first time. */
    Strand adopt(Thread thread) {
        Strand strand = new Strand(thread, context);
        synchronized (this) {
            retireDead();
            strands.add(strand);
        }
        catchExceptionsOf(thread);
        if (context.ended()) {
            strand.checkSoon();
        } else {
            context.host().warn(MAY_VARY);
        }
        return strand;
    }

    private void retireDead() {
        strands.removeIf(strand -> {
            boolean dead = isDead(strand.thread);
            if (dead) {
                retiredInstructions += strand.counted();
                retiredAccounts =
                        Arrays.copyOf(retiredAccounts, Math.max(retiredAccounts.length, strand.accounts.length));
                strand.addAccountsTo(retiredAccounts);
                strand.forget();
            }
            return dead;
        });
        started.removeIf(OwnThreads::isDead);
        pooled.removeIf(OwnThreads::isDead);
    }

    /** Asks only final methods of a live thread: an override would be the program's code. */
    private static boolean isDead(Thread thread) {
        return !thread.isAlive() && thread.getThreadGroup() == null;
    }

    /** Shows a thread's uncaught exception on the rank's standard error, and lets it be stopped in silence. */
    void catchExceptionsOf(Thread thread) {
        Thread.UncaughtExceptionHandler own = thread.getUncaughtExceptionHandler();
        if (own != null && !(own instanceof Catcher)) {
            thread.setUncaughtExceptionHandler(new Catcher(context, own.getClass() == ThreadGroup.class ? null : own));
        }
    }

    private record Catcher(RankContext context, Thread.@Nullable UncaughtExceptionHandler own)
            implements Thread.UncaughtExceptionHandler {
        @Override
        public void uncaughtException(Thread thread, Throwable thrown) {
            if (thrown instanceof RankStopped || context.stopped()) {
                context.end();
                return;
            }
            try {
                if (own != null) {
                    own.uncaughtException(thread, thrown);
                } else {
                    context.exitHandlers().show(thread, thrown);
                }
            } catch (RankStopped stopped) {
                context.end();
            }
        }
    }

    synchronized long addInstructionsTo(long ofMain) {
        long sum = ofMain + retiredInstructions;
        for (Strand strand : strands) {
            sum += strand.counted();
        }
        reportedInstructions = Math.max(reportedInstructions, sum);
        return reportedInstructions;
    }

    synchronized void addAccountsTo(long[] sums) {
        Accounts.addTo(sums, retiredInstructions, retiredAccounts);
        for (Strand strand : strands) {
            strand.addAccountsTo(sums);
        }
    }

    void addStarted(Thread thread) {
        context.unwindIfStopped();
        catchExceptionsOf(thread);
        synchronized (this) {
            started.add(thread);
        }
    }

    void addPooled(Thread thread) {
        catchExceptionsOf(thread);
        synchronized (this) {
            pooled.add(thread);
        }
    }

    synchronized void add(ExecutorService executor) {
        executors.removeIf(
                known -> !(known.getClass().getClassLoader() instanceof ProgramClasses) && known.isTerminated());
        executors.add(executor);
    }

    synchronized void add(Timer timer) {
        timers.add(timer);
    }

    /** Returns what this rank uses in place of the JVM's common pool. */
    synchronized ForkJoinPool commonPool() {
        if (commonPool == null) {
            commonPool = new ForkJoinPool(1, this::newWorker, null, false);
            executors.add(commonPool);
        }
        return commonPool;
    }

    private ForkJoinWorkerThread newWorker(ForkJoinPool pool) {
        ForkJoinWorkerThread worker = new ForkJoinWorkerThread(pool) {};
        addPooled(worker);
        return worker;
    }

    /** Waits for every thread that would keep a JVM alive. */
    void awaitAll() {
        while (true) {
            Thread thread = firstKeepingAlive(started);
            if (thread == null) {
                thread = firstKeepingAlive(pooled);
                if (thread == null) {
                    return;
                }
                shutDownExecutors();
            }
            try {
                thread.join();
            } catch (InterruptedException e) {
                context.unwindIfStopped();
            }
        }
    }

    private synchronized @Nullable Thread firstKeepingAlive(List<Thread> threads) {
        for (Thread thread : threads) {
            if (thread.isAlive() && !thread.isDaemon()) {
                return thread;
            }
        }
        return null;
    }

    private void shutDownExecutors() {
        for (ExecutorService executor : copy(executors)) {
            if (!(executor instanceof ForkJoinPool) && !executor.isShutdown()) {
                context.host().warn(NOT_SHUT_DOWN);
                executor.shutdown();
            }
        }
    }

    /** Tells every thread to unwind. */
    void stop() {
        for (Strand strand : copy(strands)) {
            strand.checkSoon();
        }
        for (Timer timer : copy(timers)) {
            despiteStop(timer::cancel);
        }
        for (ExecutorService executor : copy(executors)) {
            despiteStop(executor::shutdownNow);
        }
        for (Thread thread : others()) {
            despiteStop(thread::interrupt);
        }
    }

    /** The program may override what is called here, and its code unwinds once the rank has ended. */
    private static void despiteStop(Runnable step) {
        try {
            step.run();
        } catch (RankStopped | RuntimeException expected) {
            // The other threads must still be told.
        }
    }

    /** Waits for the threads to unwind. It tells them again and again, since a program may swallow an interrupt. */
    void awaitStopped() {
        long deadlineNs = System.nanoTime() + PATIENCE.toNanos();
        boolean interrupted = false;
        for (List<Thread> left = others(); !left.isEmpty() && System.nanoTime() - deadlineNs < 0; left = others()) {
            try {
                left.getFirst().join(10);
            } catch (InterruptedException e) {
                interrupted = true;
            }
            stop();
        }
        for (Strand strand : copy(strands)) {
            strand.forget();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Timers and fork-join pools have threads that are unknown here until they run the program's code. */
    synchronized boolean noneAlive() {
        return timers.isEmpty() && executors.stream().noneMatch(ForkJoinPool.class::isInstance) && others().isEmpty();
    }

    boolean anyRunning() {
        return others().stream().anyMatch(thread -> thread.getState() == Thread.State.RUNNABLE);
    }

    private synchronized List<Thread> others() {
        List<Thread> threads = new ArrayList<>(started);
        threads.addAll(pooled);
        for (Strand strand : strands) {
            threads.add(strand.thread);
        }
        threads.removeIf(thread -> !thread.isAlive() || thread == Thread.currentThread());
        return threads;
    }

    private synchronized <T> List<T> copy(List<T> guarded) {
        return List.copyOf(guarded);
    }
}
