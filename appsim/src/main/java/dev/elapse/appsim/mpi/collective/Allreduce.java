package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.appsim.mpi.reduce.Reduction;
import dev.elapse.core.machine.Collectives.Algorithm;
import dev.elapse.core.machine.Collectives.Operation;
import java.util.function.Consumer;

/** The algorithms of an allreduce. Every member gets the same bits, even from floating-point sums. */
final class Allreduce {
    private Allreduce() {}

    static void run(Team team, Payload own, Reduction reduction, long bytes, Consumer<Payload> next) {
        Nodes nodes = Choice.nodes(team, Operation.ALLREDUCE);
        if (nodes == null) {
            flat(team, own, reduction, next);
            return;
        }
        Consumer<Payload> withinNode = result -> nodes.broadcast(result, bytes, next);
        nodes.reduce(
                own,
                reduction,
                partial -> nodes.amongLeaders(
                        partial, leaders -> flat(leaders, partial, reduction, withinNode), withinNode));
    }

    private static void flat(Team team, Payload own, Reduction reduction, Consumer<Payload> next) {
        Algorithm algorithm = Choice.allreduce(team, reduction);
        if (algorithm == Algorithm.BINOMIAL) {
            binomial(team, own, reduction, next);
        } else if (algorithm == Algorithm.RECURSIVE_DOUBLING) {
            recursiveDoubling(team, own, reduction, next);
        } else if (algorithm == Algorithm.RING && reduction.operator().commutes()) {
            Cuts cuts = Cuts.balanced(own.length(), reduction.itemLength(), team.size());
            ReduceScatter.ring(
                    team, own, cuts, reduction, block -> Allgather.run(team, Algorithm.RING, block, cuts, next));
        } else {
            Rabenseifner.allreduce(team, own, reduction, next);
        }
    }

    static void binomial(Team team, Payload own, Reduction reduction, Consumer<Payload> next) {
        Reduce.binomial(team, own, reduction, result -> Broadcast.binomial(team, result, next));
    }

    static void recursiveDoubling(Team team, Payload own, Reduction reduction, Consumer<Payload> next) {
        Fold fold = new Fold(team);
        if (fold.pairs() == 0) {
            doubling(team, own, 1, reduction, next);
            return;
        }
        fold.run(
                own,
                reduction,
                (core, held, done) -> doubling(core, held, 1, reduction, done),
                result -> fold.unfold(result, next));
    }

    private static void doubling(Team team, Payload held, int distance, Reduction reduction, Consumer<Payload> next) {
        if (distance == team.size()) {
            next.accept(held);
            return;
        }
        int peer = team.me() ^ distance;
        team.exchange(peer, held, peer, theirs -> {
            Payload both = peer < team.me() ? reduction.combine(theirs, held) : reduction.combine(held, theirs);
            doubling(team, both, distance * 2, reduction, next);
        });
    }
}
