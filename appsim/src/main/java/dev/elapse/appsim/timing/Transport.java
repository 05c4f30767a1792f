package dev.elapse.appsim.timing;

import dev.elapse.appsim.rank.World;
import dev.elapse.appsim.timeline.Query;
import dev.elapse.core.event.Endpoints;
import dev.elapse.core.event.EventKind;
import dev.elapse.core.event.EventQueue;
import dev.elapse.core.event.Message;
import dev.elapse.core.event.Network;
import dev.elapse.core.event.Queueing;
import dev.elapse.core.event.Surroundings;
import dev.elapse.core.machine.Messaging;
import dev.elapse.core.machine.Node;
import dev.elapse.core.time.Picos;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The eager and rendezvous protocols, between a partition's ranks and its network. */
final class Transport implements Endpoints {
    private static final int MOST_SPARES = 1 << 13;

    private final Messaging costs;
    private final EventQueue events;
    private final IntFunction<RankSimulator> ranks;
    private final MessageObserver observer;
    private final @Nullable Watcher watcher;
    private final Network network;
    private final Streams streams;

    /** Messages name the requests that they serve by number, since partitions share no objects. */
    private final Map<CallId, OpenRequest> inRendezvous = new HashMap<>();

    /** Matched messages, for new ones to use: allocating them was the largest cost in the profile. */
    private final Deque<Transfer> spares = new ArrayDeque<>();

    private final Surroundings surroundings;
    private final long leastLatencyPs;
    private final long stopPs;

    private long latestArrivalPs;
    /** The rendezvous messages whose arrivals, and the replies whose hand-overs, are in the queue. */
    private int repliesToCome;

    Transport(
            World world,
            Surroundings surroundings,
            IntFunction<RankSimulator> ranks,
            MessageObserver observer,
            @Nullable Watcher watcher,
            Function<Endpoints, Network> networks) {
        this.costs = world.machine().messaging();
        this.surroundings = surroundings;
        this.events = surroundings.events();
        this.ranks = ranks;
        this.observer = observer;
        this.watcher = watcher;
        this.streams = new Streams(costs, observer, watcher);
        this.network = networks.apply(
                world.machine().noise().delaysMessages() ? LateArrivals.before(this, world, events) : this);
        this.stopPs = world.maxTimePs();
        Node node = world.machine().node();
        boolean sharedNodes = node.ranks() > 1 || !world.placement().isBlock();
        this.leastLatencyPs = Math.min(network.leastLatencyPs(), sharedNodes ? node.latencyPs() : Picos.NEVER);
    }

    /** Returns the least time that a message takes from one rank to another. */
    long leastLatencyPs() {
        return leastLatencyPs;
    }

    /** Returns the time by which every message known to be coming has arrived. */
    long latestArrivalPs() {
        return latestArrivalPs;
    }

    void expectArrivalBy(long timePs) {
        latestArrivalPs = Math.max(latestArrivalPs, timePs);
    }

    Network network() {
        return network;
    }

    Transfer blankTransfer() {
        return !spares.isEmpty() ? spares.removeLast() : watcher == null ? new Transfer() : watcher.transfer();
    }

    /**
     * Returns whether an eager message can be handed over for a later time without waiting for the clock. Only a reply of
     * its own rank could get in its way, and by then nothing can arrive that would set one off.
     */
    boolean takesEarly(long timePs) {
        return timePs - events.nowPs() < leastLatencyPs
                && repliesToCome == 0
                && timePs <= stopPs
                && timePs < surroundings.haltingPs()
                && network.takesSendsEarly();
    }

    /** Hands over an eager message or a rendezvous request. */
    void send(Transfer transfer, long timePs) {
        transfer.sentPs = timePs;
        observer.sent(transfer.sizeBytes);
        handOver(transfer, timePs);
    }

    private void handOver(Transfer transfer, long timePs) {
        if (watcher == null) {
            network.send(transfer, timePs);
        } else {
            watcher.handOver(transfer, ranks.apply(transfer.source()), timePs, network);
        }
    }

    void openRendezvous(OpenRequest request) {
        inRendezvous.put(new CallId(request.owner.id, request.sequence), request);
    }

    /** Posts a receive, perhaps ahead of the clock: the pairs are the same whenever it is done. */
    void post(OpenRequest receive) {
        Transfer waiting = receive.owner.arrived.take(receive.context(), receive.source(), receive.tag());
        if (waiting == null) {
            receive.owner.posted.add(receive);
        } else {
            match(receive, waiting);
        }
    }

    @Override
    public void departs(Message message, long lastBytePs) {
        Transfer transfer = (Transfer) message;
        if (transfer.role == Transfer.Role.DATA) {
            completeSend(transfer.source(), transfer.sequence(), lastBytePs);
        }
    }

    @Override
    public void departed(int source, long sequence) {
        completeSend(source, sequence, events.nowPs());
    }

    private void completeSend(int source, long sequence, long lastBytePs) {
        OpenRequest send = closeRendezvous(source, sequence);
        send.completePs = lastBytePs;
        if (watcher != null) {
            watcher.departed(send);
        }
        send.owner.hearOf(lastBytePs);
    }

