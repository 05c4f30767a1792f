package dev.elapse.trace.tape;

import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.core.time.Picos;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One rank's tape, with the site and the work before each entry. It belongs to the rank's main thread. */
final class Logbook {
    /** A loop that does more than this between polls is working, and must not be cut short on a faster machine. */
    private static final long MOST_INSTRUCTIONS_IN_A_SPIN = 200;

    final TapeWriter tape;

    private final RankContext context;
    private final IntConsumer sites;

    /** By account: the instructions that are on the tape, or that a replay will charge by itself. */
    private final long[] settled;

    private long computedPs;
    private int site;

    private @Nullable Spin spin;
    private Op spinOp = Op.TEST;
    private int[] spinQuestion = {};

    Logbook(TapeWriter tape, RankContext context, int accounts, IntConsumer sites) {
        this.tape = tape;
        this.context = context;
        this.sites = sites;
        this.settled = new long[accounts];
    }

    /** Starts an entry, whose fields the caller adds. */
    TapeWriter entry(Op op) {
        catchUp();
        return tape.put(op);
    }

    /** Writes down all that came before the present call. */
    void catchUp() {
        write(takeWork());
    }

    void computed(long durationPs) {
        computedPs = Picos.add(computedPs, durationPs);
    }

    /** Leaves out instructions that depend on the machine. */
    void discount(long instructions) {
        settled[0] += instructions;
    }

    /** Returns the work since it was last taken, as in {@link Op#WORK}. */
    long[] takeWork() {
        long[] totals = new long[settled.length];
        if (totals.length == 1) {
            totals[0] = context.instructions();
        } else {
            context.readAccounts(totals);
        }
        long[] work = new long[totals.length + 1];
        for (int account = 0; account < totals.length; account++) {
            // Another thread's count may be seen to dip.
            work[account] = Math.max(0, totals[account] - settled[account]);
            settled[account] += work[account];
        }
        work[totals.length] = computedPs;
        computedPs = 0;
        return work;
    }

    /** Undoes the last {@link #takeWork}, or an earlier one. */
    void putBack(long[] work) {
        for (int account = 0; account < settled.length; account++) {
            settled[account] -= work[account];
        }
        computed(work[settled.length]);
    }

    /** Writes a poll down, given the work that was taken before it. */
    void polled(long[] work, Op op, int[] question, int[] answer) {
        if (spin != null
                && op == spinOp
                && context.site() == site
                && Arrays.equals(question, spinQuestion)
                && work[settled.length] == 0
                && instructionsIn(work) <= MOST_INSTRUCTIONS_IN_A_SPIN
                && spin.canRepeatAfter(work)) {
            spin = spin.repeated(work, answer);
        } else {
            write(work);
            spin = Spin.of(answer);
            spinOp = op;
            spinQuestion = question;
        }
    }

    static boolean isNothing(long[] work) {
        return instructionsIn(work) == 0 && work[work.length - 1] == 0;
    }

    private static long instructionsIn(long[] work) {
        long sum = 0;
        for (int account = 0; account < work.length - 1; account++) {
            sum += work[account];
        }
        return sum;
    }

    private void write(long[] work) {
        if (spin != null) {
            spin.write(tape.put(spinOp).putList(spinQuestion));
            spin = null;
        }
        if (!isNothing(work)) {
            tape.put(Op.WORK).putEach(work);
        }
        if (context.site() != site) {
            site = context.site();
            sites.accept(site);
            tape.put(Op.SITE).put(site);
        }
    }
}
