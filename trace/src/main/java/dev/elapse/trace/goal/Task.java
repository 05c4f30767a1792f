package dev.elapse.trace.goal;

import java.util.ArrayList;
import java.util.List;

/** One operation of a rank, with those that wait for it. It does not change once its file has been read. */
final class Task {
    static final int ANY = -1;

    enum Kind {
        CALC,
        SEND,
        RECV
    }

    final Kind kind;
    final int line;

    /** Its place among its rank's tasks. */
    final int index;

    /** Picoseconds or bytes. */
    final long amount;

    final int peer;
    final int tag;

    int prerequisites;
    List<Task> afterStart = List.of();
    List<Task> afterEnd = List.of();

    Task(Kind kind, int line, int index, long amount, int peer, int tag) {
        this.kind = kind;
        this.line = line;
        this.index = index;
        this.amount = amount;
        this.peer = peer;
        this.tag = tag;
    }

    void requireStartOf(Task other) {
        prerequisites++;
        other.afterStart = addedTo(other.afterStart);
    }

    void requireEndOf(Task other) {
        prerequisites++;
        other.afterEnd = addedTo(other.afterEnd);
    }

    private List<Task> addedTo(List<Task> tasks) {
        List<Task> more = tasks.isEmpty() ? new ArrayList<>(2) : tasks;
        more.add(this);
        return more;
    }
}
