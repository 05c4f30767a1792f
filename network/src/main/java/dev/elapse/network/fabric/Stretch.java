package dev.elapse.network.fabric;

import java.util.List;

/** The like parts of a message that are still to leave its node, over which a {@link Cruise} can skip. */
sealed interface Stretch {
    /** Returns how many parts can be skipped, at most. It falls by one as each leaves. */
    long left();

    int flitsEach();

    /** Returns the count that the flits sent by a packet are taken relative to, so that states can repeat. */
    int sentOrigin();

    /** Counts so many more parts as having crossed every link of the route. */
    void skip(long parts, List<PacketLink> route);

    /** The packets of a message but its last, which is shorter. */
    record Packets(Train train, int flitsEach) implements Stretch {
        @Override
        public long left() {
            return train.unsent - 1;
        }

        @Override
        public int sentOrigin() {
            return 0;
        }

        @Override
        public void skip(long parts, List<PacketLink> route) {
            train.unsent -= parts;
            train.unarrived -= parts;
        }
    }

    /** The flits of a worm that lies along its whole route, up to the last burst, which its end may cut short. */
    record Flits(Packet atPort, long bufferFlits) implements Stretch {
        @Override
        public long left() {
            return atPort.flits - atPort.sent - bufferFlits - 1;
        }

        @Override
        public int flitsEach() {
            return 1;
        }

        @Override
        public int sentOrigin() {
            return atPort.sent;
        }

        @Override
        public void skip(long parts, List<PacketLink> route) {
            for (PacketLink link : route) {
                for (Packet packet = link.firstWaiting; packet != null; packet = packet.nextWaiting) {
                    packet.sent += (int) parts;
                }
            }
        }
    }
}
