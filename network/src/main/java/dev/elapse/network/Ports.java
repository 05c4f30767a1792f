package dev.elapse.network;

import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Node;
import dev.elapse.core.machine.NodeBlock;
import dev.elapse.core.machine.Placement;
import dev.elapse.core.time.Picos;

/** The ports of a block of nodes in one direction, each first come first served. */
final class Ports {
    private final Placement placement;
    private final int firstNode;
    private final int perNode;
    private final long gapPs;
    private final long busyOverheadPs;
    private final double busyEfficiency;
    private final long[] freePs;

    Ports(Machine machine, NodeBlock block) {
        this.placement = block.placement();
        this.firstNode = block.firstNode();
        // Ports beyond a node's ranks are never used.
        this.perNode = Math.min(machine.node().ports(), Math.min(machine.node().ranks(), placement.ranks()));
        this.gapPs = machine.network().gapPs();
        Node.BusyPort busy = machine.node().busyPort();
        this.busyOverheadPs = machine.network().byteTime().psFor(busy.overheadBytes());
        this.busyEfficiency = busy.efficiency();
        this.freePs = new long[block.nodes() * perNode];
    }

    /** Holds a rank's port for a message, and returns when the message gets it. */
    long take(int rank, long nowPs, long wirePs) {
        int node = placement.nodeOf(rank) - firstNode;
        int port = perNode == 1 ? node : node * perNode + placement.placeOf(rank) % perNode;
        long startPs = Math.max(nowPs, freePs[port]);
        freePs[port] = Picos.add(startPs, Math.max(gapPs, startPs == nowPs ? wirePs : busyPs(wirePs)));
        return startPs;
    }

    private long busyPs(long wirePs) {
        long fullPs = Picos.add(wirePs, busyOverheadPs);
        return busyEfficiency == 1 ? fullPs : Math.round(fullPs / busyEfficiency);
    }
}
