package dev.elapse.whoa.engine;

import dev.elapse.appsim.noise.MessageDelays;
import dev.elapse.core.Outcome;
import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Messaging;
import dev.elapse.core.machine.Node;
import dev.elapse.core.machine.Placement;
import dev.elapse.core.time.Rate;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * The timing model, written plainly: one thread, one queue, and an event for every step. It shares only the machine's
 * description with the product. This half is the events and messages; {@link ReferenceRank} is the programs.
 */
public final class Reference {
    static final int PORT = 0;
    static final int HEAD = 1;
    static final int COMPLETION = 2;
    static final int PROGRAM = 3;
    static final int TURN = 4;

    record Event(long time, int kind, int rank, long sequence, Runnable action) {}

    record Line(long time, boolean afterTurn, int rank, String text) {}

    /** A send or a receive. A send is also the message. */
    static final class Request {
        ReferenceRank owner;
        long sequence;
        int peer;
        int context;
        int tag;
        long bytes;
        int serial;
        boolean rendezvous;
        long startedAt;
        long headAt;
        boolean complete;
        Request message;
    }

    final Machine machine;
    final Messaging costs;
    final List<ReferenceRank> ranks = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();
    final List<Integer> turns = new ArrayList<>();
    final long timingSeed;
    long now;
    long lastTurnAt = -1;

    private final PriorityQueue<Event> events = new PriorityQueue<>(Comparator.comparingLong(Event::time)
            .thenComparingInt(Event::kind)
            .thenComparingInt(Event::rank)
            .thenComparingLong(Event::sequence));
    private final Map<String, Long> portFreeAt = new HashMap<>();
    private long messages;
    private long bytes;

    private final MessageDelays delays;

    private Reference(Machine machine, int size, long timingSeed) {
        this.timingSeed = timingSeed;
        this.delays = new MessageDelays(machine.noise(), timingSeed, new Placement(machine, size));
        this.machine = machine;
        this.costs = machine.messaging();
    }

    public static Observed run(Scenario scenario, Machine machine) {
        Reference reference = new Reference(machine, scenario.ranks(), scenario.timingSeed());
        for (List<Op> script : scenario.scripts()) {
            reference.ranks.add(new ReferenceRank(reference, reference.ranks.size(), script));
        }
        reference.ranks.forEach(ReferenceRank::start);
        while (!reference.events.isEmpty()) {
            Event event = reference.events.remove();
            reference.now = event.time();
            event.action().run();
        }
        return reference.observed();
    }

    private Observed observed() {
        lines.sort(Comparator.comparingLong(Line::time)
                .thenComparing(Line::afterTurn)
                .thenComparingInt(Line::rank));
        StringBuilder output = new StringBuilder();
        for (Line line : lines) {
            if (line.text() == null) {
                return Observed.failure(line.rank(), line.time(), output.toString());
            }
            output.append(line.text());
        }
        Outcome outcome = ranks.stream().allMatch(rank -> rank.finished) ? Outcome.COMPLETED : Outcome.DEADLOCK;
        List<Observed.Times> times = ranks.stream().map(ReferenceRank::times).toList();
        return new Observed(outcome, output.toString(), turns, times, messages, bytes);
    }

    void at(long time, int kind, int rank, long sequence, Runnable action) {
        events.add(new Event(time, kind, rank, sequence, action));
    }

    static long cost(Rate rate, long count) {
        return BigDecimal.valueOf(rate.ps())
                .multiply(BigDecimal.valueOf(count))
                .divide(BigDecimal.valueOf(rate.units()), 0, RoundingMode.HALF_UP)
                .longValueExact();
    }

    void send(Request send) {
        messages++;
        bytes += send.bytes;
        send.complete = !send.rendezvous;
        ReferenceRank to = ranks.get(send.peer);
        transmit(this::inOrder, send.owner.id, to.id, send.sequence, send.rendezvous ? 0 : send.bytes, wire -> {
            send.headAt = now;
            if (!send.rendezvous) {
                at(to.takeData(wire), COMPLETION, send.owner.id, send.sequence, () -> dataComplete(send, to));
            }
            Request receive = to.posted.stream()
                    .filter(posted -> matches(posted.context, posted.peer, posted.tag, send))
                    .findFirst()
                    .orElse(null);
            to.arrived.add(send);
            if (receive != null) {
                match(receive, send);
            }
            to.poke();
        });
    }

