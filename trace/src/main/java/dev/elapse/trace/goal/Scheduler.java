package dev.elapse.trace.goal;

import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.rank.Request;
import dev.elapse.appsim.runtime.Strand;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Runs one rank's tasks on its one processor. A receive is posted as soon as it is free, since that takes no time.
 * Sends and computations take turns in the order in which they became free, and after each the rank completes what has
 * ended meanwhile.
 */
final class Scheduler {
    private static final int CONTEXT = 0;

    /** Asking about every open request each time would cost the square of their number. */
    private static final int WATCHED_IN_A_LINE = 32;

    private record Open(Task task, Request request, long number) {}

    private record Address(int source, int tag) {}

    private final Rank rank;
    private final List<Task> tasks;
    private final int[] missing;
    private final Deque<Task> freeReceives = new ArrayDeque<>(2);
    private final Deque<Task> freeWork = new ArrayDeque<>(2);
    private final Map<Object, Deque<Open>> open = new LinkedHashMap<>(2);
    private long opened;

    Scheduler(Rank rank, List<Task> tasks) {
        this.rank = rank;
        this.tasks = tasks;
        this.missing = tasks.stream().mapToInt(task -> task.prerequisites).toArray();
    }

    void run() {
        tasks.stream().filter(task -> task.prerequisites == 0).forEach(this::free);
        postReceives();
        while (!freeWork.isEmpty() || !open.isEmpty()) {
            if (!freeWork.isEmpty()) {
                start(freeWork.remove());
                postReceives();
            }
            if (!open.isEmpty()) {
                completeSome();
            }
        }
    }

    private void postReceives() {
        while (!freeReceives.isEmpty()) {
            start(freeReceives.remove());
        }
    }

    private void start(Task task) {
        moveTo(task);
        satisfy(task.afterStart);
        switch (task.kind) {
            case CALC -> {
                rank.compute(task.amount);
                // A call that takes no time, so that reports give the computing to this line.
                rank.sleep(0);
                satisfy(task.afterEnd);
            }
            case SEND -> {
                Request request = rank.startSend(task.peer, CONTEXT, task.tag, new Envelope(task.amount), false);
                if (task.amount <= rank.machine().messaging().eagerLimitBytes()) {
                    complete(new Open(task, request, opened++));
                } else {
                    open(task, request);
                }
            }
            case RECV -> open(task, rank.startReceive(CONTEXT, task.peer, task.tag));
        }
    }

    private void open(Task task, Request request) {
        open.computeIfAbsent(lineOf(task), _ -> new ArrayDeque<>(2)).add(new Open(task, request, opened++));
    }

    private void close(Open ended) {
        Object key = lineOf(ended.task);
        Deque<Open> line = Objects.requireNonNull(open.get(key));
        line.remove(ended);
        if (line.isEmpty()) {
            open.remove(key);
        }
    }

    /**
     * Requests share a line where leaving the later ones unwatched can cause no deadlock: nothing depends on them, one
     * task needs them all, or they are matched in their order.
     */
    private static Object lineOf(Task task) {
        if (task.afterEnd.isEmpty()) {
            return List.of();
        }
        if (task.afterEnd.size() == 1 && task.afterEnd.getFirst().prerequisites > 1) {
            return List.of(task.afterEnd.getFirst());
        }
        return task.kind == Task.Kind.RECV ? new Address(task.peer, task.tag) : task;
    }

    /** Completes the requests that have ended. With no work to do, it waits for one. */
    private void completeSome() {
        List<Open> asked = new ArrayList<>();
        open.values().forEach(line -> line.stream().limit(WATCHED_IN_A_LINE).forEach(asked::add));
        asked.sort(Comparator.comparingLong(Open::number));
        moveTo(asked.getFirst().task);
        Request[] requests = asked.stream().map(Open::request).toArray(Request[]::new);
        boolean[] ended = !freeWork.isEmpty()
                ? rank.awaitAnyFor(0, requests)
                : requests.length == 1 ? new boolean[] {true} : rank.awaitAny(requests);
        for (int i = 0; i < ended.length; i++) {
            if (ended[i]) {
                close(asked.get(i));
                complete(asked.get(i));
                postReceives();
            }
        }
    }

    private void complete(Open started) {
        moveTo(started.task);
        rank.await(started.request);
        satisfy(started.task.afterEnd);
    }

    private void satisfy(List<Task> dependants) {
        for (Task task : dependants) {
            if (--missing[task.index] == 0) {
                free(task);
            }
        }
    }

    private void free(Task task) {
        (task.kind == Task.Kind.RECV ? freeReceives : freeWork).add(task);
    }

    private static void moveTo(Task task) {
        Strand.current().at(TaskGraph.siteOf(task));
    }
}
