package dev.elapse.appsim.timing;

import dev.elapse.appsim.rank.World;
import dev.elapse.appsim.report.Standing;
import dev.elapse.appsim.timeline.Call;
import dev.elapse.appsim.timeline.Timeline;
import dev.elapse.appsim.timeline.TimelineReader;
import dev.elapse.core.RankResult;
import dev.elapse.core.event.Application;
import dev.elapse.core.event.Endpoints;
import dev.elapse.core.event.EventQueue;
import dev.elapse.core.event.Network;
import dev.elapse.core.event.Surroundings;
import dev.elapse.core.machine.Messaging;
import dev.elapse.core.machine.NodeBlock;
import dev.elapse.core.time.Picos;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;
import java.util.function.Function;
import org.jctools.queues.MessagePassingQueue;
import org.jctools.queues.atomic.MpscUnboundedAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/** The ranks of one partition. Their threads call {@link #extended}; all else is for the partition's worker. */
public final class ApplicationSimulator implements Application {
    private static final int QUEUE_CHUNK = 256;
    private static final int STARTED_AHEAD = 1024;

    final EventQueue events;
    final Steps steps;
    final Questions questions;
    final boolean interrupts;
    final @Nullable Watcher watcher;

    /** The instructions that have been given their times. */
    long instructions;

    /** Where the search for a busy rank starts, since the one found last is likely still busy. */
    private int lastBusy;

    private final World world;
    private final NodeBlock block;
    private final ThreadFactory threads;
    private final Messaging costs;
    private final Surroundings surroundings;
    private final Transport transport;
    private final RankSimulator[] ranks;
    /** How many of the ranks have their simulators, and how many their threads. */
    private int started;

    private int running;

    private final MessagePassingQueue<RankSimulator> extended = new MpscUnboundedAtomicArrayQueue<>(QUEUE_CHUNK);
    private final MessagePassingQueue<Runnable> tasks = new MpscUnboundedAtomicArrayQueue<>(QUEUE_CHUNK);
    private final Executor worker = this::execute;

    /** Creates the simulator, and through {@code networks} its network. */
    public ApplicationSimulator(
            World world,
            NodeBlock block,
            ThreadFactory threads,
            Surroundings surroundings,
            MessageObserver observer,
            @Nullable Watcher watcher,
            Function<Endpoints, Network> networks) {
        this.world = world;
        this.block = block;
        this.watcher = watcher;
        this.threads = threads;
        this.costs = world.machine().messaging();
        this.surroundings = surroundings;
        this.events = surroundings.events();
        this.interrupts = costs.reception() == Messaging.Reception.INTERRUPT;
        this.ranks = new RankSimulator[block.ranks()];
        this.transport = new Transport(world, surroundings, this::rank, observer, watcher, networks);
        this.questions = new Questions(costs, surroundings, transport.leastLatencyPs());
        this.steps = new Steps(costs, transport, surroundings, questions);
    }

    private RankSimulator rank(int rank) {
        return ranks[block.localOf(rank)];
    }

    public Network network() {
        return transport.network();
    }

    @Override
    public int ranks() {
        return block.ranks();
    }

    @Override
    public void start() {
        for (int local = 0; local < block.ranks() && !world.stopped(); local++) {
            int id = block.rankAt(local);
            Processor processor =
                    world.machine().noise().hasDetours() ? DetouredProcessor.of(world, id) : new Processor();
            RankSimulator rank = new RankSimulator(this, id, new Timeline(), processor);
            ranks[started++] = rank;
            rank.queueAt(0);
        }
        startThreads(0);
    }

    /** Hears that the walk has come to a rank's end, or to a rank that has not begun. */
    void starved(RankSimulator rank) {
        if (running < started) {
            startThreads(block.localOf(rank.id));
        }
    }

    /** Starts threads only a little ahead of the walk, so that in a huge run some have ended before others begin. */
    private void startThreads(int fromLocal) {
        for (int end = Math.min(started, fromLocal + STARTED_AHEAD); running < end && !world.stopped(); running++) {
            world.start(ranks[running].id, ranks[running].timeline.timeline(), threads, worker);
        }
    }

