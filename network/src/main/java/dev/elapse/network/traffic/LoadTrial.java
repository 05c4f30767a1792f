package dev.elapse.network.traffic;

import dev.elapse.core.InputException;
import dev.elapse.core.event.Event;
import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.time.Picos;
import dev.elapse.network.Networks;
import dev.elapse.network.Topology;
import dev.elapse.network.fabric.Framing;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * One load on one network. Each node makes messages as a Poisson process. A warm-up fills the network, then a span is
 * measured, and the nodes go on for a while so that the last of its messages do not cross an emptying network.
 *
 * <p>A message is accepted once it and all its node's earlier ones have arrived. Otherwise, while deep buffers fill, short
 * routes overtake long ones, and a network seems to carry more of a pattern than it can.
 */
public final class LoadTrial {
    /** The most packets of one trial. Past saturation most of their messages are in memory at once. */
    public static final long MOST_PACKETS = 20_000_000;

    /** The most hops of one trial, if all packets took a long route. Each is an event. */
    private static final long MOST_HOPS = 1_000_000_000;

    /** A network is saturated if less than this share of what was made in the span is accepted in as long. */
    private static final double ACCEPTED_UNLESS_SATURATED = 0.95;

    private static final int USUAL_PACKETS = 100_000;
    private static final int FEWEST_USUAL_MESSAGES = 100;

    /**
     * What is sent.
     *
     * @param machine has one rank on each node
     * @param messages about how many of each node's are measured
     */
    public record Plan(Machine machine, int nodes, TrafficPattern pattern, long sizeBytes, int messages, long seed) {}

    /**
     * What came of it. Latencies run from a message's making to its tail's arrival.
     *
     * @param acceptedLoad what was accepted, as a share of the bandwidth of the ports that send
     */
    public record Point(double acceptedLoad, long meanPs, long medianPs, long p99Ps, boolean saturated) {}

    private final Plan plan;
    private final long wirePs;
    private final double intervalPs;
    private final long startPs;
    private final long spanPs;
    private final long stopPs;

    /** The latency that is the same at any load, and so needs no warm-up. */
    private final long fixedPs;

    private final LongStream.Builder latenciesPs = LongStream.builder();
    private final List<Source> sources = new ArrayList<>();
    private long acceptedInSpan;

