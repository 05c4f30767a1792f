package dev.elapse.network.fabric;

import dev.elapse.core.time.Picos;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A link that carries packets: the buffers at its far end, and the packets that wait for it, in the order of service. */
final class PacketLink extends Link {
    /** By channel, each made when first used. A link to a node has none, as a node takes all that comes. */
    final @Nullable Buffer[] buffers;

    @Nullable
    Packet firstWaiting;

    long waitingFlits;

    /** The {@link Train#serial} of what it carried last. */
    long lastServed;

    // Its entry in an agenda.
    long wakePs = Picos.NEVER;
    int agendaIndex;

    /** The cruise that has put it to sleep. */
    @Nullable
    Cruise cruise;

    /** On a link from a node, the last of the messages that are not yet wholly sent. */
    @Nullable
    Train lastTrain;

    private @Nullable Packet lastWaiting;
    private long lastAsked;
    private long changesOfTrain;

    PacketLink(long id, LinkNames names, int channels) {
        super(id, names);
        this.buffers = new Buffer[kind == Kind.TO_NODE ? 0 : channels];
    }

    /** Returns how long it has been busy until now. */
    long busyUntil(long nowPs) {
        return busyPs - Math.max(0, freePs - nowPs);
    }

    /** Queues a packet behind those that are ready no later, and if asked to, all in transit before all others. */
    void enqueue(Packet packet, boolean inTransitFirst) {
        Packet before = lastWaiting;
        while (before != null && goesAhead(packet, before, inTransitFirst)) {
            before = before.previousWaiting;
        }
        Packet after = before == null ? firstWaiting : before.nextWaiting;
        join(before, packet);
        join(packet, after);
        waitingFlits += packet.flits;
        changesOfTrain += packet.train.serial == lastAsked ? 0 : 1;
        lastAsked = packet.train.serial;
    }

    private static boolean goesAhead(Packet packet, Packet other, boolean inTransitFirst) {
        if (inTransitFirst && packet.isEntering() != other.isEntering()) {
            return other.isEntering();
        }
        return packet.readyPs < other.readyPs;
    }

    void remove(Packet packet) {
        join(packet.previousWaiting, packet.nextWaiting);
        waitingFlits -= packet.flits;
    }

    private void join(@Nullable Packet before, @Nullable Packet after) {
        if (before == null) {
            firstWaiting = after;
        } else {
            before.nextWaiting = after;
        }
        if (after == null) {
            lastWaiting = before;
        } else {
            after.previousWaiting = before;
        }
    }

    /** Returns whether one message was both the last to ask for it and the last that it carried. */
    boolean lastKnew(Train train) {
        return lastAsked == train.serial && lastServed == train.serial;
    }

    /**
     * Lists all that bears on its future, with times counted from now. Two lists are only equal if no other message came
     * between them. Returns false if it holds a packet of another message.
     */
    boolean describe(Train train, long nowPs, int sentOrigin, LongConsumer state) {
        state.accept(changesOfTrain);
        state.accept(Math.max(0, freePs - nowPs));
        state.accept(wakePs == Picos.NEVER ? -1 : wakePs - nowPs);
        for (Packet packet = firstWaiting; packet != null; packet = packet.nextWaiting) {
            if (packet.train != train) {
                return false;
            }
            packet.describe(nowPs, sentOrigin, state);
            state.accept(packet.in == null ? -1 : packet.in.channel);
            state.accept(packet.out == null ? -1 : packet.out.channel);
        }
        state.accept(-1);
        for (Buffer buffer : buffers) {
            if (buffer != null && !buffer.describe(train, nowPs, sentOrigin, state)) {
                return false;
            }
        }
        return true;
    }

    /** Moves its state on in time, as if it had carried so much meanwhile. */
    void shift(long byPs, long carryingPs, long carriedBytes) {
        freePs = Picos.add(freePs, byPs);
        account(carryingPs, carriedBytes);
        for (Packet packet = firstWaiting; packet != null; packet = packet.nextWaiting) {
            packet.linkBusyPs += carryingPs;
            if (packet.in == null) {
                packet.readyPs = Picos.add(packet.readyPs, byPs);
            }
        }
        for (Buffer buffer : buffers) {
            if (buffer != null) {
                buffer.shift(byPs);
            }
        }
    }
}
