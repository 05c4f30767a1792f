package dev.elapse.whoa.spread;

import dev.elapse.appsim.rank.ForeignMail;
import dev.elapse.appsim.rank.World;
import dev.elapse.whoa.protocol.Batch;
import dev.elapse.whoa.protocol.Bounds;
import dev.elapse.whoa.protocol.Exchange;
import dev.elapse.whoa.protocol.Layout;
import dev.elapse.whoa.protocol.SharedMemory;
import dev.elapse.whoa.wire.Peers;
import dev.elapse.whoa.wire.Polling;
import dev.elapse.whoa.wire.Post;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import org.jctools.queues.atomic.MpscUnboundedAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/** The thread that does all of a JVM's talking during a run. Any other thread may queue things for it. */
final class Courier implements SharedMemory.Beyond {
    private static final int QUEUE_CHUNK = 1024;
    private static final int ITEMS_BETWEEN_POLLS = 4096;

    /** Hears, on the courier's thread, what is not for a rank or a partition. */
    interface Listener {
        /** Takes a value that another process gave to {@link #send}. */
        void received(Post.Arrival arrival);

        /** Says that the last reduction is over. All that was sent before some process finished has been received. */
        void finished();

        void failed(Throwable error);
    }

    private record ForPartition(int partition, Batch batch) {}

    private record ForProcess(int process, Record value) {}

    private enum Order {
        FINISH,
        LEAVE
    }

    private final Peers peers;
    private final Division division;
    private final Layout layout;
    private final Listener listener;
    private final Post post;
    private final SharedMemory local;
    private final ForeignMail mail;
    private final Queue<Object> outgoing = new MpscUnboundedAtomicArrayQueue<>(QUEUE_CHUNK);
    private final Polling pause;
    private final Thread thread;

    private volatile boolean abandoned;

    // The thread's.
    private final Reduction reduction = new Reduction();
    private long @Nullable [] nextOffer;
    private boolean reducing;
    private boolean finished;
    private boolean leaving;
    private boolean left;

    Courier(Peers peers, Division division, Layout layout, World world, Polling pause, Listener listener) {
        this.peers = peers;
        this.division = division;
        this.layout = layout;
        this.listener = listener;
        this.post = new Post(peers, world.program().loader());
        this.local = new SharedMemory(division.firstOf(peers.index()), division.countOf(peers.index()), this);
        this.mail = world.connect(this::queue);
        this.pause = pause;
        this.thread = pause.newThread(this::run);
        thread.setName("elapse-courier");
    }

    Exchange end(int partition) {
        return local.end(partition);
    }

    void start() {
        thread.start();
    }

    @Override
    public void post(int partition, Batch batch) {
        queue(new ForPartition(partition, batch));
    }

    @Override
    public void offer(Bounds least) {
        queue(least);
    }

    void send(int process, Record value) {
        queue(new ForProcess(process, value));
    }

    /** Makes the next reduction the last, for all processes. */
    void finish() {
        queue(Order.FINISH);
    }

    /** Ends the thread once all processes have delivered what they queued, and returns it to be joined. */
    Thread leave() {
        queue(Order.LEAVE);
        return thread;
    }

    void abandon() {
        abandoned = true;
    }

    private void queue(Object item) {
        outgoing.add(item);
        LockSupport.unpark(thread);
    }

    private void run() {
        try {
            while (!abandoned && !left) {
                boolean moved = writeQueued();
                moved |= post.progress();
                for (Post.Arrival arrival; (arrival = post.take()) != null; ) {
                    handOn(arrival);
                }
                moved |= (!finished || leaving) && reduce();
                if (moved) {
                    pause.reset();
                } else {
                    pause.take();
                }
            }
        } catch (RuntimeException | Error e) {
            listener.failed(e);
        }
    }

    private boolean writeQueued() {
        int written = 0;
        for (Object item;
                written < ITEMS_BETWEEN_POLLS && !post.isBackedUp() && (item = outgoing.poll()) != null;
                written++) {
            write(item);
        }
        return written > 0;
    }

    private void write(Object item) {
        switch (item) {
            case ForeignMail.Item letter -> {
                // Ranks that ran ahead of the end still send, and nobody would read it.
                if (!finished) {
                    post.send(division.ownerOf(layout.partitionOf(letter.rank())), letter);
                }
            }
            case ForPartition addressed -> post.send(division.ownerOf(addressed.partition()), addressed);
            case ForProcess addressed -> post.send(addressed.process(), addressed.value());
            case Bounds offer -> prepare(reduction.pack(offer));
            default -> {
                // Leaving takes one more, so that no process stops reading while another has something to deliver.
                leaving = item == Order.LEAVE;
                prepare(Reduction.last());
            }
        }
    }

    private void prepare(long[] offer) {
        nextOffer = offer;
        post.mark();
    }

    private void handOn(Post.Arrival arrival) {
        switch (arrival.value()) {
            case ForeignMail.Item letter -> mail.receive(letter);
            case ForPartition(int partition, Batch batch) -> local.deliver(partition, batch);
            default -> listener.received(arrival);
        }
    }

    /** Joins a reduction only when the peers have read what came before the offer, so they have it before the result. */
    private boolean reduce() {
        if (reducing) {
            long[] least = peers.takeMinimum();
            if (least != null) {
                reducing = false;
                conclude(reduction.unpack(least));
            }
            return !reducing;
        }
        long[] offer = division.countOf(peers.index()) == 0 ? Reduction.neutral() : nextOffer;
        if (offer != null && post.hasDeliveredMarked()) {
            peers.startMinimum(offer);
            nextOffer = null;
            reducing = true;
        }
        return reducing;
    }

    private void conclude(@Nullable Bounds result) {
        if (finished) {
            left = true;
        } else if (result == null) {
            finished = true;
            listener.finished();
        } else {
            local.announce(result);
        }
    }
}
