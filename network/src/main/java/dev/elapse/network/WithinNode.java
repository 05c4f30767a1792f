package dev.elapse.network;

import dev.elapse.core.event.Endpoints;
import dev.elapse.core.event.Message;
import dev.elapse.core.machine.Node;
import dev.elapse.core.machine.NodeBlock;
import dev.elapse.core.time.Picos;

/**
 * Carries messages between ranks of one node, under every network model. They take the node's memory in turn, and
 * only a tail is delayed by its size, so heads arrive in the order sent and never before {@code node.latency}.
 */
final class WithinNode {
    private final Node costs;
    private final Endpoints endpoints;
    private final int firstNode;

    /** Empty where the memory bandwidth is unlimited. */
    private final long[] memoryFreePs;

    WithinNode(Node costs, NodeBlock block, Endpoints endpoints) {
        this.costs = costs;
        this.endpoints = endpoints;
        this.firstNode = block.firstNode();
        this.memoryFreePs = new long[costs.memoryTime().isNone() ? 0 : block.nodes()];
    }

    /** Takes a message whose source and destination both live on {@code node}, now. */
    void send(Message message, int node, long nowPs) {
        long sizeBytes = message.wireBytes();
        long startPs = nowPs;
        long copyPs = costs.byteTime().psFor(sizeBytes);
        long takesPs = Picos.add(copyPs, costs.extraLatency().psFor(sizeBytes));
        if (memoryFreePs.length > 0) {
            long holdPs = costs.memoryTime().psFor(sizeBytes);
            startPs = Math.max(nowPs, memoryFreePs[node - firstNode]);
            memoryFreePs[node - firstNode] = Picos.add(startPs, holdPs);
            takesPs = Math.max(takesPs, holdPs);
        }
        long headPs = Picos.add(startPs, costs.latencyPs());
        message.enters(startPs, costs.latencyPs(), copyPs);
        endpoints.departs(message, Picos.add(startPs, copyPs));
        endpoints.arrives(message, headPs, Picos.add(headPs, takesPs));
    }
}