    /**
     * Prepares a trial, and refuses one that means nothing or is too large.
     *
     * @param load the share of the time that a node's messages, headers included, would keep its port busy
     */
    public LoadTrial(Plan plan, double load) {
        Interconnect network = plan.machine().network();
        this.plan = plan;
        this.wirePs = network.hasFabric()
                ? new Framing(network).wirePs(plan.sizeBytes())
                : network.byteTime().psFor(plan.sizeBytes());
        if (network.byteTime().psFor(plan.sizeBytes()) == 0) {
            throw new InputException("A load is a share of network.bandwidth, at which " + plan.sizeBytes()
                    + " B take no time. Set a lower bandwidth, or a larger size.");
        }
        plan.pattern().check(plan.nodes());
        this.intervalPs = wirePs / load;
        this.spanPs = Math.min(Picos.OVERFLOW, (long) Math.ceil(plan.messages() * intervalPs));
        this.fixedPs = Picos.add(
                network.latencyPs(), plan.machine().messaging().extraLatency().psFor(plan.sizeBytes()));
        Topology topology = Networks.topology(network, plan.nodes());
        int hops =
                IntStream.range(1, plan.nodes()).map(to -> topology.hops(0, to)).reduce(1, Math::max);
        long crossingPs = crossingPs(hops);
        this.startPs = Math.max(spanPs / 2, Picos.times(2, crossingPs));
        this.stopPs = Picos.add(Picos.add(startPs, spanPs), Math.max(spanPs / 10, crossingPs));
        if (stopPs == Picos.OVERFLOW) {
            throw tooLong();
        }
        double packets = stopPs / intervalPs * plan.nodes() * packetsOf(network, plan.sizeBytes());
        if (packets > MOST_PACKETS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "This would send about %,.0f packets at one load, and the limit is %,d. Use fewer nodes or messages,"
                            + " or a size nearer to a packet's.",
                    packets,
                    MOST_PACKETS));
        }
        if (network.hasFabric() && packets * hops > MOST_HOPS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "This would send about %,.0f packets over up to %,d hops each at one load, and the limit is %,d hops in all."
                            + " Use fewer nodes or messages.",
                    packets,
                    hops,
                    MOST_HOPS));
        }
    }

    /** Returns enough messages for each node to give steady figures in about a second. */
    public static int usualMessages(Machine machine, int nodes, long sizeBytes) {
        return (int) Math.max(FEWEST_USUAL_MESSAGES, USUAL_PACKETS / nodes / packetsOf(machine.network(), sizeBytes));
    }

    private static long packetsOf(Interconnect network, long sizeBytes) {
        boolean cuts = network.hasFabric() && network.model() != Interconnect.Model.CIRCUIT;
        return cuts ? Math.ceilDiv(sizeBytes, network.switching().packetBytes()) : 1;
    }

    /** Returns the time of an idle route, roughly, and less the fixed latency. */
    private long crossingPs(int hops) {
        Interconnect network = plan.machine().network();
        boolean stores = network.model() == Interconnect.Model.STORE_AND_FORWARD;
        long storedPs = stores ? wirePs / packetsOf(network, plan.sizeBytes()) : 0;
        return Picos.add(wirePs, Picos.times(hops, Picos.add(network.hopLatencyPs(), storedPs)));
    }

    /** Runs it, once. */
    public Point run() {
        Testbed testbed = new Testbed(plan.machine(), plan.nodes(), plan.seed(), this::arrived);
        SplittableRandom seeds = new SplittableRandom(plan.seed());
        int senders = 0;
        for (int node = 0; node < plan.nodes(); node++) {
            SplittableRandom random = seeds.split();
            sources.add(new Source(testbed, node, random));
            if (plan.pattern().destination(node, plan.nodes(), random) != node) {
                senders++;
                sources.getLast().queueAfter(0);
            }
        }
        testbed.runUntil(Picos.LATEST);
        if (!testbed.isEmpty()) {
            throw tooLong();
        }
        long[] sortedPs = latenciesPs.build().sorted().toArray();
        if (sortedPs.length == 0) {
            throw new InputException("No message was made in the span that is measured. Ask for more messages.");
        }
        return new Point(
                (double) acceptedInSpan * wirePs / spanPs / senders,
                Math.round(Arrays.stream(sortedPs).asDoubleStream().sum() / sortedPs.length),
                percentile(sortedPs, 50),
                percentile(sortedPs, 99),
                acceptedInSpan < ACCEPTED_UNLESS_SATURATED * sortedPs.length);
    }

    private void arrived(Parcel parcel) {
        if (isInSpan(parcel.sentPs())) {
            latenciesPs.add(parcel.tailPs() - parcel.sentPs());
        }
        sources.get(parcel.source()).acceptArrivals();
    }

    private boolean isInSpan(long timePs) {
        return timePs >= startPs && timePs - startPs < spanPs;
    }

    private static long percentile(long[] sorted, int percent) {
        return sorted[(int) Math.ceilDiv((long) sorted.length * percent, 100) - 1];
    }

    private static InputException tooLong() {
        return new InputException("This traffic would outlast the 106 days of virtual time. Use fewer or smaller"
                + " messages, a higher load, or a faster network.");
    }

    /** A node, and the event of its next message. */
    private final class Source implements Event {
        private final Testbed testbed;
        private final int node;
        private final SplittableRandom random;
        private final Deque<Parcel> unaccepted = new ArrayDeque<>(2);
        private long acceptedPs;

        Source(Testbed testbed, int node, SplittableRandom random) {
            this.testbed = testbed;
            this.node = node;
            this.random = random;
        }

        void queueAfter(long nowPs) {
            // StrictMath, so that every host draws the same times.
            long nextPs = Picos.add(nowPs, Math.round(-intervalPs * StrictMath.log(1 - random.nextDouble())));
            if (nextPs < stopPs) {
                testbed.at(nextPs, node, 0, this);
            }
        }

        void acceptArrivals() {
            while (!unaccepted.isEmpty() && unaccepted.getFirst().tailPs() != Picos.NEVER) {
                acceptedPs = Math.max(acceptedPs, unaccepted.removeFirst().tailPs());
                acceptedInSpan += isInSpan(acceptedPs - fixedPs) ? 1 : 0;
            }
        }

        @Override
        public boolean occur(long nowPs, long order) {
            unaccepted.addLast(
                    testbed.send(node, plan.pattern().destination(node, plan.nodes(), random), plan.sizeBytes()));
            // A network in which nothing contends has answered already.
            acceptArrivals();
            queueAfter(nowPs);
            return true;
        }
    }
}
