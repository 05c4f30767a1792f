package dev.elapse.appsim.rank;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sees what ranks print and what they take from timing, and may change what their clocks show. Ranks call it on their own
 * threads, one call of a rank at a time, and ahead of virtual time: only a run that completes did all that it is told.
 */
public abstract class Witness {
    private static final ScopedValue<Witness> CURRENT = ScopedValue.newInstance();

    protected Witness() {}

    /** Does work in which the runs that this thread starts are witnessed. */
    public final <T> T watch(Supplier<T> work) {
        return ScopedValue.where(CURRENT, this).call(work::get);
    }

    static @Nullable Witness current() {
        return CURRENT.isBound() ? CURRENT.get() : null;
    }

    protected abstract void printed(int rank, boolean error, String text);

    /** The rank asks something whose answer depends on when messages reach it. */
    protected abstract void asked(int rank, boolean polls);

    /** A rank opens a file or reads its input. */
    protected abstract void tookTurn();

    /** Returns what a rank's clock is to show at a virtual time. */
    protected abstract long clockPs(int rank, long nowPs);
}
