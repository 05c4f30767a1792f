package dev.elapse.whoa.machine;

import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Interconnect.Model;
import dev.elapse.core.machine.Switching;
import dev.elapse.core.machine.Switching.Injection;
import dev.elapse.core.machine.Switching.Routing;
import dev.elapse.core.machine.TopologySpec.Kind;
import dev.elapse.network.Networks;
import dev.elapse.network.fabric.Channels;
import dev.elapse.network.fabric.Framing;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Finds the settings of a contended network that could deadlock, or that mean nothing together. */
final class SwitchingChecks {
    private static final Set<Kind> GRIDS = Set.of(Kind.RING, Kind.MESH, Kind.TORUS, Kind.HYPERCUBE);

    private SwitchingChecks() {}

    static void checkRouting(Interconnect network) throws BadValue {
        List<Routing> usable = Arrays.stream(Routing.values())
                .filter(each -> serves(each, network))
                .toList();
        Routing routing = network.switching().routing();
        if (!usable.contains(routing)) {
            throw new BadValue(nameOfTopology(network) + " has no " + Words.nameOf(routing) + " routing. Use "
                    + Words.oneOf(usable.stream().map(Words::nameOf).toList()));
        }
    }

    private static boolean serves(Routing routing, Interconnect network) {
        Kind kind = network.topology().kind();
        boolean builtIn = network.supplied().routes() == null;
        return switch (routing) {
            case MINIMAL -> true;
            case DIMENSION_ORDER -> builtIn && GRIDS.contains(kind);
            case UP_DOWN -> builtIn && kind == Kind.FAT_TREE;
            case VALIANT -> builtIn && kind == Kind.DRAGONFLY;
            case ADAPTIVE -> builtIn && (GRIDS.contains(kind) || kind == Kind.FAT_TREE);
        };
    }

    static void checkTaper(Interconnect network) throws BadValue {
        if (network.switching().taper() > 1 && !serves(Routing.UP_DOWN, network)) {
            throw new BadValue("only a fat tree tapers, and this is " + nameOfTopology(network)
                    + ". Set network.topology to fat-tree, or the taper to 1");
        }
    }

    static void checkInjection(Interconnect network) throws BadValue {
        if (network.model() == Model.CIRCUIT && network.switching().injection() != Injection.FAIR) {
            throw new BadValue("circuits get their links first come, first served, and have no packets in transit."
                    + " Use fair, or another model");
        }
    }

    static void checkBuffer(Interconnect network) throws BadValue {
        int bufferBytes = network.switching().bufferBytes();
        int leastBytes = new Framing(network).leastBufferBytes();
        if (network.model() != Model.CIRCUIT && bufferBytes != Switching.AUTO && bufferBytes < leastBytes) {
            String need = network.model() == Model.WORMHOLE
                    ? "a flit"
                    : "a whole packet with its header, under " + Words.nameOf(network.model());
            throw new BadValue("a buffer must hold " + need + ", or a packet would wait for ever. Write at least \""
                    + leastBytes + " B\", or \"auto\"");
        }
    }

    static void checkChannels(Interconnect network, int nodesInUse) throws BadValue {
        Switching switching = network.switching();
        int fewest = Channels.fewest(switching, Networks.topology(network, nodesInUse));
        if (fewest > Switching.MOST_VIRTUAL_CHANNELS) {
            throw new BadValue("these routes would need " + fewest + " virtual channels to be safe from deadlock, and a"
                    + " link has at most " + Switching.MOST_VIRTUAL_CHANNELS + ". Number the switches so that the"
                    + " numbers along a route fall and rise again less often");
        }
        if (switching.virtualChannels() != Switching.AUTO && switching.virtualChannels() < fewest) {
            throw new BadValue(nameOfTopology(network) + " with " + Words.nameOf(switching.routing())
                    + " routing could deadlock with so few: " + whyMoreChannels(network) + ". Write at least " + fewest
                    + ", or \"auto\"");
        }
    }

    private static String whyMoreChannels(Interconnect network) {
        if (network.supplied().routes() != null) {
            return "a route takes a new channel wherever its switches' numbers stop falling and rise, lest it close a cycle";
        }
        if (network.topology().kind() == Kind.DRAGONFLY) {
            return "packets can wait for each other round the groups, unless each global link leads to a new channel";
        }
        return network.switching().routing() == Routing.ADAPTIVE
                ? "adaptive routes can wait for each other in a cycle, and need a channel beside those of dimension order"
                : "packets can wait for each other all round a ring, unless they change channel at its dateline";
    }

    private static String nameOfTopology(Interconnect network) {
        return network.supplied().routes() != null
                ? "your own topology"
                : "a " + Words.nameOf(network.topology().kind());
    }
}
