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
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The processes that the launcher has started. All make the same calls, in the same order, and the first has the results. */
public final class Cluster implements AutoCloseable {
    private final Mpi mpi;
    private final Peers peers;
    private final Post post;

    /** False while the others may be waiting for this process. */
    private boolean inStep = true;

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
            throw new InputException("The launcher has started " + launch.processes().getAsInt() + " processes, but the MPI"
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
        inStep = false;
        Agreement.Claim own;
        try {
            own = new Agreement.Claim(mpi.hostName(), preparation.get().facts(), null);
        } catch (InputException refusal) {
            own = new Agreement.Claim(mpi.hostName(), Map.of(), String.valueOf(refusal.getMessage()));
        }
        if (!isFirst()) {
            post.send(0, own);
            boolean agreed = (Boolean) post.await().value();
            inStep = true;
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
        inStep = true;
        if (objection.isPresent()) {
            throw new InputException(objection.get());
        }
        return true;
    }

    /** Runs one simulation in all the processes, as {@link Simulation#run} does. Only the first's result means anything. */
    public Result run(Simulation simulation) {
        inStep = false;
        try {
            Result result = Observing.with(simulation, settings -> settings.peers = peers).run();
            inStep = true;
            return result;
        } catch (SimulationException unfinished) {
            inStep = true;
            throw unfinished;
        }
    }

    /**
     * Shares out jobs, numbered from 0, and works on some.
     *
     * @param work gives a job's result, or nothing if the process has been told to end
     * @param inOrder takes the results in the first process, from one thread at a time
     * @return what waits for the other processes' last jobs, and says whether it did so uninterrupted
     */
    public <T> BooleanSupplier shareOut(int jobs, Class<T> kind, IntFunction<Optional<T>> work, Consumer<T> inOrder) {
        inStep = false;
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
        }
    }
}
