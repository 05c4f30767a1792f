package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.core.machine.Collectives.Algorithm;
import dev.elapse.core.machine.Collectives.Operation;
import java.util.function.Consumer;

/** The algorithms of an allgather. Each member gives its block, and goes on with all of them in member order. */
final class Allgather {
    private Allgather() {}

    /** Uses the algorithm that the machine names, or else one that suits the size. */
    static void run(Team team, long totalBytes, Payload own, Cuts cuts, Consumer<Payload> next) {
        Nodes nodes = Choice.nodes(team, Operation.ALLGATHER);
        if (nodes == null) {
            run(team, Choice.allgather(team, totalBytes), own, cuts, next);
            return;
        }
        Tree tree = nodes.tree();
        Cuts byNode = node -> cuts.start(nodes.leaderOf(node));
        Consumer<Payload> withinNode = whole -> tree.down(whole, next);
        tree.up(
                own,
                Payload::join,
                part -> nodes.amongLeaders(
                        part,
                        leaders -> run(leaders, Choice.allgather(leaders, totalBytes), part, byNode, withinNode),
                        withinNode));
    }

    static void run(Team team, Algorithm algorithm, Payload own, Cuts cuts, Consumer<Payload> next) {
        if (algorithm == Algorithm.RING) {
            Payload[] blocks = new Payload[team.size()];
            ring(team, blocks, 0, own, next);
        } else if (algorithm == Algorithm.RECURSIVE_DOUBLING && team.isPowerOfTwo()) {
            recursiveDoubling(team, own, 1, next);
        } else {
            bruck(team, own, 1, cuts, next);
        }
    }

    private static void ring(Team team, Payload[] blocks, int step, Payload latest, Consumer<Payload> next) {
        blocks[team.ahead(-step)] = latest;
        if (step == team.size() - 1) {
            next.accept(Payload.join(blocks));
        } else {
            team.exchange(team.ahead(1), latest, team.ahead(-1), block -> ring(team, blocks, step + 1, block, next));
        }
    }

    private static void recursiveDoubling(Team team, Payload held, int distance, Consumer<Payload> next) {
        if (distance == team.size()) {
            next.accept(held);
            return;
        }
        int peer = team.me() ^ distance;
        team.exchange(peer, held, peer, theirs -> {
            Payload both = peer < team.me() ? Payload.join(theirs, held) : Payload.join(held, theirs);
            recursiveDoubling(team, both, distance * 2, next);
        });
    }

    /** A member holds {@code count} blocks, from its own onwards round the ring. */
    private static void bruck(Team team, Payload held, int count, Cuts cuts, Consumer<Payload> next) {
        int me = team.me();
        int size = team.size();
        if (count >= size) {
            next.accept(held.rotated(cuts.between(me, size)));
            return;
        }
        int end = me + Math.min(count, size - count);
        long length = cuts.between(me, Math.min(end, size)) + cuts.start(Math.max(0, end - size));
        team.exchange(
                team.ahead(-count),
                held.slice(0, length),
                team.ahead(count),
                theirs -> bruck(team, Payload.join(held, theirs), count * 2, cuts, next));
    }
}
