package dev.elapse.trace.goal;

import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.runtime.CallSite;
import dev.elapse.appsim.runtime.Program;
import dev.elapse.appsim.runtime.RankContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A GOAL file as a program. Its sites are its lines. */
public final class TaskGraph implements Program {
    private static final List<Task.Kind> KINDS = List.of(Task.Kind.values());

    private final String fileName;
    private final int ranks;
    private final Map<Integer, List<Task>> schedules;
    private final boolean namesResources;

    TaskGraph(String fileName, int ranks, Map<Integer, List<Task>> schedules, boolean namesResources) {
        this.fileName = fileName;
        this.ranks = ranks;
        this.schedules = schedules;
        this.namesResources = namesResources;
    }

    /** Reads the text of a file, whose lines end in line feeds. */
    public static TaskGraph parse(Path file, String text) {
        return new GoalParser(new Tokens(file.toString(), text)).parse(String.valueOf(file.getFileName()));
    }

    public int ranks() {
        return ranks;
    }

    @Override
    public void run(RankContext context) {
        Rank rank = (Rank) context.host();
        if (namesResources && rank.id() == 0) {
            rank.warn("The graph names a cpu or nic other than 0. A rank has one processor and one port, so all its"
                    + " operations share those.");
        }
        new Scheduler(rank, schedules.getOrDefault(rank.id(), List.of())).run();
    }

    static int siteOf(Task task) {
        return task.line * KINDS.size() + KINDS.indexOf(task.kind);
    }

    @Override
    public CallSite site(int id) {
        String call = KINDS.get(id % KINDS.size()).name().toLowerCase(Locale.ROOT);
        return id == 0 ? CallSite.UNKNOWN : new CallSite(call, fileName + ":" + id / KINDS.size());
    }

    @Override
    public List<StackTraceElement> userFrames(StackTraceElement[] frames) {
        return List.of();
    }
}
