package dev.elapse.whoa.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import org.jctools.queues.atomic.MpscUnboundedAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/** Joins partitions that live in one JVM. */
public final class SharedMemory {
    /** The partitions of other JVMs. Any worker may call it, and it keeps the order of the calls. */
    public interface Beyond {
        void post(int partition, Batch batch);

        /** Takes the minimum of the offers made here. It answers by {@link #announce}. */
        void offer(Bounds least);
    }

    private static final int INBOX_CHUNK = 32;

    private final List<End> ends = new ArrayList<>();

    private final int first;
    private final @Nullable Beyond beyond;

    // The reduction under way, guarded by this.
    private @Nullable Bounds least;
    private int offers;

    /** Joins all of a run's partitions. */
    public SharedMemory(int partitions) {
        this(0, partitions, null);
    }

    /** Joins some consecutive partitions with each other, and with those beyond. */
    public SharedMemory(int first, int partitions, @Nullable Beyond beyond) {
        this.first = first;
        this.beyond = beyond;
        for (int partition = 0; partition < partitions; partition++) {
            ends.add(new End());
        }
    }

    public Exchange end(int partition) {
        return ends.get(partition - first);
    }

    /** Hands a batch to a partition, wherever that is. */
    public void deliver(int partition, Batch batch) {
        if (partition >= first && partition < first + ends.size()) {
            End receiver = ends.get(partition - first);
            receiver.inbox.add(batch);
            receiver.wake();
        } else {
            Objects.requireNonNull(beyond).post(partition, batch);
        }
    }

    /** Gives the partitions here the result of a reduction over all. */
    public void announce(Bounds result) {
        for (End end : ends) {
            end.result = result;
            end.wake();
        }
    }

    /** Counts an offer in, and returns the result if it was the last. */
    private synchronized @Nullable Bounds reduce(Bounds offer) {
        Bounds soFar = least == null ? offer : least.min(offer);
        boolean complete = ++offers == ends.size();
        least = complete ? null : soFar;
        offers %= ends.size();
        return complete ? soFar : null;
    }

    private final class End implements Exchange {
        private final Queue<Batch> inbox = new MpscUnboundedAtomicArrayQueue<>(INBOX_CHUNK);
        private volatile @Nullable Bounds result;
        private volatile boolean woken;
        private volatile @Nullable Thread sleeper;

        @Override
        public void post(int partition, Batch batch) {
            deliver(partition, batch);
        }

        @Override
        public @Nullable Batch poll() {
            return inbox.poll();
        }

        @Override
        public void offer(Bounds offer) {
            Bounds complete = reduce(offer);
            if (complete == null) {
                return;
            }
            if (beyond == null) {
                announce(complete);
            } else {
                beyond.offer(complete);
            }
        }

        @Override
        public @Nullable Bounds takeResult() {
            Bounds taken = result;
            if (taken != null) {
                result = null;
            }
            return taken;
        }

        @Override
        public void await() {
            if (!woken) {
                sleeper = Thread.currentThread();
                while (!woken) {
                    LockSupport.park();
                }
                sleeper = null;
            }
            woken = false;
        }

        @Override
        public void wake() {
            woken = true;
            LockSupport.unpark(sleeper);
        }
    }
}
