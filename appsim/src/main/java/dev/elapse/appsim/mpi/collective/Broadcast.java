package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.core.machine.Collectives.Algorithm;
import dev.elapse.core.machine.Collectives.Operation;
import java.util.function.Consumer;

/** The algorithms of a broadcast. Those without a root send from member 0. */
final class Broadcast {
    private Broadcast() {}

    /** Broadcasts primitives of so many bytes, or objects if that is 0. */
    static void run(Team team, int root, Payload atRoot, long bytes, Consumer<Payload> next) {
        Nodes nodes = Choice.nodes(team, Operation.BROADCAST);
        if (nodes == null) {
            flat(team.rootedAt(root), atRoot, bytes, next);
            return;
        }
        int rootNode = nodes.nodeOf(root);
        Consumer<Payload> withinNode = data -> nodes.broadcast(data, bytes, next);
        team.pass(
                root,
                nodes.leaderOf(rootNode),
                atRoot,
                data -> nodes.amongLeaders(
                        data, leaders -> flat(leaders.rootedAt(rootNode), data, bytes, withinNode), withinNode));
    }

    static void flat(Team team, Payload atRoot, long bytes, Consumer<Payload> next) {
        Algorithm algorithm = Choice.broadcast(team, bytes);
        if (algorithm == Algorithm.LINEAR) {
            linear(team, atRoot, next);
        } else if (algorithm == Algorithm.SCATTER_ALLGATHER && bytes > 0) {
            // Cuts at multiples of the widest element fall between elements of any type.
            Cuts cuts = Cuts.balanced(bytes, Long.BYTES, team.size());
            Scatter.binomial(
                    team,
                    atRoot,
                    cuts,
                    block -> Allgather.run(team, Choice.allgatherBySize(team, bytes), block, cuts, next));
        } else {
            binomial(team, atRoot, next);
        }
    }

    static void binomial(Team team, Payload atRoot, Consumer<Payload> next) {
        Tree.binomial(team).down(atRoot, next);
    }

    static void linear(Team team, Payload atRoot, Consumer<Payload> next) {
        Scatter.linear(team, 0, _ -> atRoot, next);
    }
}
