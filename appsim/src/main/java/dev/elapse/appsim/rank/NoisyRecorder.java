package dev.elapse.appsim.rank;

import dev.elapse.appsim.noise.ComputeJitter;
import dev.elapse.appsim.noise.Detours;
import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.appsim.timeline.Call;
import dev.elapse.appsim.timeline.Query;
import dev.elapse.appsim.timeline.Timeline;
import dev.elapse.core.machine.Noise;
import dev.elapse.core.time.Picos;
import dev.elapse.core.time.Rate;
import org.jspecify.annotations.Nullable;

/**
 * The recorder of a rank whose processor has noise. Jitter is part of the rank's own time. Detours are not, since they
 * depend on how long it has waited, so the rank works out no time for itself that one could have changed.
 */
class NoisyRecorder extends Recorder {
    private final RankContext context;
    private final ComputeJitter jitter;
    private final @Nullable Detours detours;

    /** The computing that was charged as time, and not in instructions. */
    private long chargedPs;

    /** The first detour after the simulator's last answer. */
    private long nextDetourPs = Picos.NEVER;

    NoisyRecorder(World world, int rank, RankContext context, Timeline timeline, Rate instructionTime) {
        super(world, context, timeline, instructionTime);
        Noise noise = world.machine().noise();
        this.context = context;
        this.jitter = new ComputeJitter(noise.computeJitter(), world.timingSeed(), rank);
        this.detours = noise.hasDetours() ? new Detours(noise.detour(), world.timingSeed(), rank) : null;
    }

    /** Returns the recorder for a run that has noise or a witness. */
    static Recorder of(World world, int rank, RankContext context, Timeline timeline, Rate instructionTime) {
        return world.witness == null
                ? new NoisyRecorder(world, rank, context, timeline, instructionTime)
                : new WitnessedRecorder(world, rank, context, timeline, instructionTime, world.witness);
    }

    @Override
    void append(Call call, int flags, int peer, int messageContext, int tag, int slot, long amount, long leastCostPs) {
        super.append(call, flags, peer, messageContext, tag, slot, amount, leastCostPs);
        // Whether other calls have entries depends on the host, or on whether the run is observed.
        if (call == Call.SEND || call == Call.POST) {
            jitter.beginStretch(Picos.add(super.workPs(context.instructions()), chargedPs));
        }
    }

    @Override
    void compute(long durationPs) {
        super.compute(durationPs);
        chargedPs = Picos.add(chargedPs, durationPs);
    }

    @Override
    long workPs(long instructions) {
        long workPs = super.workPs(instructions);
        return Picos.add(workPs, jitter.extraPs(Picos.add(workPs, chargedPs)));
    }

    @Override
    void ask(Call call, int flags, Query query, int slot, long amount, long leastCostPs) {
        super.ask(call, flags, query, slot, amount, leastCostPs);
        if (detours != null) {
            nextDetourPs = detours.nextPs(query.nowPs);
        }
    }

    @Override
    long endOfLocalPollPs() {
        long endPs = super.endOfLocalPollPs();
        return endPs < nextDetourPs ? endPs : Picos.NEVER;
    }

    @Override
    long nowPs() {
        if (detours != null) {
            record(Call.MARK, Timeline.NO_SLOT, 0, 0);
            markUncertain();
        }
        return super.nowPs();
    }
}
