package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.appsim.mpi.data.Values;
import dev.elapse.appsim.mpi.reduce.Reduction;
import dev.elapse.core.machine.Collectives.Operation;
import java.util.function.Consumer;

/** The algorithms of a reduction to one member. Every member goes on, but only the root with the result. */
final class Reduce {
    private Reduce() {}

    static void run(Team team, int root, Payload own, Reduction reduction, Consumer<Payload> next) {
        Nodes nodes = Choice.nodes(team, Operation.REDUCE);
        if (nodes == null) {
            flat(team, root, own, reduction, next);
            return;
        }
        int rootNode = nodes.nodeOf(root);
        Consumer<Payload> toRoot = result -> team.pass(nodes.leaderOf(rootNode), root, result, next);
        nodes.reduce(
                own,
                reduction,
                partial -> nodes.amongLeaders(
                        partial, leaders -> flat(leaders, rootNode, partial, reduction, toRoot), toRoot));
    }

    static void flat(Team team, int root, Payload own, Reduction reduction, Consumer<Payload> next) {
        switch (Choice.reduce(team, reduction)) {
            case LINEAR -> linear(team, root, own, reduction, next);
            case RABENSEIFNER -> Rabenseifner.reduce(team, root, own, reduction, next);
            default -> {
                // A tree merges in the order of its members, so only a commutative operation may renumber them.
                int top = reduction.operator().commutes() ? root : 0;
                binomial(team.rootedAt(top), own, reduction, result -> team.pass(top, root, result, next));
            }
        }
    }

    static void binomial(Team team, Payload own, Reduction reduction, Consumer<Payload> next) {
        Tree.binomial(team).up(own, reduction::combine, next);
    }

    static void linear(Team team, int root, Payload own, Reduction reduction, Consumer<Payload> next) {
        if (team.me() == root) {
            collect(team, 0, own, Values.NOTHING, reduction, next);
        } else {
            team.pass(team.me(), root, own, next);
        }
    }

    private static void collect(
            Team team, int member, Payload own, Payload sum, Reduction reduction, Consumer<Payload> next) {
        if (member == team.size()) {
            next.accept(sum);
            return;
        }
        team.pass(
                member,
                team.me(),
                own,
                theirs -> collect(
                        team, member + 1, own, member == 0 ? theirs : reduction.combine(sum, theirs), reduction, next));
    }
}
