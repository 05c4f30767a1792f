package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.Communicator;
import dev.elapse.appsim.mpi.Pending;
import dev.elapse.appsim.mpi.data.Blocks;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.error.ErrorClass;
import dev.elapse.appsim.mpi.reduce.UserOperator;
import dev.elapse.appsim.mpi.request.Progress;
import dev.elapse.appsim.mpi.tape.Form;
import dev.elapse.appsim.mpi.tape.Form.Kind;
import dev.elapse.appsim.mpi.tape.Scribe;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.core.machine.Collectives.Operation;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A collective whose arguments have been checked. It is either run or started, once. */
public final class Plan {
    private static final long MOST_BRIEF_BYTES = 4096;

    private final Communicator comm;
    private final Call.Terms terms;
    private final Consumer<Team> script;

    /** Whether its steps are brief and run none of the program's code, so that any thread may take them. */
    private final boolean isErrand;

    /** Kept only for a rank that is being recorded. */
    private @Nullable Form form;

    Plan(Communicator comm, Call.Terms terms, Consumer<Team> script) {
        this(comm, terms, script, false);
    }

    /** Plans a call that the machine's rules for an operation apply to. */
    Plan(Communicator comm, Call.Terms terms, Operation operation, long blockBytes, Consumer<Team> script) {
        this(
                comm,
                terms,
                team -> {
                    team.run().follow(operation, blockBytes);
                    script.accept(team);
                },
                operation == Operation.BARRIER || isBrief(terms));
    }

    private Plan(Communicator comm, Call.Terms terms, Consumer<Team> script, boolean isErrand) {
        this.comm = comm;
        this.terms = terms;
        this.script = script;
        this.isErrand = isErrand;
    }

    /** Objects and vector forms have no known size, and so do not count. */
    private static boolean isBrief(Call.Terms terms) {
        long bytes = terms.knownBytes();
        return bytes > 0 && bytes <= MOST_BRIEF_BYTES && !(terms.operator() instanceof UserOperator);
    }

    /** Says which call this is, for a recording. */
    Plan as(Kind kind, @Nullable Region own, @Nullable Blocks out, @Nullable Blocks in) {
        if (Rank.current() instanceof Scribe) {
            form = new Form(kind, terms.root(), own, out, in, terms.operator(), () -> new long[0]);
        }
        return this;
    }

    /** Says which call this is, for a kind that has {@link Form#numbers}. */
    Plan as(Kind kind, @Nullable Region own, Supplier<long[]> numbers) {
        if (Rank.current() instanceof Scribe) {
            form = new Form(kind, terms.root(), own, null, null, terms.operator(), numbers);
        }
        return this;
    }

    /** Takes part, and returns when this rank's part is over. */
    public void run() {
        Rank rank = Rank.current();
        if (form != null && rank instanceof Scribe scribe && scribe.listens()) {
            scribe.run(this, comm, form);
            return;
        }
        Run run = new Run(rank, comm, terms, true);
        run.begin(script);
        Progress progress = comm.session().progress();
        if (isErrand && progress.isIdle()) {
            rank.carryOut(run);
        } else {
            progress.finish(rank, run);
        }
    }

    /** Takes the first step. Later ones are taken whenever the rank waits or polls. */
    public Pending start() {
        if (form != null && Rank.current() instanceof Scribe scribe && scribe.listens()) {
            return scribe.start(this, comm, form);
        }
        Run run = new Run(Rank.current(), comm, terms, false);
        run.begin(script);
        comm.session().progress().adopt(run);
        return new Pending(comm, run);
    }

    /** Checks that a collective has an ordinary communicator. */
    static void requireIntra(Communicator comm) {
        if (comm.isInter()) {
            throw ErrorClass.UNSUPPORTED_OPERATION.mistake(
                    "Elapse does not support this collective on an intercommunicator. Merge its two sides first.");
        }
    }

    /** Checks the communicator and root of a collective, and returns whether this rank is the root. */
    static boolean isRoot(Communicator comm, int root) {
        requireIntra(comm);
        comm.worldRankOf(root, "root", ErrorClass.ROOT);
        return comm.rank() == root;
    }
}
