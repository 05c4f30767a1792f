package dev.elapse.appsim.mpi;

import dev.elapse.appsim.mpi.error.ErrorClass;
import dev.elapse.appsim.mpi.group.RankGroup;
import dev.elapse.appsim.mpi.group.Topology;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One rank's view of a communicator. Only one of the rank's threads may run collectives on it at a time. */
public final class Communicator {
    /** The most communicators that a rank can make in its life. Each has four contexts, which are ints. */
    public static final int MAX_ID = Integer.MAX_VALUE / 4;

    private final Session session;
    private final int id;
    private final RankGroup group;
    private final int rank;
    private final @Nullable RankGroup remoteGroup;
    private final @Nullable Topology topology;

    private int collectives;
    private @Nullable Object latestCollective;
    private boolean freed;
    private boolean errorsReturn;

    Communicator(
            Session session,
            int id,
            RankGroup group,
            int rank,
            @Nullable RankGroup remoteGroup,
            @Nullable Topology topology) {
        this.session = session;
        this.id = id;
        this.group = group;
        this.rank = rank;
        this.remoteGroup = remoteGroup;
        this.topology = topology;
    }

    /** Returns a new communicator, under an id that its ranks have agreed on. It inherits the error handling. */
    public Communicator child(
            int agreedId, RankGroup members, int ownRank, @Nullable RankGroup remote, @Nullable Topology arrangement) {
        Communicator child = new Communicator(session, agreedId, members, ownRank, remote, arrangement);
        child.errorsReturn = errorsReturn;
        return child;
    }

    /** Returns a copy with the same topology, under an id that its ranks have agreed on. */
    public Communicator copy(int agreedId) {
        return child(agreedId, group, rank, remoteGroup, topology);
    }

    /** Returns this communicator, having checked that it may still be used. An API calls it on every entry. */
    public Communicator usable() {
        session.requireOpen();
        if (freed) {
            throw ErrorClass.COMM.mistake("The communicator has been freed. Free it after its last use.");
        }
        return this;
    }

    public void free() {
        if (id <= 1) {
            throw ErrorClass.COMM.mistake("MPI.COMM_WORLD and MPI.COMM_SELF cannot be freed. Remove this call.");
        }
        freed = true;
    }

    public boolean isFreed() {
        return freed;
    }

    public Session session() {
        return session;
    }

    public int id() {
        return id;
    }

    public int rank() {
        return rank;
    }

    public int size() {
        return group.size();
    }

    public RankGroup group() {
        return group;
    }

    public boolean isInter() {
        return remoteGroup != null;
    }

    /** Returns the ranks that its messages go to and come from: the other side's, for an intercommunicator. */
    public RankGroup peers() {
        return remoteGroup == null ? group : remoteGroup;
    }

    public @Nullable Topology topology() {
        return topology;
    }

    /** Returns the topology, which must be of the given kind. */
    public <T extends Topology> T topology(Class<T> kind) {
        if (!kind.isInstance(topology)) {
            throw ErrorClass.TOPOLOGY.mistake("The communicator has no %s topology.", kind.getSimpleName());
        }
        return kind.cast(topology);
    }

    public RankGroup.Likeness compare(Communicator other) {
        if (equals(other)) {
            return RankGroup.Likeness.IDENTICAL;
        }
        RankGroup.Likeness local = group.compare(other.group);
        RankGroup.Likeness remote = isInter() || other.isInter() ? peers().compare(other.peers()) : local;
        return Collections.max(List.of(RankGroup.Likeness.CONGRUENT, local, remote));
    }

    /** Returns whether a mistake in a call on it should reach the program as an exception, not end the run. */
    public boolean errorsReturn() {
        return errorsReturn;
    }

    public void errorsReturn(boolean returned) {
        errorsReturn = returned;
    }

    /** Returns the context of its point-to-point messages. */
    int context() {
        return id * 4;
    }

    /** Returns the context of the messages inside its blocking or its non-blocking collectives. Both are odd. */
    public int collectiveContext(boolean blocking) {
        return context() + (blocking ? 1 : 3);
    }

    /** Returns the description that {@link #nextCollective} was last given, for reports. */
    public @Nullable Object latestCollective() {
        return latestCollective;
    }

    /** Counts a collective, and returns its number: 1 for the first. */
    public int nextCollective(Object description) {
        latestCollective = description;
        collectives = (collectives + 1) & Integer.MAX_VALUE;
        return collectives;
    }

    /** Returns the world rank of one of its {@link #peers}, which the call knows by the given role. */
    public int worldRankOf(int peer, String role, ErrorClass otherwise) {
        RankGroup peers = peers();
        if (peer < 0 || peer >= peers.size()) {
            String ranks = peers.size() == 1 ? "only rank is 0" : "ranks are 0 to " + (peers.size() - 1);
            throw otherwise.mistake(
                    "The %s is %d, but the %s's %s. %s",
                    role,
                    peer,
                    isInter() ? "remote group" : "communicator",
                    ranks,
                    peer < 0 ? "Check how it is worked out." : "Check how it is worked out, or run with more ranks.");
        }
        return peers.worldRank(peer);
    }
}
