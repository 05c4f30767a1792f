package dev.elapse.cluster;

import dev.elapse.core.InputException;
import dev.elapse.core.Result;
import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.SimulationException;
import dev.elapse.whoa.observe.Observing;
import dev.elapse.whoa.wire.Peers;
import dev.elapse.whoa.wire.Post;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The processes that the launcher has started. All make the same calls, in the same order, and the first has the results. */
public final class Cluster implements AutoCloseable {
    private static final long DEFERENCE_NANOS = 2_000_000_000;

    private final Mpi mpi;
    private final Peers peers;
    private final Post post;

    /** False while the others may be waiting for this process. */
    private boolean inStep;

    private Cluster(Mpi mpi) {
        this.mpi = mpi;
        this.peers = new MpiPeers(mpi);
        this.post = new Post(peers, Cluster.class.getClassLoader());
    }

    /**
     * Joins the others, once in the life of a JVM.
     *
     * @param library the MPI library's name or path, or null for the launcher's
     * @throws InputException if there is no launcher, or no library that fits it
     */
    public static Cluster join(@Nullable String library) {
        Launch launch = Launch.of(System.getenv());
        Cluster cluster = new Cluster(new Mpi(Libraries.load(launch, library)));
        int found = cluster.peers.count();
        if (launch.processes().orElse(found) != found) {
            throw new InputException("The launcher has started "
                    + launch.processes().getAsInt() + " processes, but the MPI"
                    + " library sees " + found + ". Give the launcher's own library with --mpi-library, or under srun"
                    + " choose the library's interface with --mpi=pmix or --mpi=pmi2.");
        }
        return cluster;
    }

    public boolean isFirst() {
        return peers.index() == 0;
    }

    /**
     * Has each process prepare, and returns whether all can go on. If not, the first throws the reason instead.
     *
     * @param preparation may throw an {@link InputException}
     */
    public boolean agree(Supplier<Fingerprint> preparation) {
        Agreement.Claim own;
        try {
            own = new Agreement.Claim(mpi.hostName(), preparation.get().facts(), null);
        } catch (InputException refusal) {
            own = new Agreement.Claim(mpi.hostName(), Map.of(), String.valueOf(refusal.getMessage()));
        }
        if (!isFirst()) {
            post.send(0, own);
            boolean agreed = (Boolean) post.await().value();
            inStep = !agreed;
            return agreed;
        }
        List<Agreement.Claim> claims = new ArrayList<>(Collections.nCopies(peers.count(), own));
        for (int heard = 1; heard < peers.count(); heard++) {
            Post.Arrival arrival = post.await();
            claims.set(arrival.from(), (Agreement.Claim) arrival.value());
        }
        Optional<String> objection = Agreement.objection(claims);
        post.sendToOthers(objection.isEmpty());
        post.deliverAll();
        inStep = objection.isPresent();
        if (objection.isPresent()) {
            throw new InputException(objection.get());
        }
        return true;
    }

    /** Runs one simulation in all the processes, as {@link Simulation#run} does. Only the first's result means anything. */
    public Result run(Simulation simulation) {
        try {
            Result result = Observing.with(simulation, settings -> settings.peers = peers)
                    .run();
            inStep = true;
            return result;
        } catch (SimulationException unfinished) {
            inStep = true;
            throw unfinished;
        }
    }

    /**
     * Brings values to the first process, in bounded memory.
     *
     * @param giver is run in each of the others, with what sends a value
     * @param taker takes them in the first, process by process
     */
    public void gather(Consumer<Consumer<Record>> giver, Consumer<Record> taker) {
        inStep = false;
        if (isFirst()) {
            for (int process = 1; process < peers.count(); process++) {
                post.send(process, true);
                while (post.await().value() instanceof Record value) {
                    taker.accept(value);
                }
            }
        } else {
            post.await();
            giver.accept(value -> {
                post.send(0, value);
                post.deliverAll();
            });
            post.send(0, false);
        }
        inStep = true;
    }

    /**
     * Shares out jobs, numbered from 0, and works on some.
     *
     * @param work gives a job's result, or nothing if the process has been told to end
     * @param inOrder takes the results in the first process, from one thread at a time
     * @return what waits for the other processes' last jobs, and says whether it did so uninterrupted
     */
    public <T> BooleanSupplier shareOut(int jobs, Class<T> kind, IntFunction<Optional<T>> work, Consumer<T> inOrder) {
        if (!isFirst()) {
            Dealer.help(post, work);
            inStep = true;
            return () -> true;
        }
        Dealer<T> dealer = new Dealer<>(jobs, kind, inOrder);
        dealer.lead(peers, post, work);
        return () -> {
            inStep = dealer.awaitOthers();
            return inStep;
        };
    }

    /** Leaves MPI in order. A process that others wait for leaves without, and the launcher then ends them. */
    @Override
    public void close() {
        if (inStep) {
            post.deliverAll();
            mpi.finish();
        } else if (!isFirst()) {
            // Most errors are the first's too, and it is enough if that reports them.
            LockSupport.parkNanos(DEFERENCE_NANOS);
        }
    }
}
