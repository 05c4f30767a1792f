package dev.elapse.appsim.timing;

import dev.elapse.core.event.Queueing;
import dev.elapse.core.machine.Messaging;
import dev.elapse.core.time.Picos;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Data whose head has arrived and whose completion has no time yet, because its tail is still in a contended network.
 * Under {@code interrupt} that also holds up the data behind it, and the rank.
 */
final class Streams {
    private static final class Stream {
        final Transfer transfer;
        final RankSimulator rank;
        long tailPs;

        @Nullable
        OpenRequest receive;

        Stream(Transfer transfer, RankSimulator rank) {
            this.transfer = transfer;
            this.rank = rank;
            this.tailPs = transfer.completePs;
        }
    }

    private final Messaging costs;
    private final MessageObserver observer;
    private final @Nullable Watcher watcher;
    private final Map<CallId, Stream> bySend = new HashMap<>();
    private final Map<RankSimulator, Deque<Stream>> receptions = new HashMap<>();

    Streams(Messaging costs, MessageObserver observer, @Nullable Watcher watcher) {
        this.costs = costs;
        this.observer = observer;
        this.watcher = watcher;
    }

    /** Takes data whose head arrives now, and leaves it with no time of completion. */
    void open(RankSimulator rank, Transfer transfer) {
        Stream stream = new Stream(transfer, rank);
        transfer.completePs = Picos.NEVER;
        bySend.put(new CallId(transfer.source(), transfer.sequence()), stream);
        if (costs.reception() == Messaging.Reception.INTERRUPT) {
            receptions.computeIfAbsent(rank, _ -> new ArrayDeque<>(2)).addLast(stream);
            rank.receiving = true;
        }
    }

    /** Has a receive completed with an open stream. */
    void deliverTo(OpenRequest receive, Transfer transfer) {
        find(transfer.source(), transfer.sequence()).receive = receive;
    }

    void tailArrived(int source, long sequence, long nowPs, @Nullable Queueing queueing) {
        Stream stream = find(source, sequence);
        stream.transfer.setQueueing(queueing);
        RankSimulator rank = stream.rank;
        stream.tailPs = nowPs;
        if (!rank.receiving) {
            close(stream, nowPs);
            rank.hearOf(nowPs);
            return;
        }
        // The rank has taken no step since these heads arrived, so its processor can still be charged from them.
        Deque<Stream> queue = Objects.requireNonNull(receptions.get(rank));
        long completePs = nowPs;
        while (!queue.isEmpty() && queue.getFirst().tailPs != Picos.NEVER) {
            Stream first = queue.removeFirst();
            completePs = interrupt(rank, first.transfer, first.tailPs);
            close(first, completePs);
        }
        if (queue.isEmpty()) {
            receptions.remove(rank);
            rank.endReceiving();
        }
        rank.hearOf(completePs);
    }

    /** Takes a rank's processor for data, and returns when the data is complete. */
    long interrupt(RankSimulator rank, Transfer data, long tailPs) {
        long spanPs = tailPs - data.headPs;
        Queueing queueing = data.queueing();
        if (queueing != null) {
            // Messages that arrive interleaved each stretch over the others, and that time passes only once.
            spanPs -= Math.clamp(rank.processor.receptionsEndPs() - data.headPs, 0, queueing.spreadPs());
        }
        return rank.interrupt(data.headPs, Picos.add(costs.interruptOverheadPs(), spanPs));
    }

    private void close(Stream stream, long completePs) {
        Transfer transfer = stream.transfer;
        bySend.remove(new CallId(transfer.source(), transfer.sequence()));
        transfer.completePs = completePs;
        observer.completed(completePs - transfer.sentPs);
        if (watcher != null) {
            watcher.arrived(transfer, stream.tailPs, completePs);
        }
        if (stream.receive != null) {
            stream.receive.completePs = completePs;
        }
    }

    private Stream find(int source, long sequence) {
        return Objects.requireNonNull(bySend.get(new CallId(source, sequence)));
    }
}
