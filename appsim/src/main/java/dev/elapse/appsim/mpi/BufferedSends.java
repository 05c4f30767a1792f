package dev.elapse.appsim.mpi;

import dev.elapse.appsim.mpi.data.Element;
import dev.elapse.appsim.mpi.error.ErrorClass;
import dev.elapse.appsim.mpi.tape.Scribe;
import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.rank.Request;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The buffer that a program attaches for buffered sends. Only its size matters, because every message is a copy
 * already. Messages too large to be eager take up room in it until they have left. One thread may use it at a time.
 */
public final class BufferedSends {
    private record Held(Transfer transfer, long sizeBytes) {}

    private final Session session;
    private final Deque<Held> held = new ArrayDeque<>();
    private @Nullable Object buffer;
    private long capacityBytes;
    private long heldBytes;

    BufferedSends(Session session) {
        this.session = session;
    }

    /** Attaches a buffer, in the place of any that is attached. */
    public void attach(Object newBuffer, long sizeBytes) {
        buffer = newBuffer;
        capacityBytes = sizeBytes;
    }

    /** Waits until the buffered messages have left, and returns the buffer that was attached. */
    public @Nullable Object detach() {
        flush();
        Object detached = buffer;
        buffer = null;
        return detached;
    }

    public long capacityBytes() {
        return capacityBytes;
    }

    /** Waits until the buffered messages have left. */
    public void flush() {
        if (Rank.current() instanceof Scribe scribe && scribe.listens()) {
            scribe.flush(this);
            return;
        }
        while (!held.isEmpty()) {
            awaitOldest();
        }
    }

    void send(int destination, int context, int tag, Message message) {
        if (buffer == null) {
            throw ErrorClass.BUFFER.mistake("A buffered send needs a buffer, and none is attached. Attach one first.");
        }
        // A program cannot learn how much room objects need, so it is not held to account for them.
        long sizeBytes = message.payload().type().element() == Element.OBJECT ? 0 : message.sizeBytes();
        if (sizeBytes > capacityBytes) {
            throw ErrorClass.BUFFER.mistake(
                    "The message has %d bytes, but the attached buffer only %d. Attach a larger one.",
                    sizeBytes, capacityBytes);
        }
        send(destination, context, tag, message, sizeBytes);
    }

    /** Sends a message that takes up so much of the buffer, which must be large enough for it. */
    public void send(int destination, int context, int tag, Envelope message, long sizeBytes) {
        Rank rank = Rank.current();
        if (rank instanceof Scribe scribe && scribe.listens()) {
            scribe.send(this, destination, context, tag, message, sizeBytes);
            return;
        }
        while (heldBytes + sizeBytes > capacityBytes) {
            awaitOldest();
        }
        Request request = rank.startSend(destination, context, tag, message, false);
        if (message.sizeBytes() <= rank.machine().messaging().eagerLimitBytes() || sizeBytes == 0) {
            rank.release(request);
        } else {
            held.add(new Held(new Transfer(request, null, session.dialect().emptyReceipt()), sizeBytes));
            heldBytes += sizeBytes;
        }
    }

    private void awaitOldest() {
        Held oldest = held.remove();
        heldBytes -= oldest.sizeBytes();
        session.progress().finish(Rank.current(), oldest.transfer());
    }
}
