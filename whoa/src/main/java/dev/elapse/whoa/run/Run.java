package dev.elapse.whoa.run;

import dev.elapse.appsim.observe.Fact;
import dev.elapse.appsim.rank.World;
import dev.elapse.appsim.runtime.Program;
import dev.elapse.core.machine.Machine;
import dev.elapse.whoa.observe.Journals;
import dev.elapse.whoa.observe.Observation;
import dev.elapse.whoa.protocol.Exchange;
import dev.elapse.whoa.protocol.Layout;
import dev.elapse.whoa.protocol.NoticeBoard;
import dev.elapse.whoa.protocol.Partition;
import dev.elapse.whoa.protocol.SharedMemory;
import dev.elapse.whoa.spread.Division;
import dev.elapse.whoa.spread.PeerLost;
import dev.elapse.whoa.spread.Spread;
import dev.elapse.whoa.spread.Stop;
import dev.elapse.whoa.wire.Peers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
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
    private final @Nullable Journals journals;
    private final @Nullable Spread spread;
    private final List<Worker> workers = new ArrayList<>();
    private final List<Thread> threads = new ArrayList<>();

    private Run(Program program, Machine machine, RunSettings settings, IntFunction<IntFunction<Exchange>> exchanges) {
        this.watch = new Watch(settings, this::halt);
        this.carriers = new Carriers(settings.peers != null, watch::trouble);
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
        Peers peers = settings.peers;
        int nodes = world.placement().nodes();
        boolean hasFabric = machine.network().hasFabric();
        int partitionsHere = hasFabric && !settings.dividesFabric ? 1 : settings.workers;
        Division division = peers == null
                ? Division.alone(partitionsHere, nodes, observation != null)
                : Division.agree(peers, partitionsHere, nodes, observation != null);
        this.layout = new Layout(world.placement(), division.partitions(), hasFabric);
        Consumer<List<Fact>> facts = observation == null ? _ -> {} : observation::add;
        this.spread = peers == null
                ? null
                : new Spread(peers, division, layout, world, carriers.polling(), facts, watch::alarm);
        if (observation != null) {
            this.journals = new Journals(world, facts, observation::floorReached);
        } else {
            this.journals = spread != null && division.isObserved() ? new Journals(world, spread::tell, _ -> {}) : null;
        }
        IntFunction<Exchange> ends = spread == null ? exchanges.apply(layout.partitions()) : spread::end;
        int process = peers == null ? 0 : peers.index();
        for (int index = division.firstOf(process); workers.size() < division.countOf(process); index++) {
            Partition partition = new Partition(index, layout, ends.apply(index), board, settings.maxTimePs);
            world.admit(layout.block(index));
            workers.add(new Worker(partition, layout.block(index), world, carriers, index, journals));
        }
    }

    /** Runs a program. Any exception but {@link PeerLost} is a fault of Elapse. */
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

    /** Runs to the end, once. In a run over several processes, only the first has a result with anything in it. */
    public RunResult complete() {
        Finale finale;
        List<Account> accounts = new ArrayList<>();
        Verdict verdict;
        int stuckRanks;
        try (observation;
                spread) {
            Stop stop = simulate();
            if (spread != null && !spread.isFirst()) {
                spread.answer(account(spread.awaitQuestion(Account.Terms.class)));
                return RunResult.heldElsewhere(world.machine().name());
            }
            finale = Finale.of(workers.getFirst(), board, stop);
            accounts.add(account(finale.terms()));
            if (spread != null) {
                accounts.addAll(spread.ask(finale.terms(), Account.class));
            }
            verdict = new Verdict(world, layout, accounts, finale);
        } finally {
            stopWorkers();
            stuckRanks = world.stop(PATIENCE);
            carriers.close();
        }
        RunResult result = verdict.result(workers.getFirst(), console, stuckRanks, watch.wallSeconds());
        if (observation != null) {
            long clockPs = accounts.stream().mapToLong(Account::clockPs).min().orElseThrow();
            observation.end(result, finale.ending(), clockPs);
        }
        return result;
    }

    /** Runs the workers until all have ended, in every process, and returns what stopped them if a host did. */
    private @Nullable Stop simulate() {
        if (observation != null) {
            observation.start();
        }
        if (spread != null) {
            spread.start();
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
        cutShort = cutShort == null ? watch.troubleAsLimit() : cutShort;
        stopWorkers();
        Stop stop = cutShort == null ? null : new Stop(cutShort, world.overflow());
        return spread == null ? stop : spread.finish(stop);
    }

    private Account account(Account.Terms terms) {
        if (journals != null && terms.cutShort()) {
            journals.salvage();
        }
        return Account.of(world, workers, terms);
    }

    private void halt() {
        world.halt();
        abortPartitions();
    }

    /** With no iterator, since the heap may be full. */
    private void abortPartitions() {
        for (int index = 0; index < workers.size(); index++) {
            workers.get(index).partition.abort();
        }
    }

    private void stopWorkers() {
        abortPartitions();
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
