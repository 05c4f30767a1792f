package dev.elapse.trace.goal;

import dev.elapse.core.machine.Machine;
import dev.elapse.core.time.Picos;
import dev.elapse.whoa.machine.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what LogGOPSim's {@code txt2bin} reads. Beyond that, a comment may follow a statement, and a label may be used
 * before it is given.
 */
final class GoalParser {
    private static final long PS_PER_NS = 1000;
    private static final long MOST_BYTES = 1L << 50;

    /** GOAL's tags have 32 bits, and this one is another spelling of -1. */
    private static final long LAST_TAG = 0xFFFF_FFFFL;

    /** Our tags have 31 bits, so the distinct ones from here up are numbered as they appear. */
    private static final int FIRST_RENUMBERED_TAG = Integer.MAX_VALUE - (1 << 28);

    private record Dependency(String later, String earlier, boolean onStart, int line) {}

    private final Tokens tokens;
    private final Map<Long, Integer> renumberedTags = new HashMap<>();
    private final Map<Integer, List<Task>> schedules = new HashMap<>();
    private int ranks;
    private boolean namesResources;

    GoalParser(Tokens tokens) {
        this.tokens = tokens;
    }

    TaskGraph parse(String fileName) {
        skipEmptyLines();
        tokens.expect("num_ranks");
        ranks = (int) tokens.number("the number of ranks", 1, Machine.MAX_RANKS);
        for (skipEmptyLines(); !tokens.peek().equals(Tokens.END_OF_FILE); skipEmptyLines()) {
            tokens.expect("rank");
            int line = tokens.line();
            int rank = (int) tokens.number("the rank", 0, ranks - 1L);
            if (schedules.put(rank, block()) != null) {
                throw tokens.mistake(line, "rank " + rank + " has a block already. Join the two.");
            }
        }
        return new TaskGraph(fileName, ranks, schedules, namesResources);
    }

    private List<Task> block() {
        skipEmptyLines();
        tokens.expect("{");
        List<Task> tasks = new ArrayList<>();
        Map<String, Task> labels = new HashMap<>();
        List<Dependency> dependencies = new ArrayList<>();
        for (skipEmptyLines(); !tokens.skip("}"); skipEmptyLines()) {
            statement(tasks, labels, dependencies);
            if (!tokens.peek().equals("}") && !tokens.skip(Tokens.END_OF_LINE)) {
                throw tokens.unexpected("the end of the line, or \"}\"");
            }
        }
        for (Dependency dependency : dependencies) {
            Task later = labelled(dependency.later, labels, dependency.line);
            Task earlier = labelled(dependency.earlier, labels, dependency.line);
            if (dependency.onStart) {
                later.requireStartOf(earlier);
            } else {
                later.requireEndOf(earlier);
            }
        }
        refuseCycles(tasks);
        return tasks;
    }

    private void statement(List<Task> tasks, Map<String, Task> labels, List<Dependency> dependencies) {
        int line = tokens.line();
        Task task = task(tasks.size());
        if (task == null) {
            String label = tokens.word("a label, calc, send, recv or \"}\"");
            boolean onStart = tokens.skip("irequires");
            if (onStart || tokens.skip("requires")) {
                dependencies.add(new Dependency(label, tokens.word("a label"), onStart, line));
                return;
            }
            if (!tokens.skip(":")) {
                throw label.equals("rank")
                        ? tokens.mistake(line, "the block before this one is not closed by \"}\".")
                        : tokens.unexpected("\":\", requires or irequires after " + Words.shown(label));
            }
            task = task(tasks.size());
            if (task == null) {
                throw tokens.unexpected("calc, send or recv");
            }
            Task earlier = labels.put(label, task);
            if (earlier != null) {
                throw tokens.mistake(
                        line, "the label " + Words.shown(label) + " was given on line " + earlier.line + " already.");
            }
        }
        tasks.add(task);
    }

    private @Nullable Task task(int index) {
        int line = tokens.line();
        if (tokens.skip("calc")) {
            long durationPs = PS_PER_NS * tokens.number("the time in nanoseconds", 0, Picos.LATEST / PS_PER_NS);
            resource("cpu");
            return new Task(Task.Kind.CALC, line, index, durationPs, 0, 0);
        }
        boolean sends = tokens.skip("send");
        if (!sends && !tokens.skip("recv")) {
            return null;
        }
        long sizeBytes = tokens.number("the size in bytes", 0, MOST_BYTES);
        tokens.expect("b");
        tokens.expect(sends ? "to" : "from");
        int peer = (int) tokens.number(sends ? "the destination" : "the source", sends ? 0 : Task.ANY, ranks - 1L);
        int tag = tokens.skip("tag") ? tag(sends) : 0;
        resource("cpu");
        resource("nic");
        return new Task(sends ? Task.Kind.SEND : Task.Kind.RECV, line, index, sizeBytes, peer, tag);
    }

    private int tag(boolean sends) {
        long written = tokens.number("the tag", Task.ANY, LAST_TAG);
        long tag = written == Task.ANY ? LAST_TAG : written;
        if (tag == LAST_TAG && !sends) {
            return Task.ANY;
        }
        if (tag < FIRST_RENUMBERED_TAG) {
            return (int) tag;
        }
        int next = FIRST_RENUMBERED_TAG + renumberedTags.size();
        return renumberedTags.computeIfAbsent(tag, _ -> next);
    }

    private void resource(String name) {
        if (tokens.skip(name)) {
            namesResources |= tokens.number("the " + name, 0, 255) != 0;
        }
    }

    private Task labelled(String label, Map<String, Task> labels, int line) {
        Task task = labels.get(label);
        if (task == null) {
            throw tokens.mistake(line, "no operation of this rank has the label " + Words.shown(label) + ".");
        }
        return task;
    }

    private void refuseCycles(List<Task> tasks) {
        int[] missing = tasks.stream().mapToInt(task -> task.prerequisites).toArray();
        Deque<Task> free = new ArrayDeque<>();
        tasks.stream().filter(task -> task.prerequisites == 0).forEach(free::add);
        while (!free.isEmpty()) {
            dependants(free.remove())
                    .filter(later -> --missing[later.index] == 0)
                    .forEach(free::add);
        }
        int[] blocker = new int[tasks.size()];
        Arrays.fill(blocker, -1);
        int suspect = -1;
        for (Task task : tasks) {
            if (missing[task.index] > 0) {
                suspect = task.index;
                dependants(task).forEach(later -> blocker[later.index] = task.index);
            }
        }
        if (suspect >= 0) {
            // Every task that is left has a blocker that is left, so going back far enough ends on a cycle.
            for (int step = 0; step < tasks.size(); step++) {
                suspect = blocker[suspect];
            }
            throw tokens.mistake(
                    tasks.get(suspect).line, "this operation requires itself, through a cycle of dependencies.");
        }
    }

    private static Stream<Task> dependants(Task task) {
        return Stream.concat(task.afterStart.stream(), task.afterEnd.stream());
    }

    private void skipEmptyLines() {
        while (tokens.peek().equals(Tokens.END_OF_LINE)) {
            tokens.skip(Tokens.END_OF_LINE);
        }
    }
}
