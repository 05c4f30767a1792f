package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.appsim.mpi.group.Progression;
import dev.elapse.appsim.mpi.reduce.Reduction;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.core.machine.Placement;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A communicator's ranks by node. The first on each node is its leader. Nothing is stored: it is all worked out. */
final class Nodes {
    private final Team team;
    private final Progression members;
    private final Placement placement;
    private final int radix;

    private Nodes(Team team, Progression members, Placement placement, int radix) {
        this.team = team;
        this.members = members;
        this.placement = placement;
        this.radix = radix;
    }

    /**
     * Returns null unless the communicator's ranks are evenly spaced, rising, and some share a node.
     *
     * @param radix of the trees within a node. If it is 0, there must also be more than one node.
     */
    static @Nullable Nodes of(Team whole, int radix) {
        Rank rank = whole.run().rank();
        if (!(whole.run().communicator().group() instanceof Progression members)
                || !rank.placement().isBlock()
                || members.stride() < 0
                || members.stride() >= rank.machine().node().ranks()) {
            return null;
        }
        Nodes nodes = new Nodes(whole, members, rank.placement(), radix);
        return (nodes.count() > 1 || radix > 0) && nodes.count() < whole.size() ? nodes : null;
    }

    /** Returns the node of a member, counted from the communicator's first. */
    int nodeOf(int member) {
        return placement.nodeOf(members.worldRank(member)) - placement.nodeOf(members.first());
    }

    /** Returns the leader of a node, or the team's size for the node after the last. */
    int leaderOf(int node) {
        int firstThere = placement.ranksBefore(placement.nodeOf(members.first()) + node);
        return Math.clamp(Math.ceilDiv(firstThere - members.first(), members.stride()), 0, team.size());
    }

    /** Returns the ranks of this rank's node. */
    private Team local() {
        int node = nodeOf(team.me());
        int leader = leaderOf(node);
        return team.part(leaderOf(node + 1) - leader, team.me() - leader, member -> leader + member);
    }

    /** Reduces to this node's leader. */
    void reduce(Payload own, Reduction reduction, Consumer<Payload> next) {
        if (radix == 0) {
            Reduce.flat(local(), 0, own, reduction, next);
        } else {
            tree().up(own, reduction::combine, next);
        }
    }

    /** Broadcasts from this node's leader. */
    void broadcast(Payload atLeader, long bytes, Consumer<Payload> next) {
        if (radix == 0) {
            Broadcast.flat(local(), atLeader, bytes, next);
        } else {
            tree().down(atLeader, next);
        }
    }

    /** Returns the tree over this node's ranks, which is binomial unless the machine gives a radix. */
    Tree tree() {
        return Tree.of(local(), Math.max(2, radix));
    }

    /** Runs a phase among the leaders. Other ranks go straight on, with their own payload. */
    void amongLeaders(Payload own, Consumer<Team> phase, Consumer<Payload> otherwise) {
        int node = nodeOf(team.me());
        if (leaderOf(node) == team.me()) {
            phase.accept(team.part(count(), node, this::leaderOf));
        } else {
            otherwise.accept(own);
        }
    }

    private int count() {
        return nodeOf(team.size() - 1) + 1;
    }
}