    private void execute(Runnable task) {
        tasks.offer(task);
        surroundings.wake();
    }

    void extended(RankSimulator rank) {
        extended.offer(rank);
        surroundings.wake();
    }

    @Override
    public void catchUp() {
        // Bounded, so that ranks that keep coming back cannot keep the worker from its events.
        tasks.drain(Runnable::run, started);
        if (!tasks.isEmpty()) {
            surroundings.wake();
        }
        for (int left = started; left > 0; left--) {
            RankSimulator rank = extended.relaxedPoll();
            if (rank == null) {
                return;
            }
            if (rank.state == RankSimulator.State.STARVED) {
                rank.advance();
            }
        }
        if (!extended.isEmpty()) {
            surroundings.wake();
        }
    }

    @Override
    public long scan(int localRank, long releasePs, SendListener listener) {
        RankSimulator rank = ranks[localRank];
        TimelineReader timeline = rank.timeline;
        timeline.refresh();
        long end = timeline.end();
        for (long sequence = Math.max(rank.scanned, rank.firstUnsent()); sequence < end; sequence++) {
            if (timeline.callAt(sequence) == Call.SEND && !block.contains(timeline.peerAt(sequence))) {
                listener.found(localRank, sequence, timeline.peerAt(sequence));
            }
        }
        rank.scanned = end;
        long ownPs = 0;
        if (end > timeline.cursor()) {
            Call last = timeline.callAt(end - 1);
            if (last == Call.FINISH || last == Call.FAIL) {
                return Picos.NEVER;
            }
            ownPs = timeline.ownPsAt(end - 1);
        }
        return Picos.add(rank.boundPs(ownPs, releasePs), costs.sendOverheadPs());
    }

    @Override
    public long sendBoundPs(int localRank, long sequence, long releasePs) {
        RankSimulator rank = ranks[localRank];
        if (sequence < rank.firstUnsent()) {
            return Picos.NEVER;
        }
        long sendPs = costs.sendPs(rank.timeline.amountAt(sequence));
        return rank.boundPs(Picos.add(rank.timeline.ownPsAt(sequence), sendPs), releasePs);
    }

    @Override
    public Activity activityAt(long timePs) {
        if (transport.latestArrivalPs() > timePs) {
            return Activity.BUSY;
        }
        Activity activity = Activity.RESTING;
        for (int seen = 0; seen < started; seen++, lastBusy = (lastBusy + 1) % started) {
            RankSimulator rank = ranks[lastBusy];
            if (rank.isPollingAt(timePs)) {
                activity = Activity.POLLING;
            } else if (rank.state != RankSimulator.State.ENDED && !waitsInVain(rank, timePs)) {
                return Activity.BUSY;
            }
        }
        return activity;
    }

    private static boolean waitsInVain(RankSimulator rank, long timePs) {
        return rank.state == RankSimulator.State.BLOCKED
                && Math.max(rank.processor.nowPs(), rank.newsPs) <= timePs
                && (rank.timeline.call() != Call.WAIT_ANY || rank.timeline.amount() == Picos.NEVER);
    }

    public long instructions() {
        return instructions;
    }

    public int finishedRanks() {
        return steps.finishedRanks();
    }

    /** Returns a rank's times, cut back to the time at which the run was stopped. */
    public RankResult result(int localRank, long stopPs) {
        if (localRank >= started) {
            return new RankTimes(0, 0, 0, 0);
        }
        RankSimulator rank = ranks[localRank];
        return rank.processor.times(rank.instructions, stopPs);
    }

    /** Returns where the ranks stand, leaving out those that finished with no loose ends. */
    public List<Standing> standings(long stopPs) {
        return Arrays.stream(ranks, 0, started)
                .filter(rank -> rank.id < world.size())
                .filter(rank -> !Standings.hasFinished(rank, stopPs) || Standings.hasLooseEnds(rank))
                .map(rank -> Standings.of(rank, rank.isPollingAt(stopPs), stopPs))
                .toList();
    }
}
