package dev.elapse.appsim.load;

import dev.elapse.appsim.instrument.Scheme;
import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.core.machine.Metering;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Watches runs of one program, for a calibration. They all use the same classes, so each finds the JIT where the last left
 * it. One thread starts the runs, one at a time, and ranks report under this object's lock.
 */
public final class Survey {
    private static final ScopedValue<Survey> CURRENT = ScopedValue.newInstance();

    final boolean counts;

    /** Holds the classes against the collector between runs. */
    private @Nullable ProgramLoader loader;

    private boolean reloaded;

    private final Map<String, Long> instructions = new TreeMap<>();
    private long burstsNs;

    /**
     * What the ranks of one run did, together.
     *
     * @param instructions by method, where they were counted
     * @param burstsNs the host's time in the program, where that was timed
     */
    public record Findings(Map<String, Long> instructions, long burstsNs) {}

    private Survey(boolean counts) {
        this.counts = counts;
    }

    /** Counts each method's instructions. */
    public static Survey counting() {
        return new Survey(true);
    }

    /** Times bursts, with no counting to slow them. Nothing can stop such a burst. */
    public static Survey timing() {
        return new Survey(false);
    }

    static @Nullable Survey current() {
        return CURRENT.isBound() ? CURRENT.get() : null;
    }

    /** Watches the simulation that this runs on the calling thread. */
    public Findings of(Supplier<?> run) {
        synchronized (this) {
            instructions.clear();
            burstsNs = 0;
        }
        ScopedValue.where(CURRENT, this).call(run::get);
        synchronized (this) {
            return new Findings(new TreeMap<>(instructions), burstsNs);
        }
    }

    /** Returns whether a class that the runs have loaded is part of an API of Elapse, and not of the program. */
    public boolean isApi(String className) {
        return loader != null && loader.isApi(className);
    }

    /** Returns whether some run needed new classes, as it does if the last left state in its own, or a file changed. */
    public boolean reloaded() {
        return reloaded;
    }

    Scheme schemeFor(Metering metering) {
        return counts ? Scheme.countingEachMethod(metering) : Scheme.timingOnly();
    }

    @Nullable
    ProgramLoader loader() {
        return loader;
    }

    void keep(ProgramLoader used) {
        reloaded |= loader != null && loader != used;
        loader = used;
    }

    synchronized void add(RankContext ended, Scheme scheme, long rankNs) {
        burstsNs += rankNs;
        List<String> methods = scheme.methods();
        long[] sums = new long[1 + methods.size()];
        ended.readAccounts(sums);
        for (int account = 1; account < sums.length; account++) {
            if (sums[account] > 0) {
                instructions.merge(methods.get(account - 1), sums[account], Long::sum);
            }
        }
    }
}