    @Override
    public void tailArrived(int source, long sequence, @Nullable Queueing queueing) {
        streams.tailArrived(source, sequence, events.nowPs(), queueing);
    }

    @Override
    public void arrives(Message message, long headPs, long tailPs) {
        Transfer transfer = expect(message, headPs, tailPs);
        transfer.arrivesAt = this;
        events.add(headPs, EventKind.HEAD.order(transfer.source(), transfer.sequence()), transfer);
    }

    @Override
    public void arrivesNow(Message message, long nowPs, long tailPs) {
        if (events.earliestHeadPs() == nowPs) {
            arrives(message, nowPs, tailPs);
        } else {
            headArrived(expect(message, nowPs, tailPs));
        }
    }

    private Transfer expect(Message message, long headPs, long tailPs) {
        Transfer transfer = (Transfer) message;
        transfer.headPs = headPs;
        transfer.completePs = tailPs;
        latestArrivalPs = Math.max(latestArrivalPs, tailPs == Picos.NEVER ? headPs : tailPs);
        repliesToCome += transfer.expectsReply() ? 1 : 0;
        return transfer;
    }

    void headArrived(Transfer transfer) {
        repliesToCome -= transfer.expectsReply() ? 1 : 0;
        RankSimulator rank = ranks.apply(transfer.destination());
        if (watcher != null) {
            watcher.headArrived(transfer);
        }
        if (transfer.role == Transfer.Role.EAGER || transfer.role == Transfer.Role.DATA) {
            takeData(rank, transfer);
        }
        long newsPs = transfer.completePs == Picos.NEVER ? transfer.headPs : transfer.completePs;
        switch (transfer.role) {
            case EAGER, REQUEST -> offer(rank, transfer);
            case GRANT -> {
                Transfer data = reply(Transfer.Role.DATA, transfer, transfer.peerSequence);
                if (watcher != null) {
                    OpenRequest send = inRendezvous.get(new CallId(rank.id, transfer.peerSequence));
                    watcher.granted(Objects.requireNonNull(send), transfer, data);
                }
                handOverAt(transfer.headPs, data);
            }
            case DATA -> completeWith(closeRendezvous(rank.id, transfer.peerSequence), transfer);
        }
        rank.hearOf(newsPs);
    }

    private void completeWith(OpenRequest receive, Transfer data) {
        receive.completePs = data.completePs;
        if (watcher != null) {
            watcher.paired(receive, data);
        }
        if (data.completePs == Picos.NEVER) {
            streams.deliverTo(receive, data);
        }
    }

    private void takeData(RankSimulator rank, Transfer transfer) {
        if (transfer.completePs == Picos.NEVER || rank.receiving) {
            streams.open(rank, transfer);
            return;
        }
        if (costs.reception() == Messaging.Reception.INTERRUPT) {
            transfer.completePs = streams.interrupt(rank, transfer, transfer.completePs);
        }
        observer.completed(transfer.completePs - transfer.sentPs);
        if (watcher != null) {
            watcher.arrived(transfer);
        }
    }

    private void offer(RankSimulator rank, Transfer transfer) {
        OpenRequest receive = rank.posted.take(transfer.context(), transfer.source(), transfer.tag());
        if (receive == null) {
            rank.arrived.add(transfer);
        } else {
            match(receive, transfer);
        }
    }

    private void match(OpenRequest receive, Transfer transfer) {
        receive.matched = true;
        receive.sizeBytes = transfer.sizeBytes;
        if (receive.deferredSlot >= 0) {
            receive.owner.remember(new Query.Match(receive.deferredSlot, transfer.source(), transfer.tag()));
        }
        if (transfer.role == Transfer.Role.EAGER) {
            receive.unexpected = transfer.headPs < receive.startedPs;
            completeWith(receive, transfer);
        } else {
            openRendezvous(receive);
            Transfer grant = reply(Transfer.Role.GRANT, transfer, receive.sequence);
            if (watcher != null) {
                watcher.grants(receive, transfer, grant);
            }
            handOverAt(Math.max(transfer.headPs, receive.startedPs), grant);
        }
        if (spares.size() < MOST_SPARES && transfer.completePs != Picos.NEVER) {
            spares.addLast(transfer);
        }
    }

    private Transfer reply(Transfer.Role role, Transfer to, long sequence) {
        int replier = to.destination();
        int asker = to.source();
        Transfer reply = blankTransfer();
        reply.become(role, to.context(), replier, 0, asker, sequence, to.sizeBytes);
        reply.peerSequence = to.sequence();
        reply.sentPs = to.sentPs;
        return reply;
    }

    /** A reply takes its place in the event order as a step of the call that it serves. */
    private void handOverAt(long timePs, Transfer reply) {
        repliesToCome++;
        events.add(timePs, EventKind.PROGRAM.order(reply.source(), reply.sequence()), (nowPs, _) -> {
            repliesToCome--;
            handOver(reply, nowPs);
            return true;
        });
    }

    private OpenRequest closeRendezvous(int rank, long sequence) {
        return Objects.requireNonNull(inRendezvous.remove(new CallId(rank, sequence)));
    }
}
