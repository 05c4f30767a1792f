package dev.elapse.network.fabric;

import dev.elapse.core.time.Picos;
import org.jspecify.annotations.Nullable;

/** Gives packets their links and channels, by the credits that there are. */
final class Allocator {
    private final Routes routes;
    private final Links<PacketLink> links;
    private final Channels channels;
    private final long bufferFlits;
    private final boolean wholePackets;
    private final int[] alternatives = new int[Routes.MOST_ALTERNATIVES];

    /** When the channel that {@link #emptiest} last failed to find may be there. */
    private long retryPs;

    Allocator(Routes routes, Links<PacketLink> links, Channels channels, long bufferFlits, boolean wholePackets) {
        this.routes = routes;
        this.links = links;
        this.channels = channels;
        this.bufferFlits = bufferFlits;
        this.wholePackets = wholePackets;
    }

    /** Settles the link and the class of a packet that has become the first in a buffer. */
    void route(Packet packet, Buffer in, long nowPs) {
        if (packet.wants.kind == Link.Kind.TO_NODE) {
            return;
        }
        Flight flight = packet.train.flight;
        int at = packet.wants.first();
        int previous = in.link.kind == Link.Kind.FROM_NODE ? Routes.SOURCE : in.link.first();
        packet.channelClass =
                routes.classOf(previous, at, packet.wants.second(), flight.to.node(), packet.channelClass);
        if (channels.adapts) {
            adapt(packet, at, nowPs);
        }
    }

    /** Where it could close a cycle, a packet leaves the fixed route only with a channel in hand, and so never waits there. */
    private void adapt(Packet packet, int at, long nowPs) {
        Flight flight = packet.train.flight;
        long leastFlits = backlog(packet.wants, nowPs);
        int count = leastFlits == 0 ? 0 : routes.alternatives(at, flight.to.node(), alternatives);
        for (int i = 0; i < count; i++) {
            PacketLink link = links.from(at, alternatives[i], flight);
            long flits = backlog(link, nowPs);
            Buffer buffer = flits < leastFlits ? emptiest(link, channels.adaptive, packet, nowPs) : null;
            if (flits < leastFlits && (buffer != null || channels.adaptive == 0)) {
                leastFlits = flits;
                packet.wants = link;
                packet.out = buffer;
            }
        }
        if (packet.out != null) {
            packet.out.taken = true;
        }
    }

    /** Returns the flits that wait for a link, and those that it has sent and has no credits back for. */
    private long backlog(PacketLink link, long nowPs) {
        long flits = link.waitingFlits;
        for (Buffer buffer : link.buffers) {
            flits += buffer == null ? 0 : bufferFlits - buffer.credits.at(nowPs);
        }
        return flits;
    }

    /**
     * Gives a packet a channel if it needs one. Returns now if it has room to send, and else when that may change, or
     * {@code NEVER} if no credits are on their way.
     */
    long roomAt(Packet packet, long nowPs) {
        PacketLink link = packet.wants;
        if (link.kind == Link.Kind.TO_NODE) {
            return nowPs;
        }
        if (packet.out != null) {
            return packet.out.credits.at(nowPs) > 0 ? nowPs : packet.out.credits.nextPs();
        }
        int allowed = link.kind == Link.Kind.FROM_NODE ? channels.all : channels.ofClass(packet.channelClass);
        packet.out = emptiest(link, allowed, packet, nowPs);
        if (packet.out == null) {
            return retryPs;
        }
        packet.out.taken = true;
        return nowPs;
    }

    private @Nullable Buffer emptiest(PacketLink link, int allowed, Packet packet, long nowPs) {
        Buffer best = null;
        long mostCredits = 0;
        retryPs = Picos.NEVER;
        for (int left = allowed; left != 0 && mostCredits < bufferFlits; left &= left - 1) {
            int channel = Integer.numberOfTrailingZeros(left);
            Buffer buffer = link.buffers[channel];
            if (buffer == null) {
                buffer = new Buffer(link, channel, bufferFlits);
                link.buffers[channel] = buffer;
            }
            if (!buffer.taken) {
                long credits = buffer.credits.at(nowPs);
                if (credits < creditsToEnter(link, channel, packet)) {
                    retryPs = Math.min(retryPs, buffer.credits.nextPs());
                } else if (credits > mostCredits) {
                    mostCredits = credits;
                    best = buffer;
                }
            }
        }
        return best;
    }

    /** A worm that queued in an adaptive channel, with its tail outside, could not reach its way of escape. */
    private long creditsToEnter(PacketLink link, int channel, Packet packet) {
        boolean adaptive = link.kind == Link.Kind.BETWEEN_SWITCHES && (channels.adaptive >>> channel & 1) != 0;
        return wholePackets || adaptive ? Math.min(packet.flits, bufferFlits) : 1;
    }
}
