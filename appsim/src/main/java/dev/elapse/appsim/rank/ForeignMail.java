package dev.elapse.appsim.rank;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The payloads of ranks that live in other JVMs. Any thread may use it. */
public final class ForeignMail {
    /** What one JVM tells another about a rank there. */
    public sealed interface Item {
        int rank();
    }

    private record Letter(int rank, int context, int tag, Send send, boolean holdsSender, Envelope envelope)
            implements Item {}

    private record Taken(Send send) implements Item {
        @Override
        public int rank() {
            return send.source();
        }
    }

    private record Send(int source, long sequence) {
        static Send of(Envelope envelope) {
            return new Send(envelope.source(), envelope.sequence);
        }
    }

    private final World world;
    private final Consumer<Item> carrier;
    private final HeldSender foreignSender;
    private final Map<Send, Envelope> holdingSenders = new ConcurrentHashMap<>();

    /** {@code carrier} must keep the items for one JVM in order with each other, and with later batches of messages. */
    ForeignMail(World world, Consumer<Item> carrier) {
        this.world = world;
        this.carrier = carrier;
        this.foreignSender = taken -> carrier.accept(new Taken(Send.of(taken)));
    }

    void post(int destination, Envelope envelope) {
        Send send = Send.of(envelope);
        boolean holdsSender = envelope.heldSender != null;
        if (holdsSender) {
            holdingSenders.put(send, envelope);
        }
        carrier.accept(new Letter(destination, envelope.context(), envelope.tag(), send, holdsSender, envelope));
    }

    /** Takes an item that is about a rank here. */
    public void receive(Item item) {
        switch (item) {
            case Letter letter -> {
                Envelope envelope = letter.envelope();
                envelope.stamp(
                        letter.context(),
                        letter.send().source(),
                        letter.tag(),
                        letter.send().sequence());
                envelope.heldSender = letter.holdsSender() ? foreignSender : null;
                world.mailbox(letter.rank()).post(envelope);
            }
            case Taken taken ->
                Objects.requireNonNull(holdingSenders.remove(taken.send())).releaseSender();
        }
    }
}
