package dev.elapse.appsim.rank;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Where other ranks leave payloads for one rank. Any rank posts; only the owner collects.
 *
 * <p>The envelopes are the links of a lock-free stack, so an idle mailbox is three fields and posting allocates nothing.
 */
final class Mailbox implements HeldSender {
    /** Nothing that arrives wakes the owner. */
    static final int NOBODY = -2;

    /** Only a rendezvous wakes the owner, whose posted receive may free the sender. */
    static final int HELD_SENDERS = -3;

    private static final VarHandle NEWEST = handle("newest", Envelope.class);
    private static final VarHandle AWAITED = handle("awaited", int.class);

    private volatile @Nullable Envelope newest;
    private volatile int awaited = NOBODY;
    private @Nullable Thread waiter;
    private @Nullable StandIn standIn;

    void post(Envelope envelope) {
        int source = envelope.source();
        boolean holdsSender = envelope.heldSender != null;
        Envelope earlier;
        do {
            earlier = newest;
            envelope.earlierInInbox = earlier;
        } while (!NEWEST.compareAndSet(this, earlier, envelope));
        int wanted = awaited;
        if ((wanted == source || (holdsSender && wanted != NOBODY)) && AWAITED.compareAndSet(this, wanted, NOBODY)) {
            StandIn asking = standIn;
            if (asking == null) {
                LockSupport.unpark(waiter);
            } else {
                asking.wake();
            }
        }
    }

    /** Hands what has been posted to the matcher, oldest first. */
    void collect(PayloadMatcher matcher) {
        if (newest == null) {
            return;
        }
        Envelope oldest = null;
        for (Envelope envelope = (Envelope) NEWEST.getAndSet(this, null); envelope != null; ) {
            Envelope earlier = envelope.earlierInInbox;
            envelope.earlierInInbox = oldest;
            oldest = envelope;
            envelope = earlier;
        }
        while (oldest != null) {
            Envelope later = oldest.earlierInInbox;
            oldest.earlierInInbox = null;
            matcher.deliver(oldest);
            oldest = later;
        }
    }

    /** Has the calling thread unparked by the next envelope from a source. Returns false if some are already here. */
    boolean expect(int source) {
        waiter = Thread.currentThread();
        return expect(source, null);
    }

    /** As {@link #expect(int)}, but wakes a stand-in if there is one. */
    boolean expect(int source, @Nullable StandIn asking) {
        standIn = asking;
        awaited = source;
        return newest == null;
    }

    void forgetOwner() {
        waiter = null;
        standIn = null;
    }

    void stopExpecting() {
        if (awaited != NOBODY) {
            awaited = NOBODY;
        }
    }

    @Override
    public void release(Envelope taken) {
        if (awaited == HELD_SENDERS) {
            LockSupport.unpark(waiter);
        }
    }

    private static VarHandle handle(String field, Class<?> type) {
        try {
            return MethodHandles.lookup().findVarHandle(Mailbox.class, field, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(field, e);
        }
    }
}
