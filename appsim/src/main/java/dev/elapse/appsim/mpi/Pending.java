package dev.elapse.appsim.mpi;

import dev.elapse.appsim.mpi.error.ErrorClass;
import dev.elapse.appsim.mpi.request.Activity;
import dev.elapse.appsim.mpi.request.Progress;
import dev.elapse.appsim.mpi.request.Receipt;
import dev.elapse.appsim.mpi.tape.Scribe;
import dev.elapse.appsim.rank.Rank;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What MPI calls a request. It is active from its start until a wait or a test has reported it complete. */
public final class Pending {
    private final Communicator comm;
    private @Nullable Activity activity;

    /** How a persistent request starts, until it is freed. */
    private @Nullable Supplier<Activity> starter;

    public Pending(Communicator comm, @Nullable Activity activity) {
        this.comm = comm;
        this.activity = activity;
    }

    static Pending persistent(Communicator comm, Supplier<Activity> starter) {
        Pending pending = new Pending(comm, null);
        pending.starter = starter;
        return pending;
    }

    /** Returns the communicator whose error handling applies to it. */
    public Communicator communicator() {
        return comm;
    }

    public boolean isActive() {
        return activity != null;
    }

    /** Returns whether it is neither active nor able to start again. */
    public boolean isNull() {
        return activity == null && starter == null;
    }

    /** Starts a persistent request. */
    public void start() {
        comm.session().requireOpen();
        if (starter == null) {
            throw ErrorClass.REQUEST.mistake("The request has been freed, or is not persistent. Create a new one.");
        }
        if (activity != null) {
            throw ErrorClass.REQUEST.mistake("The request is still active. Wait for it before starting it again.");
        }
        activity = starter.get();
    }

    /** Waits for it. One that is not active gives an empty receipt at once. */
    public Receipt await() {
        Session session = comm.session();
        session.requireOpen();
        Activity started = activity;
        if (started == null) {
            return session.dialect().emptyReceipt();
        }
        activity = null;
        session.progress().finish(Rank.current(), started);
        return started.receipt();
    }

    /** Polls, and completes it if it can. Returns null if it is still under way. */
    public @Nullable Receipt test() {
        return peek() == null ? null : await();
    }

    /** Answers as {@link #test} does, but leaves the request active. */
    public @Nullable Receipt peek() {
        Session session = comm.session();
        session.requireOpen();
        Rank rank = Rank.current();
        if (activity == null) {
            session.progress().poll(rank);
            return session.dialect().emptyReceipt();
        }
        if (!session.progress().poll(rank, activity)[0]) {
            return null;
        }
        session.progress().finish(rank, activity);
        return activity.receipt();
    }

    /** Cancels a receive that is still unmatched. The request must still be completed, and its receipt then tells. */
    public void cancel() {
        comm.session().requireOpen();
        if (activity != null) {
            activity.cancel(Rank.current());
        }
    }

    /** Gives the request up. An operation under way still takes place. */
    public void free() {
        comm.session().requireOpen();
        if (activity != null && activity.needsResuming()) {
            Progress progress = comm.session().progress();
            if (Rank.current() instanceof Scribe scribe && scribe.listens()) {
                scribe.adopt(progress, activity);
            } else {
                progress.adopt(activity);
            }
        } else if (activity != null) {
            activity.abandon(Rank.current());
        }
        activity = null;
        starter = null;
    }

    /** Returns what is under way, if it is active. */
    public @Nullable Activity activity() {
        return activity;
    }
}
