package dev.elapse.network.fabric;

import dev.elapse.core.LinkResult;
import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Interconnect.Model;
import dev.elapse.core.machine.Switching;
import dev.elapse.core.time.Picos;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Store-and-forward, cut-through and wormhole switching. A link that is free serves the first waiting packet that can
 * move, with a <em>burst</em>: all the flits for which that packet has both arrivals and credits. So events go by bursts
 * and not by flits.
 */
final class PacketFabric implements Fabric {
    /** Hears of every burst. With one, no message cruises, as that would hide some. */
    interface Witness {
        void burst(Packet packet, int flits, long startPs, long endPs);
    }

    private final Routes routes;
    private final Framing framing;
    private final Exits exits;
    private final Links<PacketLink> links;
    private final Allocator allocator;
    private final Clock clock;
    private final long seed;
    private final long hopPs;
    private final boolean stores;
    private final boolean inTransitFirst;
    private final boolean rollsDice;
    private final boolean cruises;
    private final @Nullable Witness witness;

    PacketFabric(Setting setting, @Nullable Witness witness) {
        Interconnect network = setting.network();
        Channels channels = new Channels(network.switching(), setting.routes());
        this.routes = setting.routes();
        this.framing = new Framing(network);
        this.exits = setting.exits();
        this.links = new Links<>(setting, (id, names) -> new PacketLink(id, names, channels.count));
        this.allocator = new Allocator(routes, links, channels, framing.bufferFlits, network.model() != Model.WORMHOLE);
        this.clock = new Clock(setting.events(), this::serve);
        this.seed = setting.seed();
        this.hopPs = network.hopLatencyPs();
        this.stores = network.model() == Model.STORE_AND_FORWARD;
        this.inTransitFirst = network.switching().injection() == Switching.Injection.IN_TRANSIT_FIRST;
        this.rollsDice = network.switching().routing() == Switching.Routing.VALIANT;
        this.cruises = !rollsDice && !channels.adapts && witness == null;
        this.witness = witness;
    }

    @Override
    public void enter(Flight flight) {
        clock.advanceTo(flight.enteredPs);
        PacketLink port = links.first(flight);
        endCruise(port);
        Train train = new Train(flight, framing.packets(flight.sizeBytes));
        train.portBusyPs = port.busyUntil(flight.enteredPs);
        Train ahead = port.lastTrain;
        port.lastTrain = train;
        if (ahead == null) {
            start(train, port);
        } else {
            ahead.next = train;
        }
        clock.stayQueued();
    }

    private void start(Train train, PacketLink port) {
        train.flight.waited(port, 0);
        offerPacket(train, port, train.flight.enteredPs).linkBusyPs = train.portBusyPs;
    }

    private Packet offerPacket(Train train, PacketLink port, long readyPs) {
        int flits = --train.unsent == 0 ? framing.lastFlits(train.flight.sizeBytes) : framing.packetFlits;
        long dice = rollsDice ? Scrambler.dice(seed, train.flight, train.unsent) : 0;
        Packet packet = new Packet(train, flits, dice, null, port, readyPs);
        queue(packet);
        return packet;
    }

    private void queue(Packet packet) {
        PacketLink link = packet.wants;
        endCruise(link);
        packet.linkBusyPs = link.busyUntil(clock.nowPs());
        link.enqueue(packet, inTransitFirst);
        clock.wake(link, Math.max(clock.nowPs(), packet.readyPs));
    }

    private static void endCruise(PacketLink link) {
        if (link.cruise != null) {
            link.cruise.end();
        }
    }

    private void serve(PacketLink link) {
        if (link.cruise != null) {
            link.cruise.end();
            return;
        }
        long nowPs = clock.nowPs();
        long soonestPs = Picos.NEVER;
        for (Packet packet = link.firstWaiting; packet != null; packet = packet.nextWaiting) {
            long movesPs = movesAt(packet, nowPs);
            if (movesPs == nowPs) {
                send(packet, link, nowPs);
                return;
            }
            soonestPs = Math.min(soonestPs, movesPs);
        }
        clock.wake(link, soonestPs);
    }

    /** Returns now if a packet can move, and else the next known time at which that may change. */
    private long movesAt(Packet packet, long nowPs) {
        if (packet.readyPs > nowPs) {
            return packet.readyPs;
        }
        if (packet.in != null && packet.in.flits.at(nowPs) == 0) {
            return packet.in.flits.nextPs();
        }
        return allocator.roomAt(packet, nowPs);
    }

