package dev.elapse.trace.tape;

import dev.elapse.appsim.mpi.Communicator;
import dev.elapse.appsim.mpi.group.Progression;
import dev.elapse.appsim.mpi.group.RankGroup;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How communicators are stored: an id, the rank's own number, a group, and a remote group if a flag says so. A group is
 * a flag and then a progression, or else the key of a list in the header. The key is a hash of the list, so that the
 * members share one copy and no number depends on which of them came first. Any thread may use this.
 */
public final class Communicators {
    private static final long HASH_FACTOR = 0x9E3779B97F4A7C15L;

    private final Map<Long, RankGroup> listed = new ConcurrentHashMap<>();

    private volatile boolean confused;

    Communicators() {}

    /** Returns whether two different groups have met under one key. */
    boolean isConfused() {
        return confused;
    }

    /** Adds the lists that {@link #writeLists} has written. */
    Communicators readLists(TapeReader in, int ranks) {
        for (int left = in.length(); left > 0; left--) {
            long key = in.number();
            int[] members = in.integers();
            Arrays.stream(members).forEach(member -> in.within(member, 0, ranks - 1L));
            listed.put(key, RankGroup.listing(members));
        }
        return this;
    }

    void writeLists(TapeWriter out) {
        out.put(listed.size());
        new TreeMap<>(listed)
                .forEach((key, group) -> out.put(key).putList(group.worldRanks().toArray()));
    }

    void write(Communicator comm, TapeWriter out) {
        out.put(comm.id()).put(comm.rank());
        write(comm.group(), out);
        out.put(comm.isInter());
        if (comm.isInter()) {
            write(comm.peers(), out);
        }
    }

    public Communicator read(TapeReader in, Communicator world) {
        int id = in.integer(0, Communicator.MAX_ID);
        int rank = in.integer(0, world.size() - 1);
        RankGroup group = readGroup(in, world.size());
        if (rank >= group.size() || group.worldRank(rank) != world.rank()) {
            throw in.damaged("a rank is not in its own communicator");
        }
        return world.child(id, group, rank, in.flag() ? readGroup(in, world.size()) : null, null);
    }

    private void write(RankGroup group, TapeWriter out) {
        if (group instanceof Progression(int first, int stride, int size)) {
            out.put(true).put(first).put(stride).put(size);
            return;
        }
        long key = group.size() * HASH_FACTOR;
        for (int rank = 0; rank < group.size(); rank++) {
            key = Long.rotateLeft((key ^ group.worldRank(rank)) * HASH_FACTOR, 29);
        }
        RankGroup known = listed.putIfAbsent(key, group);
        if (known != null && known.compare(group) != RankGroup.Likeness.IDENTICAL) {
            confused = true;
        }
        out.put(false).put(key);
    }

    private RankGroup readGroup(TapeReader in, int ranks) {
        if (in.flag()) {
            Progression group = new Progression(in.integer(0, ranks - 1), in.integer(), in.integer(1, ranks));
            in.within(group.first() + (group.size() - 1L) * group.stride(), 0, ranks - 1L);
            return group;
        }
        RankGroup group = listed.get(in.number());
        if (group == null) {
            throw in.damaged("a group of ranks is missing");
        }
        return group;
    }
}
