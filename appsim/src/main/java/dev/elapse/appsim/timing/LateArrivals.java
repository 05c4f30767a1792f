package dev.elapse.appsim.timing;

import dev.elapse.appsim.noise.MessageDelays;
import dev.elapse.appsim.rank.World;
import dev.elapse.core.event.Endpoints;
import dev.elapse.core.event.EventKind;
import dev.elapse.core.event.EventQueue;
import dev.elapse.core.event.Message;
import dev.elapse.core.event.Queueing;
import dev.elapse.core.machine.Noise;
import dev.elapse.core.time.Picos;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a network and the ranks, and holds arriving messages back by the machine's noise. Doing so after the
 * network serves every model, and leaves what the partitions promise each other untouched.
 */
final class LateArrivals implements Endpoints {
    private final Transport transport;
    private final EventQueue events;
    private final MessageDelays delays;

    /** The delays of the messages whose tails are still in a contended network. */
    private final Map<CallId, Long> tailDelaysPs = new HashMap<>();

    private LateArrivals(Transport transport, EventQueue events, MessageDelays delays) {
        this.transport = transport;
        this.events = events;
        this.delays = delays;
    }

    /** Returns what the network is to report to. */
    static Endpoints before(Transport transport, World world, EventQueue events) {
        Noise noise = world.machine().noise();
        return new LateArrivals(transport, events, new MessageDelays(noise, world.timingSeed(), world.placement()));
    }

    @Override
    public void departs(Message message, long lastBytePs) {
        transport.departs(message, lastBytePs);
    }

    @Override
    public void departed(int source, long sequence) {
        transport.departed(source, sequence);
    }

    @Override
    public void arrives(Message message, long headPs, long tailPs) {
        long latePs = message.isReply()
                ? delays.replyHeadPs(message.source(), message.destination(), headPs)
                : delays.headPs(message.source(), message.destination(), headPs, events.nowPs());
        long delayPs = latePs - headPs;
        if (message instanceof WatchedTransfer watched) {
            watched.latencyPs = Picos.after(watched.latencyPs, delayPs);
        }
        if (tailPs == Picos.NEVER && delayPs > 0) {
            tailDelaysPs.put(new CallId(message.source(), message.sequence()), delayPs);
        }
        transport.arrives(message, latePs, Picos.after(tailPs, delayPs));
    }

    @Override
    public void tailArrived(int source, long sequence, @Nullable Queueing queueing) {
        Long delayPs = tailDelaysPs.remove(new CallId(source, sequence));
        if (delayPs == null) {
            transport.tailArrived(source, sequence, queueing);
            return;
        }
        long latePs = Picos.add(events.nowPs(), delayPs);
        transport.expectArrivalBy(latePs);
        events.add(latePs, EventKind.COMPLETION.order(source, sequence), (_, _) -> {
            transport.tailArrived(source, sequence, queueing);
            return true;
        });
    }
}
