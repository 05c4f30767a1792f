package dev.elapse.appsim.timing;

import dev.elapse.appsim.observe.Fact;
import dev.elapse.core.time.Picos;
import dev.elapse.core.wire.Portable;

/** A message of an observed run. Its extra fields are in a subclass so that other runs do not pay for them. */
final class WatchedTransfer extends Transfer {
    long handOverPs;

    /** The depth of its hand-over within that instant: see {@link Fact#tier(int, Fact.Kind)}. */
    int depth;

    long entryPs;
    long latencyPs;
    long wirePs;
    long tailPs;

    @Override
    public void enters(long entryPs, long latencyPs, long wirePs) {
        this.entryPs = entryPs;
        this.latencyPs = latencyPs;
        this.wirePs = wirePs;
    }

    /** Returns whether its network has said what it would take if nothing were in its way. */
    boolean knowsLatency() {
        return latencyPs != Picos.NEVER;
    }

    /** Returns the name of the message that it is a flight of. */
    long name() {
        return role == Role.GRANT ? Fact.name(destination(), peerSequence) : Fact.name(source(), sequence());
    }

    /** Returns the depth of something that it causes at a time. */
    int depthOfEffectAt(long timePs) {
        return timePs == handOverPs ? depth + 1 : 0;
    }

    private record Watched(Transfer plain, long handOverPs, int depth, long entryPs, long latencyPs, long wirePs)
            implements Portable.Form {
        @Override
        public WatchedTransfer restore() {
            WatchedTransfer transfer = ((Crossing) plain.form()).fill(new WatchedTransfer());
            transfer.handOverPs = handOverPs;
            transfer.depth = depth;
            transfer.enters(entryPs, latencyPs, wirePs);
            return transfer;
        }
    }

    @Override
    public Portable.Form form() {
        return new Watched((Transfer) super.form().restore(), handOverPs, depth, entryPs, latencyPs, wirePs);
    }
}
