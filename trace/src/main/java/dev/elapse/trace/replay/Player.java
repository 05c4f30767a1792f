package dev.elapse.trace.replay;

import dev.elapse.appsim.match.Matchable;
import dev.elapse.appsim.mpi.BufferedSends;
import dev.elapse.appsim.mpi.Communicator;
import dev.elapse.appsim.mpi.Dialect;
import dev.elapse.appsim.mpi.Session;
import dev.elapse.appsim.mpi.collective.Rehearsal;
import dev.elapse.appsim.mpi.request.Activity;
import dev.elapse.appsim.mpi.request.Progress;
import dev.elapse.appsim.mpi.tape.Form;
import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.rank.Request;
import dev.elapse.appsim.runtime.NoData;
import dev.elapse.appsim.runtime.Strand;
import dev.elapse.core.time.Picos;
import dev.elapse.trace.tape.Forms;
import dev.elapse.trace.tape.Header;
import dev.elapse.trace.tape.Op;
import dev.elapse.trace.tape.OperatorCosts;
import dev.elapse.trace.tape.Recording;
import dev.elapse.trace.tape.Spin;
import dev.elapse.trace.tape.TapeReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the calls on one rank's tape, and compares each answer that depends on timing with the recorded one. */
final class Player {
    static final Dialect DIALECT = new Dialect(Matchable.ANY, Matchable.ANY, Integer.MIN_VALUE);

    /** No program sends in it. */
    private static final int SILENT_CONTEXT = -2;

    private final Rank rank;
    private final TapeReader in;
    private final Header header;
    private final Doubts doubts;
    private final boolean holdsMatches;
    private final Biller biller;
    private final Session session = Session.init(DIALECT);
    private final Progress progress = session.progress();
    private final List<Activity> handles = new ArrayList<>(2);
    private final List<Communicator> communicators = new ArrayList<>(1);
    private int site;
    private int phases;
    private boolean readClock;

    Player(Rank rank, TapeReader in, Header header, Doubts doubts, boolean holdsMatches) {
        this.rank = rank;
        this.in = in;
        this.header = header;
        this.doubts = doubts;
        this.holdsMatches = holdsMatches;
        this.biller = new Biller(rank, header);
        // The session would expect MPI.Finalize.
        rank.session(this);
    }

    void play() {
        while (in.hasMore()) {
            take(in.op());
        }
    }

    private void take(Op op) {
        switch (op) {
            case SITE -> {
                site = in.integer();
                Strand.current().at(site);
            }
            case WORK -> biller.charge(in.amounts(header.workLength()));
            case SEND -> define(newHandle(), new Replayed(send(), null));
            case POST -> define(newHandle(), post());
            case WAIT -> progress.finish(rank, handle(in.integer()));
            case RELEASE -> handle(in.integer()).abandon(rank);
            case ADOPT -> progress.adopt(handle(in.integer()));
            case ABANDON -> progress.abandon(rank);
            case CANCEL -> cancel(handle(in.integer()).awaited(), in.flag());
            case TEST -> test(handles());
            case PROBE_NOW -> probeNow(in.integers());
            case PROBE -> probe(context(), source(), in.integer());
            case WAIT_ANY -> awaitAny(handles(), in.number());
            case IDLE -> rank.receiveIdly(context(), source(), in.integer());
            case WOKEN -> source();
            case SPAWNED -> rank.sleep(rank.machine().messaging().spawnDelayPs());
            case SLEEP -> rank.sleep(in.amount());
            case CLOCK -> readClock();
            case ENTER_PHASE -> {
                phases++;
                rank.enterPhase(in.text());
            }
            case LEAVE_PHASE -> {
                in.within(--phases, 0, Integer.MAX_VALUE);
                rank.leavePhase();
            }
            case BUFFERED_SEND -> sendBuffered();
            case FLUSH_BUFFER -> session.bufferedSends().flush();
            case COMMUNICATOR -> communicators.add(header.communicators().read(in, session.world()));
            case COLLECTIVE -> {
                Communicator comm = communicator();
                Rehearsal.run(comm, form(comm));
            }
            case START_COLLECTIVE -> {
                int handle = newHandle();
                Communicator comm = communicator();
                define(
                        handle,
                        Objects.requireNonNull(
                                Rehearsal.plan(comm, form(comm)).start().activity()));
            }
        }
    }

    private Request send() {
        int context = context();
        return rank.startSend(destination(), context, tag(), new Envelope(in.amount()), in.flag());
    }

    private void sendBuffered() {
        int context = context();
        int destination = destination();
        int tag = tag();
        Envelope message = new Envelope(in.amount());
        long roomBytes = in.amount();
        BufferedSends buffer = session.bufferedSends();
        buffer.attach(NoData.INSTANCE, in.within(in.number(), roomBytes, Long.MAX_VALUE));
        buffer.send(destination, context, tag, message, roomBytes);
    }

