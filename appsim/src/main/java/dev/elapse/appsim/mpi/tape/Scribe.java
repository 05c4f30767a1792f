package dev.elapse.appsim.mpi.tape;

import dev.elapse.appsim.mpi.BufferedSends;
import dev.elapse.appsim.mpi.Communicator;
import dev.elapse.appsim.mpi.Pending;
import dev.elapse.appsim.mpi.collective.Plan;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.reduce.UserOperator;
import dev.elapse.appsim.mpi.request.Activity;
import dev.elapse.appsim.mpi.request.Progress;
import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import org.jspecify.annotations.Nullable;

/**
 * A rank that is being recorded. Given a call, it writes that down and then makes the same call again, during which it
 * does not {@linkplain #listens listen}. It is a class because the test for one is then a single comparison.
 */
public abstract class Scribe implements Rank {
    protected Scribe() {}

    /** Returns false in the midst of a call that it has written down. */
    public abstract boolean listens();

    public abstract void finish(Progress progress, Activity activity);

    public abstract boolean[] awaitAny(Progress progress, Activity[] activities);

    public abstract boolean[] poll(Progress progress, Activity[] activities);

    public abstract Envelope probe(Progress progress, int context, int source, int tag);

    public abstract @Nullable Envelope probeNow(Progress progress, int context, int source, int tag);

    public abstract void adopt(Progress progress, Activity activity);

    public abstract int abandon(Progress progress);

    public abstract void send(
            BufferedSends buffer, int destination, int context, int tag, Envelope message, long roomBytes);

    public abstract void flush(BufferedSends buffer);

    public abstract void run(Plan plan, Communicator comm, Form form);

    public abstract Pending start(Plan plan, Communicator comm, Form form);

    /** Applies the program's own operation, whether it listens or not. */
    public abstract void apply(UserOperator operator, Region in, Region inOut);

    /** Learns the size of a region's objects, whether it listens or not. */
    public abstract void serialized(Region region, long sizeBytes);
}
