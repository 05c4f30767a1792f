package dev.elapse.whoa.spread;

import dev.elapse.appsim.observe.Fact;
import dev.elapse.appsim.rank.World;
import dev.elapse.whoa.protocol.Exchange;
import dev.elapse.whoa.protocol.Layout;
import dev.elapse.whoa.wire.Peers;
import dev.elapse.whoa.wire.Polling;
import dev.elapse.whoa.wire.Post;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One process's part in a run over several. Workers call {@link #tell}; the rest is for the thread that watches the run. */
public final class Spread implements AutoCloseable {
    /** Having lost a process, a launcher asks the others to end, and kills them a second later. */
    private static final Duration PATIENCE_WHEN_INTERRUPTED = Duration.ofMillis(600);

    private record Facts(List<Fact> facts) {}

    private final Peers peers;
    private final Courier courier;
    private final Queue<Post.Arrival> answers = new ConcurrentLinkedQueue<>();
    private final Semaphore news = new Semaphore(0);
    private volatile @Nullable Stop heard;
    private volatile @Nullable Throwable failure;
    private volatile boolean finished;

    /** Whether no other process still waits for anything of this one but its leaving. */
    private boolean settled;

    /**
     * Joins a run.
     *
     * @param facts takes, in the first process, what the others observe
     * @param alarm is run when the workers here are to stop, because of another process or a fault in talking to it
     */
    public Spread(
            Peers peers,
            Division division,
            Layout layout,
            World world,
            Polling polling,
            Consumer<List<Fact>> facts,
            Runnable alarm) {
        this.peers = peers;
        this.courier = new Courier(peers, division, layout, world, polling, new Courier.Listener() {
            @Override
            public void received(Post.Arrival arrival) {
                switch (arrival.value()) {
                    case Facts told -> facts.accept(told.facts());
                    case Stop stop -> {
                        heard = Objects.requireNonNullElse(heard, stop);
                        alarm.run();
                    }
                    default -> {
                        answers.add(arrival);
                        news.release();
                    }
                }
            }

            @Override
            public void finished() {
                finished = true;
                news.release();
            }

            @Override
            public void failed(Throwable error) {
                failure = error;
                news.release();
                alarm.run();
            }
        });
    }

    public boolean isFirst() {
        return peers.index() == 0;
    }

    public Exchange end(int partition) {
        return courier.end(partition);
    }

    public void start() {
        courier.start();
    }

    /** Sends facts to the first process, and leaves the list to the caller. */
    public void tell(List<Fact> facts) {
        courier.send(0, new Facts(List.copyOf(facts)));
    }

    /**
     * Waits, once the workers here have ended, until those of all processes have.
     *
     * @param own why they were stopped from here, if they were
     * @return why the run was cut short, here or elsewhere
     * @throws PeerLost if the caller is interrupted, and some process does not answer
     */
    public @Nullable Stop finish(@Nullable Stop own) {
        for (int process = 0; own != null && process < peers.count(); process++) {
            if (process != peers.index()) {
                courier.send(process, new Stop("in process " + peers.index() + ", " + own.reason(), own.overflow()));
            }
        }
        courier.finish();
        await(() -> finished, true);
        return own == null ? heard : own;
    }

    /** Puts a question from the first process to the others, and returns their answers in order. */
    public <A extends Record> List<A> ask(Record question, Class<A> kind) {
        for (int process = 1; process < peers.count(); process++) {
            courier.send(process, question);
        }
        await(() -> answers.size() == peers.count() - 1, false);
        settled = true;
        List<Post.Arrival> all = new ArrayList<>(answers);
        all.sort(Comparator.comparingInt(Post.Arrival::from));
        return all.stream().map(arrival -> kind.cast(arrival.value())).toList();
    }

    /** Waits for the first process's question. */
    public <Q extends Record> Q awaitQuestion(Class<Q> kind) {
        await(() -> !answers.isEmpty(), false);
        return kind.cast(answers.remove().value());
    }

    public void answer(Record answer) {
        courier.send(0, answer);
        settled = true;
    }

    private void await(BooleanSupplier done, boolean mayGiveUp) {
        boolean interrupted = Thread.interrupted();
        try {
            while (!done.getAsBoolean()) {
                requireNoFailure();
                try {
                    if (!interrupted || !mayGiveUp) {
                        news.acquire();
                    } else if (!news.tryAcquire(PATIENCE_WHEN_INTERRUPTED.toMillis(), TimeUnit.MILLISECONDS)) {
                        throw new PeerLost("this process was told to end, and another does not answer");
                    }
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void requireNoFailure() {
        Throwable error = failure;
        if (error instanceof OutOfMemoryError full) {
            throw full;
        } else if (error instanceof PeerLost lost) {
            throw lost;
        } else if (error != null) {
            throw new IllegalStateException("Elapse failed: " + error, error);
        }
    }

    /** Ends the courier's thread. After an error that is at once: the process must exit, so that the launcher ends the rest. */
    @Override
    public void close() {
        if (!settled) {
            courier.abandon();
            return;
        }
        Thread thread = courier.leave();
        boolean interrupted = Thread.interrupted();
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        requireNoFailure();
    }
}
