package dev.elapse.appsim.timing;

import dev.elapse.appsim.noise.Detours;
import dev.elapse.appsim.rank.World;
import dev.elapse.core.time.Picos;

/** A processor that the operating system takes away now and then. The time lost counts as waiting. */
final class DetouredProcessor extends Processor {
    private final Detours detours;

    private DetouredProcessor(Detours detours) {
        this.detours = detours;
    }

    static Processor of(World world, int rank) {
        return new DetouredProcessor(new Detours(world.machine().noise().detour(), world.timingSeed(), rank));
    }

    @Override
    long endPs(long startPs, long workPs) {
        return detours.endPs(startPs, workPs);
    }

    @Override
    long resumptionPs(long timePs) {
        return timePs == Picos.NEVER ? timePs : detours.resumptionPs(timePs);
    }
}
