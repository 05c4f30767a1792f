package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.data.Payload;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;

/**
 * The tree with member 0 at its root in which a parent has {@code radix - 1} children at each level. With radix 2 it is
 * the binomial tree.
 *
 * @param span the room in this member's subtree, which is the members from it on: the greatest power of the radix that
 *     divides its number
 */
record Tree(Team team, int radix, long span) {
    /** Says what a child gets of what its parent holds, given the members of the child's subtree. */
    @FunctionalInterface
    interface Share {
        Payload of(Payload held, int from, int to);
    }

    static Tree binomial(Team team) {
        return of(team, 2);
    }

    static Tree of(Team team, int radix) {
        long span = 1;
        while (span < team.size() && team.me() % (span * radix) == 0) {
            span *= radix;
        }
        return new Tree(team, radix, span);
    }

    /** Sends the root's payload to every member. */
    void down(Payload atRoot, Consumer<Payload> next) {
        down(atRoot, (held, _, _) -> held, next);
    }

    /** Sends from the root towards the leaves, farthest level first. Each member goes on with all that it received. */
    void down(Payload atRoot, Share share, Consumer<Payload> next) {
        if (team.me() == 0) {
            toChildren(atRoot, span / radix, 1, share, next);
        } else {
            team.receive(parent(), held -> toChildren(held, span / radix, 1, share, next));
        }
    }

    private void toChildren(Payload held, long stride, int child, Share share, Consumer<Payload> next) {
        long member = team.me() + stride * child;
        if (stride == 0) {
            next.accept(held);
        } else if (child < radix && member < team.size()) {
            Payload theirs = share.of(held, (int) member, (int) Math.min(team.size(), member + stride));
            team.send((int) member, theirs, () -> toChildren(held, stride, child + 1, share, next));
        } else {
            toChildren(held, stride / radix, 1, share, next);
        }
    }

    /** Merges from the leaves to the root, in member order. Only the root goes on with the whole. */
    void up(Payload own, BinaryOperator<Payload> merge, Consumer<Payload> next) {
        fromChildren(own, 1, 1, merge, next);
    }

    private void fromChildren(
            Payload held, long stride, int child, BinaryOperator<Payload> merge, Consumer<Payload> next) {
        long member = team.me() + stride * child;
        if (child == radix) {
            fromChildren(held, stride * radix, 1, merge, next);
        } else if (stride < span && member < team.size()) {
            team.receive(
                    (int) member, theirs -> fromChildren(merge.apply(held, theirs), stride, child + 1, merge, next));
        } else {
            team.pass(team.me(), parent(), held, next);
        }
    }

    private int parent() {
        return (int) (team.me() - team.me() % (span * radix));
    }
}
