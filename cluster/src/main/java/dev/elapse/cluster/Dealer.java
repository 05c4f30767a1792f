package dev.elapse.cluster;

import dev.elapse.whoa.wire.Peers;
import dev.elapse.whoa.wire.Post;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered jobs among the processes: each takes the next when it is free. In the first, a thread serves the others
 * while the caller works too. The monitor guards the fields that change.
 */
final class Dealer<T> {
    private static final int NO_JOB = -1;

    /** Asks for a job, and hands in the last. With no result for that, the process has been told to end. */
    private record Ask(int job, @Nullable Object result) {}

    private final int jobs;
    private final Class<T> kind;
    private final Consumer<T> inOrder;
    private final Map<Integer, T> early = new HashMap<>();
    private final CompletableFuture<Boolean> served = new CompletableFuture<>();
    private int dealt;
    private int passedOn;

    Dealer(int jobs, Class<T> kind, Consumer<T> inOrder) {
        this.jobs = jobs;
        this.kind = kind;
        this.inOrder = inOrder;
    }

    /** Works for the first process until no job is left. */
    static void help(Post post, IntFunction<? extends Optional<?>> work) {
        post.send(0, new Ask(NO_JOB, null));
        for (int job; (job = (Integer) post.await().value()) != NO_JOB; ) {
            post.send(0, new Ask(job, work.apply(job).orElse(null)));
        }
    }

    /** Serves the others, and works until no job is left. */
    void lead(Peers peers, Post post, IntFunction<Optional<T>> work) {
        Thread.ofPlatform().daemon().name("elapse-dealer").start(() -> {
            try {
                serve(peers.count() - 1, post);
                served.complete(true);
            } catch (RuntimeException | Error e) {
                handIn(NO_JOB, null);
                served.completeExceptionally(e);
            }
        });
        for (int job; (job = deal()) != NO_JOB; ) {
            handIn(job, work.apply(job).orElse(null));
        }
    }

    /** Waits for the others' last jobs, and returns false if it is interrupted first. No result is passed on after that. */
    boolean awaitOthers() {
        try {
            return served.get();
        } catch (InterruptedException e) {
            synchronized (this) {
                passedOn = jobs;
            }
            return false;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private void serve(int helpers, Post post) {
        for (int working = helpers; working > 0; ) {
            Post.Arrival arrival = post.await();
            Ask ask = (Ask) arrival.value();
            if (ask.job() != NO_JOB) {
                handIn(ask.job(), kind.cast(ask.result()));
            }
            int job = deal();
            post.send(arrival.from(), job);
            working -= job == NO_JOB ? 1 : 0;
        }
        post.deliverAll();
    }

    private synchronized int deal() {
        return dealt < jobs ? dealt++ : NO_JOB;
    }

    private synchronized void handIn(int job, @Nullable T result) {
        if (result == null) {
            dealt = jobs;
            return;
        }
        early.put(job, result);
        for (T next; (next = early.remove(passedOn)) != null; passedOn++) {
            inOrder.accept(next);
        }
    }
}
