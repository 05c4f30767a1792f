package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.appsim.mpi.data.Values;
import dev.elapse.appsim.mpi.reduce.Reduction;
import dev.elapse.core.machine.Collectives.Operation;
import java.util.function.Consumer;

/** The algorithms of a barrier. */
final class Barrier {
    private Barrier() {}

    static void run(Team team, Consumer<Payload> next) {
        Nodes nodes = Choice.nodes(team, Operation.BARRIER);
        if (nodes == null) {
            flat(team, next);
            return;
        }
        Tree tree = nodes.tree();
        Consumer<Payload> release = nothing -> tree.down(nothing, next);
        tree.up(
                Values.NOTHING,
                (nothing, _) -> nothing,
                nothing -> nodes.amongLeaders(nothing, leaders -> flat(leaders, release), release));
    }

    private static void flat(Team team, Consumer<Payload> next) {
        Payload nothing = Values.NOTHING;
        switch (Choice.barrier(team)) {
            case LINEAR ->
                Reduce.linear(team, 0, nothing, Reduction.OF_NOTHING, _ -> Broadcast.linear(team, nothing, next));
            case BINOMIAL -> Allreduce.binomial(team, nothing, Reduction.OF_NOTHING, next);
            case RECURSIVE_DOUBLING -> Allreduce.recursiveDoubling(team, nothing, Reduction.OF_NOTHING, next);
            default -> dissemination(team, 1, next);
        }
    }

    private static void dissemination(Team team, int distance, Consumer<Payload> next) {
        if (distance >= team.size()) {
            next.accept(Values.NOTHING);
        } else {
            team.exchange(
                    team.ahead(distance),
                    Values.NOTHING,
                    team.ahead(-distance),
                    _ -> dissemination(team, distance * 2, next));
        }
    }
}
