package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.Communicator;
import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.appsim.mpi.request.Activity;
import dev.elapse.appsim.mpi.request.Receipt;
import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.rank.Request;
import dev.elapse.core.machine.CollectiveRule;
import dev.elapse.core.machine.Collectives.Operation;
import dev.elapse.core.time.Rate;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One rank's part in one collective: the requests of its present step, and what follows them. */
final class Run implements Activity {
    /** A request, and what to do with the payload that it receives. */
    private static final class Wait {
        final Request request;
        final @Nullable Consumer<Payload> taker;

        @Nullable
        Wait next;

        Wait(Request request, @Nullable Consumer<Payload> taker) {
            this.request = request;
            this.taker = taker;
        }
    }

    private final Communicator comm;
    private final Call call;
    private final @Nullable Object previous;
    private final int context;

    /** Blocking collectives share a tag, so that ranks that are out of step meet. Open ones each need their own. */
    private final int tag;

    private Rank rank;
    private @Nullable Wait first;
    private @Nullable Wait last;
    private @Nullable Runnable sequel;
    private @Nullable Toll toll;
    private boolean streams;

    Run(Rank rank, Communicator comm, Call.Terms terms, boolean blocking) {
        this.rank = rank;
        this.comm = comm;
        this.previous = comm.latestCollective();
        this.call = new Call(comm.nextCollective(terms), terms);
        this.context = comm.collectiveContext(blocking);
        this.tag = blocking ? 0 : call.number();
    }

    Rank rank() {
        return rank;
    }

    Communicator communicator() {
        return comm;
    }

    /** Puts the call under the machine's rule for its operation and size, if there is one. */
    void follow(Operation operation, long blockBytes) {
        toll = Toll.of(rank, operation, blockBytes);
    }

    /** Returns the rule that the call is under, if it is of this operation. A phase of another has none. */
    @Nullable
    CollectiveRule rule(Operation operation) {
        return toll != null && toll.operation() == operation ? toll.rule() : null;
    }

    /** Returns the time of a built-in operation under the call's rule, if that gives one. */
    @Nullable
    Rate combinePerByte() {
        CollectiveRule rule = toll == null ? null : toll.rule();
        return rule == null ? null : rule.combinePerByte();
    }

    /** Takes the first step. */
    void begin(Consumer<Team> script) {
        then(() -> script.accept(new Team(this, comm.size(), comm.rank(), comm.group()::worldRank)));
        advance(null, null);
    }

    /** Makes the call's sends eager from now on, whatever their size. */
    void stream() {
        streams = true;
    }

    /** Starts a send as part of this step. */
    void send(int worldRank, Payload payload) {
        Parcel parcel =
                streams ? new Parcel.Streamed(call, comm.rank(), payload) : new Parcel(call, comm.rank(), payload);
        if (streams || parcel.sizeBytes() <= rank.machine().messaging().eagerLimitBytes()) {
            rank.send(worldRank, context, tag, parcel, false);
        } else {
            await(rank.startSend(worldRank, context, tag, parcel, false), null);
        }
    }

    Request post(int worldRank) {
        return rank.startReceive(context, worldRank, tag);
    }

    /** Makes a request part of this step. Requests are completed in the order of these calls. */
    void await(Request request, @Nullable Consumer<Payload> taker) {
        Wait wait = new Wait(request, taker);
        if (first == null) {
            first = wait;
        } else {
            Objects.requireNonNull(last).next = wait;
        }
        last = wait;
    }

    /** Says what follows when every request of this step is complete. */
    void then(Runnable next) {
        sequel = next;
    }

    @Override
    public @Nullable Request awaited() {
        return first == null ? null : first.request;
    }

    @Override
    public void resume(Rank caller, @Nullable Envelope received) {
        rank = caller;
        Wait done = Objects.requireNonNull(first);
        first = done.next;
        advance(done.taker, (Parcel) received);
    }

    private void advance(@Nullable Consumer<Payload> taker, @Nullable Parcel parcel) {
        boolean sound = false;
        try {
            if (taker != null && parcel != null) {
                call.requireSame(parcel.call, parcel.sender, previous);
                if (toll != null) {
                    toll.charge(rank, parcel.source(), parcel.sizeBytes());
                }
                taker.accept(parcel.payload);
            }
            while (first == null && sequel != null) {
                Runnable next = sequel;
                sequel = null;
                next.run();
            }
            sound = true;
        } finally {
            if (!sound && !rank.stopped()) {
                abandon(rank);
            }
        }
    }

    @Override
    public Receipt receipt() {
        return comm.session().dialect().emptyReceipt();
    }

    @Override
    public void abandon(Rank caller) {
        sequel = null;
        for (; first != null; first = first.next) {
            caller.release(first.request);
        }
    }
}