    private void send(Packet packet, PacketLink link, long nowPs) {
        Buffer in = packet.in;
        Buffer out = packet.out;
        long arrived = in == null ? packet.flits : in.flits.at(nowPs);
        long room = out == null ? packet.flits : out.credits.at(nowPs);
        int flits = (int) Math.min(packet.flits - packet.sent, Math.min(arrived, room));
        long durationPs = framing.psFor(flits);
        boolean head = packet.sent == 0;
        if (head && link.lastServed != packet.train.serial) {
            // A wait for credits is the fault of a link further on, so only the time that this one was busy counts.
            packet.train.flight.waited(link, Math.min(nowPs - packet.readyPs, link.busyPs - packet.linkBusyPs));
        }
        link.lastServed = packet.train.serial;
        link.carry(nowPs, durationPs, (long) flits * framing.flitBytes);
        if (witness != null) {
            witness.burst(packet, flits, nowPs, link.freePs);
        }
        packet.sent += flits;
        boolean tail = packet.sent == packet.flits;
        if (tail) {
            link.remove(packet);
        }
        if (link.firstWaiting != null) {
            clock.wake(link, link.freePs);
        }
        if (out == null) {
            deliver(packet, tail, nowPs, link.freePs);
        } else {
            out.taken = !tail;
            fill(out, packet, flits, head, nowPs);
        }
        if (in == null) {
            exits.leaving(packet.train.flight, nowPs, durationPs);
            if (tail) {
                offerNext(packet.train, link);
            }
            if (cruises && !clock.isReplaying()) {
                watch(packet, tail);
            }
        } else {
            drain(in, flits, nowPs);
            if (tail) {
                in.removeFirst(packet, link.freePs);
                Packet behind = in.first();
                if (behind != null && behind.train != packet.train) {
                    behind.train.flight.waited(link, link.freePs - behind.readyPs);
                }
                routeFirst(in);
            }
        }
    }

    /** Sends flits into the buffer at a link's far end. */
    private void fill(Buffer out, Packet packet, int flits, boolean head, long nowPs) {
        PacketLink link = out.link;
        Flight flight = packet.train.flight;
        Packet ahead = head ? null : out.last();
        PacketLink onward = ahead == null ? linkAfter(link, flight, packet.dice) : ahead.wants;
        // The first hop's latency is part of the way into the fabric and out of it, where it is lookahead.
        boolean hop = link.kind != Link.Kind.FROM_NODE && (onward.kind != Link.Kind.TO_NODE || !routes.isDirect());
        long arrivesPs = hop ? Picos.add(stores ? link.freePs : nowPs, hopPs) : nowPs;
        out.credits.take(flits);
        out.flits.add(nowPs, arrivesPs, flits);
        if (ahead == null) {
            ahead = new Packet(packet.train, packet.flits, packet.dice, out, onward, arrivesPs);
            ahead.channelClass = packet.channelClass;
            ahead.hops = packet.hops + (hop ? 1 : 0);
            out.add(ahead);
            if (out.first() == ahead) {
                routeFirst(out);
            }
        } else if (out.first() == ahead) {
            clock.wake(onward, arrivesPs);
        }
    }

    private PacketLink linkAfter(PacketLink link, Flight flight, long dice) {
        int at = links.end(link);
        return links.from(at, routes.next(at, flight.from.node(), flight.to.node(), dice), flight);
    }

    /** Takes flits out of a buffer, and sends their credits back. */
    private void drain(Buffer in, int flits, long nowPs) {
        long creditPs = Picos.add(Picos.add(nowPs, framing.flitPs), in.link.kind == Link.Kind.FROM_NODE ? 0 : hopPs);
        in.flits.take(flits);
        in.credits.add(nowPs, creditPs, flits);
        if (in.link.firstWaiting != null) {
            clock.wake(in.link, creditPs);
        }
    }

    private void routeFirst(Buffer buffer) {
        Packet packet = buffer.first();
        if (packet != null) {
            packet.readyPs = Math.max(packet.readyPs, buffer.clearPs);
            allocator.route(packet, buffer, clock.nowPs());
            queue(packet);
        }
    }

    private void deliver(Packet packet, boolean tail, long nowPs, long endPs) {
        Flight flight = packet.train.flight;
        boolean last = tail && --packet.train.unarrived == 0;
        flight.hops = Math.max(flight.hops, packet.hops + 1);
        if (last) {
            long storedPs = stores ? Math.min(flight.wirePs, framing.packetPs) : 0;
            flight.idlePs = Picos.add(flight.wirePs, Picos.times(flight.hops - 1, Picos.add(hopPs, storedPs)));
        }
        exits.arriving(flight, nowPs, endPs, last);
    }

    /** Gives a node's port its next packet. */
    private void offerNext(Train train, PacketLink port) {
        if (train.unsent > 0) {
            offerPacket(train, port, port.freePs);
        } else if (train.next == null) {
            port.lastTrain = null;
        } else {
            start(train.next, port);
            train.next = null;
        }
    }

    /** Looks for a chance to cruise, after a burst from a node: over packets, or where they are very long, over flits. */
    private void watch(Packet packet, boolean tail) {
        Train train = packet.train;
        if (!framing.hasLongWorms()) {
            if (tail && train.unsent > Cruise.FEWEST_PARTS) {
                cruiseOf(packet).watch();
            }
        } else if (tail) {
            train.cruise = null;
        } else {
            cruiseOf(packet).watch();
        }
    }

    private Cruise cruiseOf(Packet atPort) {
        Train train = atPort.train;
        if (train.cruise == null) {
            List<PacketLink> route = new ArrayList<>(List.of(atPort.wants));
            while (route.getLast().kind != Link.Kind.TO_NODE) {
                route.add(linkAfter(route.getLast(), train.flight, 0));
            }
            Stretch stretch = framing.hasLongWorms()
                    ? new Stretch.Flits(atPort, framing.bufferFlits)
                    : new Stretch.Packets(train, framing.packetFlits);
            train.cruise = new Cruise(train, stretch, route, framing, clock);
        }
        return train.cruise;
    }

    @Override
    public List<LinkResult> links(long endPs) {
        links.all().forEach(link -> {
            if (link.cruise != null) {
                link.cruise.settle(link, endPs);
            }
        });
        return links.results(endPs);
    }
}
