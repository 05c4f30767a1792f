package mpi;

import dev.elapse.appsim.mpi.Completions;
import dev.elapse.appsim.mpi.Pending;
import dev.elapse.appsim.mpi.error.ErrorClass;
import dev.elapse.appsim.mpi.error.Mistake;
import dev.elapse.appsim.mpi.request.Receipt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operation that has been started. In arrays of requests, entries that are null or not active are passed over. */
public class Request {
    /** Null only in {@link MPI#REQUEST_NULL}. */
    final @Nullable Pending pending;

    Request(@Nullable Pending pending) {
        this.pending = pending;
    }

    public Status Wait() throws MPIException {
        try {
            return pending == null ? new Status() : Status.of(pending.await());
        } catch (Mistake mistake) {
            throw Errors.raise(mistake);
        }
    }

    /** Returns null while the operation is under way. */
    public @Nullable Status Test() throws MPIException {
        try {
            Receipt receipt = pending == null ? MPI.DIALECT.emptyReceipt() : pending.test();
            return receipt == null ? null : Status.of(receipt);
        } catch (Mistake mistake) {
            throw Errors.raise(mistake);
        }
    }

    /** Cancels a receive that is still unmatched. Wait for it afterwards: {@link Status#Test_cancelled} tells. */
    public void Cancel() throws MPIException {
        if (pending != null) {
            Errors.run(pending::cancel);
        }
    }

    /** Gives the request up. An operation under way still takes place. */
    public void Free() throws MPIException {
        if (pending != null) {
            Errors.run(pending::free);
        }
    }

    public boolean Is_null() throws MPIException {
        return pending == null || pending.isNull();
    }

    @Override
    @SuppressWarnings({"removal", "Finalize"}) // Programs call it. An empty one costs the collector nothing.
    public void finalize() throws MPIException {}

    public static Status[] Waitall(@Nullable Request[] requests) throws MPIException {
        try {
            return inOrder(Completions.awaitAll(unwrap(requests)));
        } catch (Mistake mistake) {
            throw Errors.raise(mistake);
        }
    }

    /** Returns null, and completes none, unless all are complete. */
    public static Status @Nullable [] Testall(@Nullable Request[] requests) throws MPIException {
        return Errors.<Status @Nullable []>get(() -> {
            Receipt[] receipts = Completions.testAll(unwrap(requests));
            return receipts == null ? null : inOrder(receipts);
        });
    }

    /** Completes one request. The status's index is {@link MPI#UNDEFINED} if none was active. */
    public static Status Waitany(@Nullable Request[] requests) throws MPIException {
        Completions.Completed done =
                Errors.<Completions.@Nullable Completed>get(() -> Completions.awaitAny(unwrap(requests)));
        return done == null ? new Status() : statusOf(done);
    }

    /** Returns null if there are active requests and none is complete, and otherwise answers as {@link #Waitany}. */
    public static @Nullable Status Testany(@Nullable Request[] requests) throws MPIException {
        return Errors.<@Nullable Status>get(() -> {
            @Nullable Pending[] all = unwrap(requests);
            Completions.Completed done = Completions.testAny(all);
            if (done != null) {
                return statusOf(done);
            }
            return Completions.anyActive(all) ? null : new Status();
        });
    }

    /** Completes at least one request, unless none is active. Each status has its request's index. */
    public static Status[] Waitsome(@Nullable Request[] requests) throws MPIException {
        return Errors.get(() -> statusesOf(Completions.awaitSome(unwrap(requests))));
    }

    public static Status[] Testsome(@Nullable Request[] requests) throws MPIException {
        return Errors.get(() -> statusesOf(Completions.testSome(unwrap(requests))));
    }

    private static @Nullable Pending[] unwrap(@Nullable Request[] requests) {
        @Nullable Pending[] all = new Pending[ErrorClass.REQUEST.require(requests, "array of requests").length];
        for (int i = 0; i < all.length; i++) {
            Request request = requests[i];
            all[i] = request == null ? null : request.pending;
        }
        return all;
    }

    private static Status[] inOrder(Receipt[] receipts) {
        Status[] statuses = new Status[receipts.length];
        for (int index = 0; index < statuses.length; index++) {
            statuses[index] = new Status(receipts[index], index);
        }
        return statuses;
    }

    private static Status[] statusesOf(List<Completions.Completed> completed) {
        return completed.stream().map(Request::statusOf).toArray(Status[]::new);
    }

    private static Status statusOf(Completions.Completed done) {
        return new Status(done.receipt(), done.index());
    }
}
