package dev.elapse.appsim.mpi;

import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.data.SpareArrays;
import dev.elapse.appsim.mpi.data.Type;
import dev.elapse.appsim.mpi.data.Values;
import dev.elapse.appsim.mpi.error.ErrorClass;
import dev.elapse.appsim.mpi.error.Mistake;
import dev.elapse.appsim.mpi.request.Receipt;
import dev.elapse.appsim.rank.Envelope;
import dev.elapse.core.wire.Portable;
import org.jspecify.annotations.Nullable;

/** A point-to-point message. It holds the fields of primitive values itself, which saves an object for each message. */
final class Message extends Envelope {
    /** The sender's rank in the communicator, so that the receiver need not search the group. */
    private final int sender;

    private final Type type;

    /** The array of the values, from its start, or else the whole payload. */
    private final @Nullable Object content;

    Message(int sender, Payload payload) {
        super(payload.sizeBytes());
        this.sender = sender;
        this.type = payload.type();
        this.content = payload instanceof Values values && values.first() == 0 ? values.array() : payload;
    }

    /** Returns a message with a copy of a region's data. */
    static Message of(Communicator comm, Region data) {
        boolean large = data.length() >= SpareArrays.LEAST_BYTES;
        return new Message(comm.rank(), data.read(large ? comm.session().spareArrays() : null));
    }

    Payload payload() {
        return content instanceof Payload payload ? payload : new Values(type, content, 0, sizeBytes());
    }

    /** Returns what a probe learns. */
    Receipt preview() {
        return new Receipt(sender, tag(), type, payload().length(), sizeBytes(), false);
    }

    /** Writes the data to a region, once: its array may then be used for another message. */
    Receipt deliverTo(Region region) {
        Payload payload = payload();
        if (!region.admits(payload)) {
            throw misfit(region, payload.length());
        }
        region.write(payload);
        if (sizeBytes() >= SpareArrays.LEAST_BYTES && content != null && !(content instanceof Payload)) {
            Session session = Session.find();
            SpareArrays spares = session == null ? null : session.spareArrays();
            if (spares != null) {
                spares.give(content, sizeBytes());
            }
        }
        return new Receipt(sender, tag(), region.type(), payload.length(), sizeBytes(), false);
    }

    private Mistake misfit(Region region, long length) {
        String sent = "The message from rank " + sender + " with tag " + tag() + " holds " + type.amount(length);
        if (!region.type().accepts(type, Math.min(length, region.length()))) {
            return ErrorClass.TYPE.mistake(
                    "%s, but it is received as %s. Use the same datatype on both sides, or different tags for different"
                            + " messages.",
                    sent, region.type());
        }
        return ErrorClass.TRUNCATE.mistake(
                "%s, but the receive has room for only %s. Receive with a larger count, or probe first to learn the size.",
                sent, region.type().amount(region.length()));
    }

    private record Crossing(int sender, Payload payload) implements Portable.Form {
        @Override
        public Message restore() {
            return new Message(sender, payload);
        }
    }

    @Override
    public Portable.Form form() {
        return new Crossing(sender, payload());
    }
}
