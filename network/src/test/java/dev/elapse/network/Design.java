package dev.elapse.network;

import dev.elapse.core.machine.Collectives;
import dev.elapse.core.machine.Cpu;
import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Interconnect.Model;
import dev.elapse.core.machine.Interconnect.Supplied;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Messaging;
import dev.elapse.core.machine.Node;
import dev.elapse.core.machine.RouteTable;
import dev.elapse.core.machine.SizeCurve;
import dev.elapse.core.machine.Switching;
import dev.elapse.core.machine.Switching.Injection;
import dev.elapse.core.machine.Switching.Routing;
import dev.elapse.core.machine.TopologySpec;
import dev.elapse.core.machine.TopologySpec.Kind;
import dev.elapse.core.time.Rate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** A network for a test to adjust. A byte takes a nanosecond. */
public final class Design {
    public static final long NS = 1000;

    /** Stands for a table of routes, as a user's topology becomes. */
    private static final String TANGLE = "tangle:12";

    public final Model model;
    public final String shape;
    public final Routing routing;
    public long latencyPs = 500 * NS;
    public long hopPs = 40 * NS;
    public int packetBytes = 112;
    public int headerBytes = 16;
    public int flitBytes = 16;
    public int bufferBytes = Switching.AUTO;
    public int virtualChannels = Switching.AUTO;
    public Injection injection = Injection.FAIR;
    public int taper = 1;
    public int ranksPerNode = 1;
    public int ports = 1;

    public Design(Model model, String shape, Routing routing) {
        this.model = model;
        this.shape = shape;
        this.routing = routing;
    }

    public Design(Model model, String shape) {
        this(model, shape, Routing.MINIMAL);
    }

    /** Returns every kind of topology with every routing that it has, under one model. */
    public static List<Design> all(Model model) {
        List<Design> designs = new ArrayList<>();
        for (String shape :
                List.of("crossbar:9", "bus:5", "butterfly:2x3x2", "dragonfly:2x2x5", "dragonfly:1x4x2", TANGLE)) {
            designs.add(new Design(model, shape));
        }
        for (String shape : List.of(
                "ring:8",
                "ring:7",
                "mesh:4x3",
                "torus:4x5",
                "torus:3x2x3",
                "hypercube:16",
                "fat-tree:4x3",
                "fat-tree:2x3x2")) {
            designs.add(new Design(model, shape));
            designs.add(new Design(model, shape, Routing.ADAPTIVE));
        }
        designs.add(new Design(model, "dragonfly:2x2x5", Routing.VALIANT));
        designs.add(new Design(model, "dragonfly:1x3x4", Routing.VALIANT));
        return designs;
    }

    public int nodes() {
        return spec().nodes(0);
    }

    public int ranks() {
        return nodes() * ranksPerNode;
    }

    public Topology topology() {
        return Networks.topology(network(), nodes());
    }

    public Interconnect network() {
        return new Interconnect(
                model,
                spec(),
                latencyPs,
                hopPs,
                new Rate(NS, 1),
                0,
                Map.of(),
                new Switching(
                        packetBytes, headerBytes, flitBytes, bufferBytes, virtualChannels, routing, injection, taper),
                new Supplied(shape.equals(TANGLE) ? tangle(nodes()) : null, null));
    }

    public Machine machine() {
        Messaging free = new Messaging(
                0, Rate.FREE, 0, Rate.FREE, Rate.FREE, 1, 0, 0, Messaging.Reception.OFFLOAD, 0, SizeCurve.NONE);
        return new Machine(
                "test",
                new Cpu(Rate.FREE),
                new Node(ranksPerNode, ports, 0, Rate.FREE),
                free,
                network(),
                Collectives.AUTOMATIC);
    }

    private TopologySpec spec() {
        String[] parts = shape.split(":", -1);
        Kind kind = shape.equals(TANGLE)
                ? Kind.CROSSBAR
                : Kind.valueOf(parts[0].toUpperCase(Locale.ROOT).replace('-', '_'));
        return new TopologySpec(
                kind,
                Arrays.stream(parts[1].split("x", -1)).map(Integer::valueOf).toList());
    }

    /** Routes along a random tree to each destination, so that they cross each other in every way. */
    private static RouteTable tangle(int nodes) {
        Random random = new Random(nodes);
        int[] nexts = new int[nodes * nodes];
        for (int to = 0; to < nodes; to++) {
            for (int further = 1; further < nodes; further++) {
                int nearer = Math.max(0, further - 1 - random.nextInt(3));
                nexts[to * nodes + (to + 5 * further) % nodes] = (to + 5 * nearer) % nodes;
            }
        }
        return new RouteTable(
                nodes, IntStream.range(0, nodes).mapToObj(at -> "knot " + at).toList(), nexts);
    }

    @Override
    public String toString() {
        return model + " on " + shape + ", " + network().switching() + ", latency " + latencyPs + ", hop " + hopPs
                + ", " + ranksPerNode + " ranks and " + ports + " ports a node";
    }
}
