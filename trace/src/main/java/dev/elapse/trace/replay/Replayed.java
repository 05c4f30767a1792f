package dev.elapse.trace.replay;

import dev.elapse.appsim.mpi.request.Activity;
import dev.elapse.appsim.mpi.request.Receipt;
import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.rank.Request;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A send or a receive of a replay, in the form in which the MPI layer waits for one. */
final class Replayed implements Activity {
    static final Replayed OVER = new Replayed(null, null);

    private @Nullable Request request;
    private final @Nullable Consumer<Envelope> check;

    /** {@code check} is shown what a receive takes. */
    Replayed(@Nullable Request request, @Nullable Consumer<Envelope> check) {
        this.request = request;
        this.check = check;
    }

    @Override
    public @Nullable Request awaited() {
        return request;
    }

    @Override
    public void resume(Rank rank, @Nullable Envelope received) {
        request = null;
        if (check != null && received != null) {
            check.accept(received);
        }
    }

    @Override
    public Receipt receipt() {
        return Player.DIALECT.emptyReceipt();
    }

    @Override
    public void abandon(Rank rank) {
        if (request != null) {
            rank.release(request);
            request = null;
        }
    }
}
