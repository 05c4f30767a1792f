package dev.elapse.trace.replay;

import dev.elapse.appsim.mpi.error.Mistake;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.runtime.CallSite;
import dev.elapse.appsim.runtime.Program;
import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.core.InputException;
import dev.elapse.trace.tape.Recording;
import dev.elapse.trace.tape.TapeReader;
import java.util.List;

/** A recording as the program of one run. */
final class Performance implements Program {
    private final Recording recording;
    private final boolean holdsMatches;

    /** {@code holdsMatches} makes each receive and probe take the message that it took when recorded. */
    Performance(Recording recording, boolean holdsMatches) {
        this.recording = recording;
        this.holdsMatches = holdsMatches;
    }

    @Override
    public void run(RankContext context) {
        Rank rank = (Rank) context.host();
        Doubts doubts = new Doubts(recording.header());
        if (rank.id() == 0) {
            doubts.aboutMachine(rank);
        }
        TapeReader tape = recording.tapeOf(rank.id());
        try {
            if (rank.id() == rank.size()) {
                new DaemonPlayer(rank, tape, recording.header(), doubts).serve();
            } else {
                new Player(rank, tape, recording.header(), doubts, holdsMatches).play();
            }
        } catch (InputException e) {
            throw e;
        } catch (Mistake | IllegalArgumentException | IndexOutOfBoundsException | ClassCastException e) {
            throw tape.damaged("the calls of rank " + rank.id() + " do not fit together (" + e.getMessage() + ")");
        }
    }

    @Override
    public boolean hasDaemon() {
        return recording.header().hasDaemon();
    }

    @Override
    public CallSite site(int id) {
        return recording.header().sites().getOrDefault(id, CallSite.UNKNOWN);
    }

    @Override
    public List<StackTraceElement> userFrames(StackTraceElement[] frames) {
        return List.of();
    }
}
