package dev.elapse.whoa.wire;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The processes that share a run, numbered from 0. One thread at a time may call it. */
public interface Peers {
    int MOST_FRAME_BYTES = 256 << 10;

    /** A piece of the bytes that a peer sends. After one that is {@code last}, they are whole values. */
    record Frame(int from, ByteBuffer bytes, boolean last) {}

    int index();

    int count();

    /** Starts to send a copy of a buffer's remaining bytes. Frames between two processes keep their order. */
    void send(int to, ByteBuffer bytes, boolean last);

    /** Returns whether a peer has polled every frame that was sent to it. */
    boolean hasDelivered(int to);

    @Nullable
    Frame poll();

    /** Joins a reduction to the least of each component. The last one's result must have been taken. */
    void startMinimum(long[] values);

    /** Takes the result, if every process has joined. */
    long @Nullable [] takeMinimum();
}
