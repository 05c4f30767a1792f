package dev.elapse.appsim.timeline;

import dev.elapse.core.time.Picos;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One rank's calls that have no time yet. Entries are numbered from 0 for the whole run, and that number is the
 * rank's sequence in the event order. The rank's thread appends; its partition's worker reads through a
 * {@link TimelineReader} and consumes.
 */
public final class Timeline {
    public static final int NO_SLOT = -1;

    /** The rank is suspended until this entry is consumed, and has attached a {@link Query}. */
    public static final int ASKS = 1 << 8;

    /** The rank cannot tell by itself which message this receive takes. */
    public static final int DEFERRED = 1 << 9;

    /** The rank has done next to nothing since its last entry. */
    public static final int IDLE = 1 << 10;

    /** The send would use a rendezvous whatever its size. */
    public static final int SYNCHRONOUS = 1 << 11;

    /** The poll is one of those at which the simulator looks whether the rank polls in vain. */
    public static final int MILESTONE = 1 << 12;

    /** The wait is one in which the rank may end. */
    public static final int IDLY = 1 << 13;

    /** The send uses a rendezvous, and opens a request in its slot. */
    public static final int RENDEZVOUS = 1 << 14;

    /** A wait for the receive in the entry's slot follows at once, with no entry of its own. */
    public static final int THEN_WAITS = 1 << 15;

    static final int INSTRUCTIONS = 0;
    static final int OWN_TIME = 1;
    static final int SITE_AND_CALL = 2;
    static final int PEER_AND_TAG = 3;
    static final int CONTEXT_AND_SLOT = 4;
    static final int AMOUNT = 5;
    static final int STRIDE = 6;

    private static final int FIRST_CAPACITY = 2;
    private static final VarHandle APPENDED = handle("appended");

    // Written by the rank. The ring starts small and grows, since most ranks of a huge run need little.
    volatile long[] ring = new long[FIRST_CAPACITY * STRIDE];
    volatile long appended;

    @Nullable
    Query query;

    @Nullable
    Queue<Object> attachments;

    private int capacity = FIRST_CAPACITY;
    private @Nullable Thread waiter;
    private @Nullable Runnable sequel;

    // Written by the worker.
    private volatile long consumed;
    private volatile long delayPs;

    // Set by one side and cleared by the other.
    private volatile long wakeWhenConsumed = Picos.NEVER;
    volatile @Nullable Runnable whenExtended;

    /** Returns the number of the next entry. */
    public long appended() {
        return (long) APPENDED.get(this);
    }

    /** Returns how many entries have been given their times. */
    public long consumed() {
        return consumed;
    }

    /** Returns the rank's virtual time less its own time, as of the last entry consumed. */
    public long delayPs() {
        return delayPs;
    }

    /**
     * Returns the number of the first entry that would not fit, with no more than {@code depth} waiting for their times.
     * It grows the ring if the next entry needs that.
     */
    public long makeRoom(int depth) {
        long next = appended();
        long oldest = consumed;
        if (next - oldest == capacity && capacity < depth) {
            grow(next);
        }
        return oldest + Math.min(depth, capacity);
    }

    public int capacity() {
        return capacity;
    }

    /** Appends an entry that there is room for. {@code call} is a {@link Call#code} with flags; the rest is as that call defines. */
    public void append(
            int call, int site, long instructions, long ownPs, int peer, int context, int tag, int slot, long amount) {
        long sequence = appended();
        long[] entries = ring;
        int at = offset(sequence, capacity);
        entries[at + INSTRUCTIONS] = instructions;
        entries[at + OWN_TIME] = ownPs;
        entries[at + SITE_AND_CALL] = pair(site, call);
        entries[at + PEER_AND_TAG] = pair(peer, tag);
        entries[at + CONTEXT_AND_SLOT] = pair(context, slot);
        entries[at + AMOUNT] = amount;
        APPENDED.setRelease(this, sequence + 1);
    }

    /** Sets the question of the next entry, which must be flagged {@link #ASKS}. */
    public void ask(Query question) {
        query = question;
    }

    /** Sets the text or failure of the next entry. */
    public void attach(Object attachment) {
        if (attachments == null) {
            attachments = new ConcurrentLinkedQueue<>();
        }
        attachments.add(attachment);
    }

    /** Tells the worker if it had run out of entries. The rank calls it before it blocks, not at every entry. */
    public void flush() {
        VarHandle.fullFence();
        Runnable listener = whenExtended;
        if (listener != null) {
            whenExtended = null;
            listener.run();
        }
    }

    /** Has the calling thread unparked once {@code count} entries are consumed. It must then check for itself. */
    public void wakeAt(long count) {
        waiter = Thread.currentThread();
        wakeWhenConsumed = count;
    }

    /** As {@link #wakeAt}, for the worker while it writes in the rank's place: it is then to run a task. */
    public void runAt(long count, Runnable task) {
        sequel = task;
        wakeWhenConsumed = count;
    }

    public void forgetOwner() {
        waiter = null;
    }

    /** Frees entries for the rank, and wakes it if it waits for them. */
    void consume(long count, long delayPs) {
        this.delayPs = delayPs;
        consumed = count;
        // The request stays set, as clearing it could erase a newer one; the rank withdraws it.
        if (count >= wakeWhenConsumed) {
            if (sequel == null) {
                LockSupport.unpark(waiter);
            } else {
                sequel.run();
            }
        }
    }

    /** Withdraws {@link #wakeAt} or {@link #runAt}. */
    public void stopWaiting() {
        if (wakeWhenConsumed != Picos.NEVER) {
            wakeWhenConsumed = Picos.NEVER;
            sequel = null;
        }
    }

    private static int offset(long sequence, int capacity) {
        return ((int) sequence & (capacity - 1)) * STRIDE;
    }

    private void grow(long next) {
        long[] larger = new long[2 * capacity * STRIDE];
        for (long sequence = next - capacity; sequence < next; sequence++) {
            System.arraycopy(ring, offset(sequence, capacity), larger, offset(sequence, 2 * capacity), STRIDE);
        }
        capacity *= 2;
        ring = larger;
    }

    private static long pair(int high, int low) {
        return (long) high << 32 | Integer.toUnsignedLong(low);
    }

    private static VarHandle handle(String field) {
        try {
            return MethodHandles.lookup().findVarHandle(Timeline.class, field, long.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(field, e);
        }
    }
}
