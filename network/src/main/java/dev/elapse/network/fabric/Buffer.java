package dev.elapse.network.fabric;

import dev.elapse.core.time.Picos;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One virtual channel: a first-in first-out buffer at a link's far end, and the credits for it at the near end. */
final class Buffer {
    final PacketLink link;
    final int channel;
    final Trickle credits;
    final Trickle flits = new Trickle(0);

    /** Whether a packet has been given it, and has more to send into it. */
    boolean taken;

    /** When the last packet to leave it is gone. */
    long clearPs;

    private @Nullable Packet first;
    private @Nullable Packet last;

    Buffer(PacketLink link, int channel, long capacityFlits) {
        this.link = link;
        this.channel = channel;
        this.credits = new Trickle(capacityFlits);
    }

    @Nullable
    Packet first() {
        return first;
    }

    @Nullable
    Packet last() {
        return last;
    }

    void add(Packet packet) {
        if (last == null) {
            first = packet;
        } else {
            last.nextInBuffer = packet;
        }
        last = packet;
    }

    /** Removes the first packet, which is gone by the given time. */
    void removeFirst(Packet packet, long gonePs) {
        clearPs = gonePs;
        first = packet.nextInBuffer;
        last = first == null ? null : last;
    }

    /** As {@link PacketLink#describe}. */
    boolean describe(Train train, long nowPs, int sentOrigin, LongConsumer state) {
        state.accept(taken ? ~channel : channel);
        state.accept(Math.max(0, clearPs - nowPs));
        credits.describe(nowPs, state);
        flits.describe(nowPs, state);
        for (Packet packet = first; packet != null; packet = packet.nextInBuffer) {
            if (packet.train != train) {
                return false;
            }
            packet.describe(nowPs, sentOrigin, state);
        }
        state.accept(-1);
        return true;
    }

    void shift(long byPs) {
        clearPs = Picos.add(clearPs, byPs);
        credits.shift(byPs);
        flits.shift(byPs);
        for (Packet packet = first; packet != null; packet = packet.nextInBuffer) {
            packet.readyPs = Picos.add(packet.readyPs, byPs);
        }
    }
}
