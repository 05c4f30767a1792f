package dev.elapse.whoa.run;

import dev.elapse.whoa.protocol.Partition;
import dev.elapse.whoa.wire.Pause;
import dev.elapse.whoa.wire.Polling;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each partition's virtual threads on one carrier thread, and so near their data. The JDK's scheduler moves a rank
 * to whichever core woke it, which costs a stencil a third of its time where cores share no cache.
 *
 * <p>The JDK has no public way to choose a scheduler. So this is used only where the launcher has opened {@code
 * java.lang} and asked for it, and everywhere else the JDK's scheduler gives the same results. Any thread may queue a task.
 */
final class Carriers implements AutoCloseable {
    private static final long PERIOD_NANOS = 50_000_000;
    private static final long STAND_BY_NANOS = 5_000_000;
    private static final @Nullable Constructor<?> BUILDER = findBuilder();

    private final List<Carrier> carriers = new ArrayList<>();
    private final @Nullable Chore chore;
    private final Consumer<Throwable> trouble;

    /** How many carriers share the partitions. */
    private volatile int width;

    private volatile boolean closed;

    /** One core needs a carrier only if the run {@code polls} other JVMs. */
    Carriers(boolean polls, Consumer<Throwable> trouble) {
        int cores = Runtime.getRuntime().availableProcessors();
        boolean wanted = BUILDER != null && (cores > 1 || polls);
        this.chore = wanted && polls ? new Chore(Carriers::threadsOn) : null;
        this.trouble = trouble;
        for (int core = 0; wanted && core < cores; core++) {
            carriers.add(new Carrier(carriers, chore, trouble));
        }
        width = carriers.size();
    }

    private static @Nullable Constructor<?> findBuilder() {
        if (!Boolean.getBoolean("elapse.carriers")) {
            return null;
        }
        try {
            Constructor<?> builder = Thread.ofVirtual().getClass().getDeclaredConstructor(Executor.class);
            return builder.trySetAccessible() ? builder : null;
        } catch (NoSuchMethodException otherJdk) {
            return null;
        }
    }

    ThreadFactory ranksOf(int partition) {
        return threadsOn(
                carriers.isEmpty()
                        ? null
                        : turn -> carriers.get(partition % width).addRank(turn));
    }

    ThreadFactory workersOf(int partition) {
        return threadsOn(
                carriers.isEmpty()
                        ? null
                        : turn -> carriers.get(partition % width).addWorker(turn));
    }

    Polling polling() {
        return chore == null ? new Pause() : chore;
    }

    private static ThreadFactory threadsOn(@Nullable Executor scheduler) {
        try {
            Thread.Builder.OfVirtual builder = BUILDER == null || scheduler == null
                    ? Thread.ofVirtual()
                    : (Thread.Builder.OfVirtual) BUILDER.newInstance(scheduler);
            return builder.name("main").inheritInheritableThreadLocals(false).factory();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The JDK refused a scheduler", e);
        }
    }

    /** Puts all partitions on the first so many carriers, from each thread's next turn on. */
    private void use(int count) {
        width = count;
        for (int index = 0; index < carriers.size(); index++) {
            carriers.get(index).inUse = index < count;
        }
    }

    void start(List<Partition> partitions) {
        carriers.forEach(Carrier::start);
        if (chore != null) {
            startHelper("elapse-stand-by", () -> standBy(chore));
        }
        if (Math.min(carriers.size(), partitions.size()) > 1) {
            startHelper("elapse-width", () -> adjustWidth(partitions));
        }
    }

    private void startHelper(String name, Runnable task) {
        Thread.ofPlatform()
                .daemon()
                .name(name)
                .uncaughtExceptionHandler((_, error) -> trouble.accept(error))
                .start(task);
    }

    /** Every carrier may be held by a long call to the JDK, and the other JVMs must still be heard. */
    private void standBy(Chore polling) {
        Carrier spare = new Carrier(List.of(), polling, trouble);
        while (!closed) {
            LockSupport.parkNanos(STAND_BY_NANOS);
            spare.doChoreIfDue();
        }
    }

    private void adjustWidth(List<Partition> partitions) {
        Width choice = new Width(carriers.size());
        while (!closed) {
            long startNanos = System.nanoTime();
            long events = eventCount(partitions);
            long windows = partitions.getFirst().windows();
            LockSupport.parkNanos(PERIOD_NANOS);
            double rate = (eventCount(partitions) - events) * 1e9 / (System.nanoTime() - startNanos);
            use(choice.next(rate, partitions.getFirst().windows() - windows));
        }
    }

    private static long eventCount(List<Partition> partitions) {
        long events = 0;
        for (int index = 0; index < partitions.size(); index++) {
            events += partitions.get(index).eventCount();
        }
        return events;
    }

    @Override
    public void close() {
        closed = true;
        carriers.forEach(Carrier::close);
    }
}
