package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.data.Bundle;
import dev.elapse.appsim.mpi.data.Payload;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;

/** How the two sides of an intercommunicator hear from each other: through rank 0 of each. */
final class Bridge {
    private Bridge() {}

    /** Merges the payloads of each side, and gives every rank its own side's and then the other's. */
    static void cross(Team side, Payload own, BinaryOperator<Payload> merge, BiConsumer<Payload, Payload> next) {
        Consumer<Payload> spread = both ->
                Broadcast.binomial(side, both, pair -> next.accept(((Bundle) pair).block(0), ((Bundle) pair).block(1)));
        Tree.binomial(side).up(own, merge, ours -> {
            if (side.me() == 0) {
                Team remote =
                        new Team(side.run(), 1, 0, side.run().communicator().peers()::worldRank);
                remote.exchange(0, ours, 0, theirs -> spread.accept(Bundle.of(ours, theirs)));
            } else {
                spread.accept(ours);
            }
        });
    }
}
