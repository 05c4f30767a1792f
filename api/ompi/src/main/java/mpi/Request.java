package mpi;

import dev.elapse.appsim.mpi.Communicator;
import dev.elapse.appsim.mpi.Completions;
import dev.elapse.appsim.mpi.Pending;
import dev.elapse.appsim.mpi.Session;
import dev.elapse.appsim.mpi.error.ErrorClass;
import dev.elapse.appsim.mpi.error.Mistake;
import dev.elapse.appsim.mpi.request.Receipt;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An operation that has been started. In arrays of requests, entries that are null or not active are passed over. */
public class Request implements Freeable {
    /** Null only in {@link MPI#REQUEST_NULL}. */
    final @Nullable Pending pending;

    Request(@Nullable Pending pending) {
        this.pending = pending;
    }

    public final void waitFor() throws MPIException {
        await();
    }

    public final Status waitStatus() throws MPIException {
        return new Status(await());
    }

    public final boolean test() throws MPIException {
        return poll(Pending::test) != null;
    }

    /** Returns null while the operation is under way. */
    public final @Nullable Status testStatus() throws MPIException {
        return Status.ofNullable(poll(Pending::test));
    }

    /** Answers as {@link #testStatus} does, but leaves the request to be completed. */
    public final @Nullable Status getStatus() throws MPIException {
        return Status.ofNullable(poll(Pending::peek));
    }

    /** Cancels a receive that is still unmatched. Wait for it afterwards: {@link Status#isCancelled} tells. */
    public final void cancel() throws MPIException {
        run(Pending::cancel);
    }

    /** Gives the request up. An operation under way still takes place. */
    @Override
    public void free() throws MPIException {
        if (!isNull()) {
            run(Pending::free);
        }
    }

    public final boolean isNull() {
        return pending == null || pending.isNull();
    }

    public static void waitAll(@Nullable Request[] requests) throws MPIException {
        complete(requests, Completions::awaitAll);
    }

    public static Status[] waitAllStatus(@Nullable Request[] requests) throws MPIException {
        return statusesOf(complete(requests, Completions::awaitAll));
    }

    /** Completes all of the requests or none, and returns whether it was all. */
    public static boolean testAll(@Nullable Request[] requests) throws MPIException {
        return testAllStatus(requests) != null;
    }

    /** Returns null, and completes none, unless all are complete. */
    public static Status @Nullable [] testAllStatus(@Nullable Request[] requests) throws MPIException {
        return Request.<Status @Nullable []>complete(requests, all -> {
            Receipt[] receipts = Completions.testAll(all);
            return receipts == null ? null : statusesOf(receipts);
        });
    }

    /** Completes one request and returns its index, or {@link MPI#UNDEFINED} if none is active. */
    public static int waitAny(@Nullable Request[] requests) throws MPIException {
        return waitAnyStatus(requests).getIndex();
    }

    public static Status waitAnyStatus(@Nullable Request[] requests) throws MPIException {
        return complete(requests, all -> statusOf(Completions.awaitAny(all)));
    }

    /** Returns the index of the request that it completed, or {@link MPI#UNDEFINED}. */
    public static int testAny(@Nullable Request[] requests) throws MPIException {
        Status status = testAnyStatus(requests);
        return status == null ? MPI.UNDEFINED : status.getIndex();
    }

    /** Returns null if there are active requests and none is complete. */
    public static @Nullable Status testAnyStatus(@Nullable Request[] requests) throws MPIException {
        return Request.<@Nullable Status>complete(requests, all -> {
            Completions.Completed done = Completions.testAny(all);
            return done == null && Completions.anyActive(all) ? null : statusOf(done);
        });
    }

    /** Completes at least one request and returns the indices, or null if none is active. */
    public static int @Nullable [] waitSome(@Nullable Request[] requests) throws MPIException {
        return indicesOf(waitSomeStatus(requests));
    }

    public static Status @Nullable [] waitSomeStatus(@Nullable Request[] requests) throws MPIException {
        return some(requests, Completions::awaitSome);
    }

    /** Returns the indices of the requests that it completed, or null if none is active. */
    public static int @Nullable [] testSome(@Nullable Request[] requests) throws MPIException {
        return indicesOf(testSomeStatus(requests));
    }

    public static Status @Nullable [] testSomeStatus(@Nullable Request[] requests) throws MPIException {
        return some(requests, Completions::testSome);
    }

    final void run(Consumer<Pending> call) throws MPIException {
        if (pending == null) {
            throw Errors.raise(MPI.ERR_REQUEST, "The request is MPI.REQUEST_NULL. Check it with isNull() first.");
        }
        try {
            call.accept(pending);
        } catch (Mistake mistake) {
            throw Errors.raise(pending.communicator(), mistake);
        }
    }

    private Receipt await() throws MPIException {
        if (pending == null) {
            return MPI.DIALECT.emptyReceipt();
        }
        try {
            return pending.await();
        } catch (Mistake mistake) {
            throw Errors.raise(pending.communicator(), mistake);
        }
    }

    private @Nullable Receipt poll(Function<Pending, @Nullable Receipt> call) throws MPIException {
        // Testing the null request takes time like any poll, so that a loop of such tests meets the limit on idle
        // polls.
        Pending polled = pending != null
                ? pending
                : Errors.get(() -> new Pending(Session.current().world(), null));
        try {
            return call.apply(polled);
        } catch (Mistake mistake) {
            throw Errors.raise(polled.communicator(), mistake);
        }
    }

    private static <T extends @Nullable Object> T complete(
            @Nullable Request[] requests, Function<@Nullable Pending[], T> call) throws MPIException {
        @Nullable
        Pending[] all = new Pending[Errors.get(() -> ErrorClass.REQUEST.require(requests, "array of requests")).length];
        for (int i = 0; i < all.length; i++) {
            Request request = requests[i];
            all[i] = request == null ? null : request.pending;
        }
        try {
            return call.apply(all);
        } catch (Mistake mistake) {
            throw Errors.raise(strictest(all), mistake);
        }
    }

    /** A mistake among several requests is fatal if it would be for any of them. */
    private static @Nullable Communicator strictest(@Nullable Pending[] all) {
        Communicator strictest = null;
        for (Pending request : all) {
            if (request != null && (strictest == null || Errors.returnFrom(strictest))) {
                strictest = request.communicator();
            }
        }
        return strictest;
    }

    private static Status @Nullable [] some(
            @Nullable Request[] requests, Function<@Nullable Pending[], List<Completions.Completed>> call)
            throws MPIException {
        return Request.<Status @Nullable []>complete(requests, all -> {
            List<Completions.Completed> done = call.apply(all);
            return done.isEmpty() && !Completions.anyActive(all)
                    ? null
                    : done.stream().map(Request::statusOf).toArray(Status[]::new);
        });
    }

    private static int @Nullable [] indicesOf(Status @Nullable [] statuses) {
        return statuses == null
                ? null
                : Arrays.stream(statuses).mapToInt(Status::getIndex).toArray();
    }

    private static Status[] statusesOf(Receipt[] receipts) {
        Status[] statuses = new Status[receipts.length];
        for (int index = 0; index < statuses.length; index++) {
            statuses[index] = new Status(receipts[index]);
        }
        return statuses;
    }

    private static Status statusOf(Completions.@Nullable Completed done) {
        return done == null
                ? new Status(MPI.DIALECT.emptyReceipt(), MPI.UNDEFINED)
                : new Status(done.receipt(), done.index());
    }
}
