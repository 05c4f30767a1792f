package dev.elapse.trace.tape;

import dev.elapse.appsim.mpi.tape.Scribe;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.runtime.RankStopped;
import dev.elapse.core.machine.Machine;
import org.jspecify.annotations.Nullable;

/** Passes on the calls that a recording has no use for, since they take no time on any machine. */
abstract class Relay extends Scribe {
    /** Changes once, before the rank has a second thread. */
    Rank real;

    Relay(Rank real) {
        this.real = real;
    }

    @Override
    public final int id() {
        return real.id();
    }

    @Override
    public final int size() {
        return real.size();
    }

    @Override
    public final Machine machine() {
        return real.machine();
    }

    @Override
    public final @Nullable Object session() {
        return real.session();
    }

    @Override
    public final void session(Object session) {
        real.session(session);
    }

    @Override
    public final void tick() {
        real.tick();
    }

    @Override
    public final void print(boolean error, String text) {
        real.print(error, text);
    }

    @Override
    public final boolean stopped() {
        return real.stopped();
    }

    @Override
    public final RankStopped fail(String problem) {
        return real.fail(problem);
    }
}
