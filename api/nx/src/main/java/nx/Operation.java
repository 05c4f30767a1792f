package nx;

import dev.elapse.appsim.match.Matchable;
import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.error.Mistake;
import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.rank.Request;
import dev.elapse.core.wire.Portable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sends and receives that one call started or that one id stands for. It is ended once, by one thread. */
final class Operation {
    static final int CONTEXT = 0;

    private static final class Message extends Envelope {
        final Payload payload;

        Message(Payload payload) {
            super(payload.sizeBytes());
            this.payload = payload;
        }

        private record Crossing(Payload payload) implements Portable.Form {
            @Override
            public Message restore() {
                return new Message(payload);
            }
        }

        @Override
        public Portable.Form form() {
            return new Crossing(payload);
        }
    }

    /** Where a receive puts its message. */
    @SuppressWarnings("ArrayRecordComponent") // It is the program's own array, to be written.
    private record Target(Region buffer, int[] info) {}

    /** A send has no target. */
    private record Part(Request request, @Nullable Target target) {}

    private final List<Part> parts = new ArrayList<>(1);

    static Operation send(int type, @Nullable Object buffer, int count, int node, int ptype) {
        Checks.type(type);
        Checks.node(node, "all others");
        Checks.ptype(ptype);
        Payload payload = Buffers.region(buffer, count).read();
        Operation send = new Operation();
        if (node != Matchable.ANY) {
            send.start(node, type, payload);
            return send;
        }
        Rank rank = Rank.current();
        for (int step = 1; step < rank.size(); step++) {
            send.start((rank.id() + step) % rank.size(), type, payload);
        }
        return send;
    }

    static Operation sendToEach(int type, @Nullable Object buffer, int count, int[] nodes, int nodeCount) {
        Checks.type(type);
        Checks.entries(nodes, nodeCount, "nodes");
        Payload payload = Buffers.region(buffer, count).read();
        Operation send = new Operation();
        for (int i = 0; i < nodeCount; i++) {
            Checks.node(nodes[i], null);
            send.start(nodes[i], type, payload);
        }
        return send;
    }

    private void start(int node, int type, Payload payload) {
        parts.add(new Part(Rank.current().startSend(node, CONTEXT, type, new Message(payload), false), null));
    }

    static Operation receive(int typesel, @Nullable Object buffer, int count, int nodesel, int ptypesel, int[] info) {
        Checks.selection(nodesel, ptypesel, info);
        Target target = new Target(Buffers.region(buffer, count), info);
        Operation receive = new Operation();
        receive.parts.add(new Part(Rank.current().startReceive(CONTEXT, nodesel, typesel), target));
        return receive;
    }

    Operation with(Operation later) {
        parts.addAll(later.parts);
        return this;
    }

    /** Polls once, and returns whether all parts are over. */
    boolean test() {
        Request[] requests = new Request[parts.size()];
        for (int i = 0; i < requests.length; i++) {
            requests[i] = parts.get(i).request;
        }
        for (boolean over : Rank.current().test(requests)) {
            if (!over) {
                return false;
            }
        }
        return true;
    }

    void complete() {
        for (Part part : parts) {
            Envelope received = Rank.current().await(part.request);
            if (received != null) {
                deliver((Message) received, Objects.requireNonNull(part.target));
            }
        }
    }

    /** Returns whether all parts were cancelled. None is waited for until all have had their chance. */
    boolean cancel() {
        boolean cancelled = !parts.isEmpty();
        for (Part part : parts) {
            if (part.target == null) {
                Rank.current().release(part.request);
                cancelled = false;
            } else {
                cancelled &= Rank.current().cancel(part.request);
            }
        }
        parts.removeIf(part -> part.target == null);
        complete();
        return cancelled;
    }

    void ignore() {
        Rank rank = Rank.current();
        for (Part part : parts) {
            if (part.target != null && part.target.buffer.isReal()) {
                rank.warn("msgignore was given a receive, whose buffer is then never written. To have the data, call"
                        + " msgwait instead.");
            }
            rank.release(part.request);
        }
    }

    private static void deliver(Message message, Target target) {
        Region buffer = target.buffer;
        if (message.sizeBytes() > buffer.length()) {
            throw Checks.mistake(nameOf(message) + ", but the receive's count is " + buffer.length()
                    + ". Counts are in bytes; cprobe and infocount give a message's length beforehand.");
        }
        if (message.sizeBytes() % buffer.type().sizeBytes() != 0) {
            throw Checks.mistake(nameOf(message) + ", which is not a whole number of the elements of a "
                    + Buffers.nameOf(buffer.buffer()) + ". Receive it into the kind of array that it was sent from.");
        }
        try {
            buffer.write(message.payload);
        } catch (Mistake mistake) {
            throw Checks.mistake(mistake.problem());
        }
        Node.describe(message, target.info);
    }

    private static String nameOf(Message message) {
        return "The message of type " + message.tag() + " from node " + message.source() + " has " + message.sizeBytes()
                + " bytes";
    }
}
