package dev.elapse.network.fabric;

import dev.elapse.core.LinkResult;
import dev.elapse.core.event.Event;
import dev.elapse.core.event.EventQueue;
import dev.elapse.core.time.Picos;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Circuit switching. A probe takes a channel of each link in turn, and keeps those that it has while it waits for the
 * next. The message then crosses all at once, and frees them. Circuits that share a link, on different channels, take
 * turns by whole messages; one that waits for its turn holds up no message that is crossing, so that cannot deadlock.
 */
final class CircuitFabric implements Fabric {
    /** A node's port has one channel. */
    private static final int PORT_CHANNELS = 1;

    private static final class Line extends Link {
        int takenChannels;

        /** The probes that wait for a channel, first come first. */
        @Nullable
        Deque<Circuit> waiting;

        Line(long id, LinkNames names) {
            super(id, names);
        }
    }

    private record Hold(Line line, int channelBit) {}

    private final Routes routes;
    private final Channels channels;
    private final Links<Line> lines;
    private final EventQueue events;
    private final Exits exits;
    private final long seed;
    private final long hopPs;
    private final long probePs;
    private final int[] alternatives = new int[Routes.MOST_ALTERNATIVES];

    CircuitFabric(Setting setting) {
        this.routes = setting.routes();
        this.channels = new Channels(setting.network().switching(), routes);
        this.lines = new Links<>(setting, Line::new);
        this.events = setting.events();
        this.exits = setting.exits();
        this.seed = setting.seed();
        this.hopPs = setting.network().hopLatencyPs();
        this.probePs =
                setting.network().byteTime().psFor(setting.network().switching().headerBytes());
    }

    @Override
    public void enter(Flight flight) {
        new Circuit(flight).ask(lines.first(flight), PORT_CHANNELS);
    }

    @Override
    public List<LinkResult> links(long endPs) {
        return lines.results(endPs);
    }

    /** One message's circuit, and the event of its next step. */
    private final class Circuit implements Event {
        private final Flight flight;
        private final long dice;
        private final List<Hold> holds = new ArrayList<>();
        private int channelClass;
        private int allowedChannels;
        private long askedPs;
        private boolean crossed;

        Circuit(Flight flight) {
            this.flight = flight;
            this.dice = Scrambler.dice(seed, flight, 0);
        }

        @Override
        public boolean occur(long nowPs, long order) {
            Line last = holds.getLast().line();
            if (crossed) {
                holds.forEach(this::release);
            } else if (last.kind == Link.Kind.TO_NODE) {
                cross(nowPs);
            } else {
                probeFrom(last);
            }
            return true;
        }

        private void probeFrom(Line last) {
            int at = lines.end(last);
            int next = routes.next(at, flight.from.node(), flight.to.node(), dice);
            Line line = lines.from(at, next, flight);
            if (next == Routes.EXIT) {
                ask(line, PORT_CHANNELS);
                return;
            }
            int previous = last.kind == Link.Kind.FROM_NODE ? Routes.SOURCE : last.first();
            channelClass = routes.classOf(previous, at, next, flight.to.node(), channelClass);
            Line detour = channels.adapts && line.takenChannels != 0 ? unusedAlternative(at) : null;
            if (detour == null) {
                ask(line, channels.ofClass(channelClass));
            } else {
                ask(detour, channels.adaptive == 0 ? channels.all : channels.adaptive);
            }
        }

        private @Nullable Line unusedAlternative(int at) {
            int count = routes.alternatives(at, flight.to.node(), alternatives);
            for (int i = 0; i < count; i++) {
                Line line = lines.from(at, alternatives[i], flight);
                if (line.takenChannels == 0) {
                    return line;
                }
            }
            return null;
        }

        void ask(Line line, int allowed) {
            askedPs = events.nowPs();
            allowedChannels = allowed;
            int free = allowed & ~line.takenChannels;
            if (free != 0) {
                take(line, Integer.lowestOneBit(free));
                return;
            }
            if (line.waiting == null) {
                line.waiting = new ArrayDeque<>(2);
            }
            line.waiting.addLast(this);
        }

        private void take(Line line, int channelBit) {
            line.takenChannels |= channelBit;
            holds.add(new Hold(line, channelBit));
            flight.waited(line, events.nowPs() - askedPs);
            long setUpPs = setUpPs(flight.hops);
            boolean hop =
                    line.kind == Link.Kind.BETWEEN_SWITCHES || (line.kind == Link.Kind.TO_NODE && !routes.isDirect());
            flight.hops += hop ? 1 : 0;
            events.add(Picos.add(events.nowPs(), setUpPs(flight.hops) - setUpPs), flight.order(), this);
        }

        /** The first hop's latency is part of the way into the fabric and out of it. */
        private long setUpPs(int hops) {
            return Picos.add(Picos.times(hops, probePs), Picos.times(Math.max(0, hops - 1), hopPs));
        }

        private void cross(long nowPs) {
            Line slowest = holds.getFirst().line();
            for (Hold hold : holds) {
                slowest = hold.line().freePs > slowest.freePs ? hold.line() : slowest;
            }
            if (slowest.freePs > nowPs) {
                flight.waited(slowest, slowest.freePs - nowPs);
                events.add(slowest.freePs, flight.order(), this);
                return;
            }
            for (Hold hold : holds) {
                hold.line().carry(nowPs, flight.wirePs, flight.sizeBytes);
            }
            crossed = true;
            exits.leaving(flight, nowPs, flight.wirePs);
            flight.idlePs = Picos.add(setUpPs(flight.hops), flight.wirePs);
            exits.arriving(flight, nowPs, slowest.freePs, true);
            events.add(slowest.freePs, flight.order(), this);
        }

        private void release(Hold hold) {
            Line line = hold.line();
            line.takenChannels &= ~hold.channelBit();
            if (line.waiting == null) {
                return;
            }
            for (Iterator<Circuit> probes = line.waiting.iterator(); probes.hasNext(); ) {
                Circuit probe = probes.next();
                if ((probe.allowedChannels & hold.channelBit()) != 0) {
                    probes.remove();
                    probe.take(line, hold.channelBit());
                    return;
                }
            }
        }

        @Override
        public String toString() {
            return "the circuit from rank " + flight.source + " to rank " + flight.destination;
        }
    }
}
