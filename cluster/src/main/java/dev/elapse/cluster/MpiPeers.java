package dev.elapse.cluster;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.elapse.whoa.wire.Peers;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Frames as MPI's messages, and minima as its all-reduce. */
final class MpiPeers implements Peers {
    private static final int MORE_FOLLOWS = 0;
    private static final int LAST = 1;
    private static final int MOST_SPARES = 64;

    /** Native memory for a request and then its data. The collector frees it once it is neither in use nor a spare. */
    private record Buffer(MemorySegment memory) {
        static Buffer of(int bytes) {
            return new Buffer(Arena.ofAuto().allocate(Mpi.REQUEST_BYTES + bytes, Long.BYTES));
        }

        MemorySegment data(long bytes) {
            return memory.asSlice(Mpi.REQUEST_BYTES, bytes);
        }
    }

    private final Mpi mpi;
    private final int index;
    private final List<Deque<Buffer>> sending = new ArrayList<>();
    private final Deque<Buffer> spares = new ArrayDeque<>();
    private final Buffer incoming = Buffer.of(MOST_FRAME_BYTES);
    private final Buffer reduction;
    private final MemorySegment least;
    private long reducedBytes;

    MpiPeers(Mpi mpi) {
        this.mpi = mpi;
        this.index = mpi.rank();
        for (int peer = mpi.size(); peer > 0; peer--) {
            sending.add(new ArrayDeque<>());
        }
        this.reduction = Buffer.of(MOST_FRAME_BYTES);
        this.least = Buffer.of(MOST_FRAME_BYTES).data(MOST_FRAME_BYTES);
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public int count() {
        return sending.size();
    }

    @Override
    public void send(int to, ByteBuffer bytes, boolean last) {
        Buffer buffer = spares.isEmpty() ? Buffer.of(MOST_FRAME_BYTES) : spares.removeLast();
        MemorySegment data = buffer.data(bytes.remaining()).copyFrom(MemorySegment.ofBuffer(bytes));
        mpi.startSend(data, to, last ? LAST : MORE_FOLLOWS, buffer.memory());
        sending.get(to).addLast(buffer);
    }

    @Override
    public boolean hasDelivered(int to) {
        Deque<Buffer> open = sending.get(to);
        while (!open.isEmpty() && mpi.isComplete(open.getFirst().memory())) {
            Buffer done = open.removeFirst();
            if (spares.size() < MOST_SPARES + count()) {
                spares.addLast(done);
            }
        }
        return open.isEmpty();
    }

    @Override
    public @Nullable Frame poll() {
        Mpi.Waiting message = mpi.probe();
        if (message == null) {
            return null;
        }
        MemorySegment data = incoming.data(message.bytes());
        mpi.receive(message, data);
        return new Frame(message.source(), ByteBuffer.wrap(data.toArray(JAVA_BYTE)), message.tag() == LAST);
    }

    @Override
    public void startMinimum(long[] values) {
        reducedBytes = (long) values.length * Long.BYTES;
        mpi.startMinimum(
                reduction.data(reducedBytes).copyFrom(MemorySegment.ofArray(values)), least, reduction.memory());
    }

    @Override
    public long @Nullable [] takeMinimum() {
        return mpi.isComplete(reduction.memory())
                ? least.asSlice(0, reducedBytes).toArray(JAVA_LONG)
                : null;
    }
}