    void post(Request receive) {
        receive.owner.posted.add(receive);
        Request message = oldest(receive.owner, receive.context, receive.peer, receive.tag);
        if (message != null) {
            match(receive, message);
        }
    }

    static Request oldest(ReferenceRank rank, int context, int source, int tag) {
        return rank.arrived.stream()
                .filter(message -> matches(context, source, tag, message))
                .findFirst()
                .orElse(null);
    }

    private static boolean matches(int context, int source, int tag, Request message) {
        return context == message.context
                && (source < 0 || source == message.owner.id)
                && (tag < 0 ? (tag >> Math.min(message.tag, 30) & 1) == 1 : tag == message.tag);
    }

    private void match(Request receive, Request send) {
        ReferenceRank to = receive.owner;
        int from = send.owner.id;
        to.posted.remove(receive);
        to.arrived.remove(send);
        receive.message = send;
        if (!send.rendezvous) {
            return;
        }
        Runnable handOverData = () -> {
            long lastByte = transmit(
                    delays::replyHeadPs,
                    from,
                    to.id,
                    send.sequence,
                    send.bytes,
                    wire -> at(to.takeData(wire), COMPLETION, from, send.sequence, () -> dataComplete(send, to)));
            at(lastByte, COMPLETION, from, send.sequence, () -> {
                send.complete = true;
                send.owner.poke();
            });
        };
        at(
                now,
                PROGRAM,
                to.id,
                receive.sequence,
                () -> transmit(
                        delays::replyHeadPs,
                        to.id,
                        from,
                        receive.sequence,
                        0,
                        _ -> at(now, PROGRAM, from, send.sequence, handOverData)));
    }

    private static void dataComplete(Request send, ReferenceRank to) {
        to.completeData.add(send);
        to.poke();
    }

    private interface Lateness {
        long of(int from, int to, long due);
    }

    private long inOrder(int from, int to, long due) {
        return delays.headPs(from, to, due, now);
    }

    private interface Arrival {
        void head(long wireTime);
    }

    /** Carries a message, and returns when its last byte leaves. */
    private long transmit(Lateness late, int from, int to, long sequence, long size, Arrival arrival) {
        if (nodeOf(from) == nodeOf(to)) {
            long copy = cost(machine.node().byteTime(), size);
            at(late.of(from, to, now + machine.node().latencyPs()), HEAD, from, sequence, () -> arrival.head(copy));
            return now + copy;
        }
        var own = machine.network().pairs().get(Interconnect.Pair.of(nodeOf(from), nodeOf(to)));
        long wire = cost(own == null ? machine.network().byteTime() : own.byteTime(), size);
        long enters = takePort("out", from, wire);
        long crossing = own == null
                ? machine.network().latencyPs()
                        + hops(nodeOf(from), nodeOf(to)) * machine.network().hopLatencyPs()
                : own.latencyPs();
        at(
                enters + Math.max(1, crossing),
                PORT,
                from,
                sequence,
                () -> at(late.of(from, to, takePort("in", to, wire)), HEAD, from, sequence, () -> arrival.head(wire)));
        return enters + wire;
    }

    private long takePort(String direction, int rank, long wire) {
        long place = IntStream.range(0, rank)
                .filter(other -> nodeOf(other) == nodeOf(rank))
                .count();
        String port = direction + nodeOf(rank) + "." + place % machine.node().ports();
        long start = Math.max(now, portFreeAt.getOrDefault(port, 0L));
        if (machine.network().model() == Interconnect.Model.LOGGP) {
            portFreeAt.put(port, start + Math.max(machine.network().gapPs(), wire));
        }
        return start;
    }

    int nodeOf(int rank) {
        return machine.node().placement() instanceof Node.Listed(List<Integer> nodes)
                ? nodes.get(rank)
                : rank / machine.node().ranks();
    }

    private long hops(int from, int to) {
        var topology = machine.network().topology();
        long straight = 0;
        long wrapped = 0;
        int stride = 1;
        for (int length : topology.shape()) {
            int distance = Math.abs(from / stride % length - to / stride % length);
            straight += distance;
            wrapped += Math.min(distance, length - distance);
            stride *= length;
        }
        return switch (topology.kind()) {
            case CROSSBAR, BUS -> 1;
            case BUTTERFLY, FAT_TREE, DRAGONFLY -> throw new IllegalArgumentException("no rule for " + topology);
            case HYPERCUBE -> Integer.bitCount(from ^ to);
            case MESH -> straight;
            case RING, TORUS -> wrapped;
        };
    }
}
