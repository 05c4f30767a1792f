package dev.elapse.whoa.run;

import dev.elapse.appsim.rank.World;
import dev.elapse.appsim.runtime.Program;
import dev.elapse.core.machine.Machine;
import dev.elapse.whoa.observe.Observation;
import dev.elapse.whoa.protocol.Exchange;
import dev.elapse.whoa.protocol.Layout;
import dev.elapse.whoa.protocol.NoticeBoard;
import dev.elapse.whoa.protocol.Partition;
import dev.elapse.whoa.protocol.SharedMemory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Sets a run up, sees it through and leaves no thread behind. */
public final class Run {
    /** How long a thread may take to notice that the run is over. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Carriers carriers;
    private final Watch watch;
    private final World world;
    private final Layout layout;
    private final Console console;
    private final NoticeBoard board;
    private final @Nullable Observation observation;
    private final List<Worker> workers = new ArrayList<>();
    private final List<Thread> threads = new ArrayList<>();

    private Run(Program program, Machine machine, RunSettings settings, IntFunction<IntFunction<Exchange>> exchanges) {
        this.watch = new Watch(settings);
        this.carriers = new Carriers(watch::trouble);
        this.world = new World(
                new World.Setup(
                        program,
                        machine,
                        settings.ranks,
                        settings.runAheadDepth(),
                        settings.standInRunAheadDepth(),
                        settings.pollsPerMilestone(),
                        settings.maxTimePs,
                        settings.seed,
                        settings.timingSeed == null ? settings.seed : settings.timingSeed,
                        settings.input),
                watch::trouble);
        world.beginRanksWith(settings.prelude);
        this.console = new Console(settings.out, settings.err);
        this.observation =
                settings.observers.isEmpty() ? null : new Observation(settings.observers, world, watch::trouble);
        this.board = new NoticeBoard(console);
        this.layout = new Layout(
                world.placement(), settings.workers, machine.network().hasFabric());
        IntFunction<Exchange> ends = exchanges.apply(layout.partitions());
        for (int index = 0; index < layout.partitions(); index++) {
            Partition partition = new Partition(index, layout, ends.apply(index), board, settings.maxTimePs);
            workers.add(new Worker(partition, layout.block(index), world, carriers, index, observation));
        }
    }

    /** Runs a program with all partitions in this JVM. Any exception is a fault of Elapse. */
    public static RunResult execute(Program program, Machine machine, RunSettings settings) {
        return execute(program, machine, settings, partitions -> new SharedMemory(partitions)::end);
    }

    /** Runs a program. {@code exchanges} takes the number of partitions, and then gives each its end. */
    public static RunResult execute(
            Program program, Machine machine, RunSettings settings, IntFunction<IntFunction<Exchange>> exchanges) {
        return prepare(program, machine, settings, exchanges).complete();
    }

    /** Sets a run up for a caller that wants to watch its partitions: see {@link #workDone} and {@link #complete}. */
    public static Run prepare(
            Program program, Machine machine, RunSettings settings, IntFunction<IntFunction<Exchange>> exchanges) {
        return new Run(program, machine, settings, exchanges);
    }

    /** What a partition has executed and timed so far. */
    public record Work(long events, long instructions) {}

    /** Returns a partition's work. It is exact on that partition's worker, and so inside its {@link Exchange}. */
    public Work workDone(int partition) {
        Worker worker = workers.get(partition);
        return new Work(worker.partition.eventCount(), worker.application.instructions());
    }

    /** Runs to the end, once. */
    public RunResult complete() {
        Verdict verdict;
        int stuckRanks;
        try (observation) {
            if (observation != null) {
                observation.start();
            }
            carriers.start(workers.stream().map(worker -> worker.partition).toList());
            for (Worker worker : workers) {
                threads.add(worker.start(watch::workerDone, watch::trouble));
            }
            String cutShort = watch.awaitEnd(world, workers);
            if (watch.ranOutOfMemory()) {
                // The report needs memory, and the ranks hold it.
                world.stop(PATIENCE);
            }
            stopWorkers();
            verdict = new Verdict(world, layout, workers, board, cutShort);
        } finally {
            stopWorkers();
            stuckRanks = world.stop(PATIENCE);
            carriers.close();
        }
        RunResult result = verdict.result(console, stuckRanks, watch.wallSeconds());
        if (observation != null) {
            observation.end(result, workers.getFirst().ending);
        }
        return result;
    }

    private void stopWorkers() {
        workers.forEach(worker -> worker.partition.abort());
        boolean interrupted = Thread.interrupted();
        for (Thread thread : threads) {
            try {
                thread.join(PATIENCE);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        threads.clear();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
