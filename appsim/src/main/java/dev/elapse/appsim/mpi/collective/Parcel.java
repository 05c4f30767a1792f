package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.appsim.rank.Envelope;
import dev.elapse.core.wire.Portable;

/** A message inside a collective. */
sealed class Parcel extends Envelope {
    /** A block that is streamed to its receiver, so that no rendezvous holds it up. */
    static final class Streamed extends Parcel {
        Streamed(Call call, int sender, Payload payload) {
            super(call, sender, payload);
        }

        @Override
        protected boolean skipsRendezvous() {
            return true;
        }
    }

    final Call call;

    /** The sender's rank in the communicator. */
    final int sender;

    final Payload payload;

    Parcel(Call call, int sender, Payload payload) {
        super(payload.sizeBytes());
        this.call = call;
        this.sender = sender;
        this.payload = payload;
    }

    @Override
    public String toString() {
        return call.terms().toString();
    }

    private record Crossing(Call call, int sender, Payload payload) implements Portable.Form {
        @Override
        public Parcel restore() {
            return new Parcel(call, sender, payload);
        }
    }

    @Override
    public Portable.Form form() {
        return new Crossing(call, sender, payload);
    }
}
