package dev.elapse.network.fabric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks every burst against the physics of links and buffers, flit by flit, with no use of the fabric's credits. */
final class Auditor implements PacketFabric.Witness {
    /** When each flit began to enter a buffer, and when each had left it. */
    private record Log(List<Long> enteredPs, List<Long> leftPs) {}

    private final Framing framing;
    private final Map<Buffer, Log> logs = new HashMap<>();
    private final Map<Link, Long> freePs = new HashMap<>();

    /** By a message's sequence, its flits that left the node, less those that reached the other. */
    final Map<Long, Long> underWay = new HashMap<>();

    long deliveredFlits;

    Auditor(Framing framing) {
        this.framing = framing;
    }

    @Override
    public void burst(Packet packet, int flits, long startPs, long endPs) {
        require(flits > 0 && packet.sent + flits <= packet.flits, "a burst is part of its packet");
        require(freePs.getOrDefault(packet.wants, 0L) <= startPs, "a link carries one flit at a time");
        freePs.put(packet.wants, endPs);
        Log in = packet.in == null ? null : logOf(packet.in);
        Log out = packet.out == null ? null : logOf(packet.out);
        for (int flit = 0; flit < flits; flit++) {
            long timePs = startPs + flit * framing.flitPs;
            if (in != null) {
                require(in.enteredPs().get(in.leftPs().size()) <= timePs, "a flit leaves only after it has come");
                in.leftPs().add(timePs + framing.flitPs);
            }
            if (out != null) {
                int makesRoom = (int) (out.enteredPs().size() - framing.bufferFlits);
                require(
                        makesRoom < 0
                                || (makesRoom < out.leftPs().size()
                                        && out.leftPs().get(makesRoom) <= timePs),
                        "no buffer overflows");
                out.enteredPs().add(timePs);
            }
        }
        Flight flight = packet.train.flight;
        if (in == null) {
            underWay.merge(flight.sequence, (long) flits, Long::sum);
        } else if (out == null) {
            require(packet.wants.first() == flight.to.node(), "a packet leaves at its own node");
            underWay.merge(flight.sequence, (long) -flits, Long::sum);
            deliveredFlits += flits;
        }
    }

    private Log logOf(Buffer buffer) {
        return logs.computeIfAbsent(buffer, _ -> new Log(new ArrayList<>(), new ArrayList<>()));
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new AssertionError("Broken: " + rule);
        }
    }
}