    private Activity post() {
        int context = context();
        int source = source();
        int tag = in.integer();
        boolean cancelled = in.nextByte() != 0;
        boolean wild = Recording.isWildcard(source, tag);
        int tookSource = wild ? (int) in.within(in.fixedInt(), Matchable.ANY, lastRank()) : source;
        int tookTag = wild ? in.fixedInt() : tag;
        int postSite = site;
        if (holdsMatches && (cancelled || (wild && tookSource != Matchable.ANY))) {
            // What comes from the daemon could have come from nobody else.
            if (cancelled || tookSource != rank.size()) {
                doubts.aboutAnswer(rank, site);
            }
            return new Replayed(rank.startReceive(cancelled ? SILENT_CONTEXT : context, tookSource, tookTag), null);
        }
        return new Replayed(
                rank.startReceive(context, source, tag),
                !wild
                        ? null
                        : took -> {
                            if (took.source() != tookSource || took.tag() != tookTag) {
                                doubts.aboutAnswer(rank, postSite);
                            }
                        });
    }

    private void cancel(@Nullable Request receive, boolean succeeded) {
        if (holdsMatches && !succeeded) {
            doubts.aboutAnswer(rank, site);
        } else if (receive != null && rank.cancel(receive) != succeeded) {
            doubts.aboutAnswer(rank, site);
        }
    }

    private void test(Activity[] activities) {
        Spin spin = Spin.read(in, header.workLength());
        Arrays.stream(spin.lastAnswer()).forEach(position -> in.within(position, 0, activities.length - 1L));
        repeat(
                spin,
                () -> positionsOf(progress.poll(rank, activities)),
                answer -> Arrays.stream(spin.lastAnswer())
                        .allMatch(position -> Arrays.binarySearch(answer, position) >= 0));
    }

    private void probeNow(int[] address) {
        Spin spin = Spin.read(in, header.workLength());
        int[] found = spin.lastAnswer();
        boolean held = holdsMatches && found.length > 0 && Recording.isWildcard(address[1], address[2]);
        if (held) {
            doubts.aboutAnswer(rank, site);
        }
        int source = (int) in.within(held ? found[0] : address[1], Matchable.ANY, lastRank());
        int tag = held ? found[1] : address[2];
        repeat(spin, () -> answerOf(progress.probeNow(rank, address[0], source, tag)), answer -> answer.length > 0);
    }

    private static int[] answerOf(@Nullable Envelope found) {
        return found == null ? new int[0] : new int[] {found.source(), found.tag()};
    }

    /** Polls as often as the recorded loop did or, if that was a way to wait, until the wait is over. */
    private void repeat(Spin spin, Supplier<int[]> poll, Predicate<int[]> over) {
        for (long repeats = 0; ; repeats++) {
            int[] answer = poll.get();
            boolean last = repeats == spin.repeats();
            if (!Arrays.equals(answer, last ? spin.lastAnswer() : spin.firstAnswer()) || repeats > spin.repeats()) {
                doubts.aboutAnswer(rank, site);
            }
            if (spin.waited() ? over.test(answer) : last) {
                return;
            }
            biller.charge(spin.step());
        }
    }

    private void probe(int context, int source, int tag) {
        int foundSource = destination();
        int foundTag = tag();
        Envelope found =
                progress.probe(rank, context, holdsMatches ? foundSource : source, holdsMatches ? foundTag : tag);
        if (found.source() != foundSource
                || found.tag() != foundTag
                || (holdsMatches && Recording.isWildcard(source, tag))) {
            doubts.aboutAnswer(rank, site);
        }
    }

    private void awaitAny(Activity[] activities, long patiencePs) {
        boolean[] complete = patiencePs < 0
                ? progress.awaitAny(rank, activities)
                : rank.awaitAnyFor(
                        Math.min(patiencePs, Picos.OVERFLOW),
                        Arrays.stream(activities)
                                .map(Activity::awaited)
                                .filter(Objects::nonNull)
                                .toArray(Request[]::new));
        if (!Arrays.equals(positionsOf(complete), in.integers())) {
            doubts.aboutAnswer(rank, site);
        }
    }

    private void readClock() {
        rank.nowPs();
        if (!readClock) {
            readClock = true;
            doubts.aboutClock(rank);
        }
    }

    private Form form(Communicator comm) {
        int callSite = site;
        return Forms.read(in, comm, (operand, _) -> {
            OperatorCosts.Cost cost = header.operatorCosts().of(callSite, operand.length(), header.workLength());
            if (!cost.certain()) {
                doubts.aboutOperator(rank, callSite);
            }
            biller.charge(cost.work());
        });
    }

    private int newHandle() {
        return in.integer(0, handles.size());
    }

    private void define(int handle, Activity activity) {
        if (handle == handles.size()) {
            handles.add(activity);
        } else {
            handles.set(handle, activity);
        }
    }

    private Activity handle(int number) {
        return in.within(number, -1, handles.size() - 1L) < 0 ? Replayed.OVER : handles.get(number);
    }

    private Activity[] handles() {
        return Arrays.stream(in.integers()).mapToObj(this::handle).toArray(Activity[]::new);
    }

    private Communicator communicator() {
        return communicators.get(in.integer(0, communicators.size() - 1));
    }

    private int context() {
        return in.integer(0, Integer.MAX_VALUE);
    }

    private int source() {
        return in.integer(Matchable.ANY, lastRank());
    }

    private int destination() {
        return in.integer(0, lastRank());
    }

    private int tag() {
        return in.integer(0, Integer.MAX_VALUE);
    }

    private int lastRank() {
        return rank.placement().ranks() - 1;
    }

    private static int[] positionsOf(boolean[] flags) {
        return IntStream.range(0, flags.length).filter(i -> flags[i]).toArray();
    }
}
