package dev.elapse.network.fabric;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A packet's stay in one buffer, or in its node. Under wormhole switching, a packet can be in many at once. */
final class Packet {
    final Train train;
    final int flits;
    final long dice;

    /** Null while it is in its node. */
    final @Nullable Buffer in;

    /** The link that it is to leave by. Adaptive routing may change it, until the packet is first in its buffer. */
    PacketLink wants;

    /** The buffer that it has been given at the far end of that link. */
    @Nullable
    Buffer out;

    int channelClass;
    int hops;
    int sent;

    /** When its head can leave, at the earliest. */
    long readyPs;

    /** How long the link had been busy when the packet began to wait for it. */
    long linkBusyPs;

    @Nullable
    Packet nextInBuffer;

    @Nullable
    Packet nextWaiting;

    @Nullable
    Packet previousWaiting;

    Packet(Train train, int flits, long dice, @Nullable Buffer in, PacketLink wants, long readyPs) {
        this.train = train;
        this.flits = flits;
        this.dice = dice;
        this.in = in;
        this.wants = wants;
        this.readyPs = readyPs;
    }

    /** As {@link PacketLink#describe}. Once its head has left, it no longer matters when that was ready. */
    void describe(long nowPs, int sentOrigin, LongConsumer state) {
        state.accept(sent - sentOrigin);
        state.accept(sent == 0 ? readyPs - nowPs : 0);
    }

    /** Returns whether it is still in its first switch, or its node. */
    boolean isEntering() {
        return in == null || in.link.kind == Link.Kind.FROM_NODE;
    }
}
