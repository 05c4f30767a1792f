package dev.elapse.appsim.rank;

import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.appsim.timeline.Call;
import dev.elapse.appsim.timeline.Query;
import dev.elapse.appsim.timeline.Timeline;
import dev.elapse.core.time.Rate;

/** The recorder of a rank that has a {@link Witness}. */
final class WitnessedRecorder extends NoisyRecorder {
    private final int rank;
    private final Witness witness;

    WitnessedRecorder(
            World world, int rank, RankContext context, Timeline timeline, Rate instructionTime, Witness witness) {
        super(world, rank, context, timeline, instructionTime);
        this.rank = rank;
        this.witness = witness;
    }

    @Override
    void record(Call call, int slot, long amount, long leastCostPs) {
        super.record(call, slot, amount, leastCostPs);
        if (call == Call.TURN) {
            witness.tookTurn();
        }
    }

    @Override
    void announce(Call call, Object attachment, long amount) {
        super.announce(call, attachment, amount);
        if (call == Call.PRINT) {
            witness.printed(rank, amount != 0, (String) attachment);
        }
    }

    @Override
    void ask(Call call, int flags, Query query, int slot, long amount, long leastCostPs) {
        witness.asked(rank, call == Call.TEST || call == Call.PROBE_NOW);
        super.ask(call, flags, query, slot, amount, leastCostPs);
    }

    @Override
    long nowPs() {
        return witness.clockPs(rank, super.nowPs());
    }
}
