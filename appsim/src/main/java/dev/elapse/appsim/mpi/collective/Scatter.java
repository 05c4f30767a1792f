package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.data.Payload;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** The algorithms of a scatter. Each member goes on with its block. */
final class Scatter {
    private Scatter() {}

    /** Scatters from member 0, which alone needs the whole. */
    static void binomial(Team team, Payload whole, Cuts cuts, Consumer<Payload> next) {
        int me = team.me();
        Tree.binomial(team)
                .down(
                        whole,
                        (held, from, to) -> held.slice(cuts.between(me, from), cuts.between(me, to)),
                        held -> next.accept(held.slice(0, cuts.between(me, me + 1))));
    }

    /** Scatters from the root, which alone is asked for blocks. */
    static void linear(Team team, int root, IntFunction<Payload> blocks, Consumer<Payload> next) {
        if (team.me() == root) {
            team.sweep(Team.BATCH, rank -> blocks.apply(rank), _ -> null, () -> next.accept(blocks.apply(root)));
        } else {
            team.receive(root, next);
        }
    }
}
