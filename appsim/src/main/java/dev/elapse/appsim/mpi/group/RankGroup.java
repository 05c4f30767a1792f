package dev.elapse.appsim.mpi.group;

import java.util.stream.IntStream;

/** An ordered set of the run's ranks. A member's <em>world rank</em> is its number in the whole run. */
public sealed interface RankGroup permits Progression, Listing {
    /** Stands for a rank that is not in a group, or not on a grid. */
    int ABSENT = -1;

    /** How alike two groups or communicators are. */
    enum Likeness {
        IDENTICAL,
        /** Different communicators over identical groups. */
        CONGRUENT,
        /** The same members in another order. */
        SIMILAR,
        UNEQUAL
    }

    int size();

    int worldRank(int rank);

    /** Returns the rank that a world rank has in this group, or {@link #ABSENT}. */
    int rankOf(int worldRank);

    /** Returns a group of distinct world ranks, which takes the array over. */
    static RankGroup of(int... worldRanks) {
        if (worldRanks.length == 0) {
            return Progression.EMPTY;
        }
        int stride = worldRanks.length == 1 ? 1 : worldRanks[1] - worldRanks[0];
        for (int i = 2; i < worldRanks.length; i++) {
            if (worldRanks[i] - worldRanks[i - 1] != stride) {
                return listing(worldRanks);
            }
        }
        return new Progression(worldRanks[0], stride, worldRanks.length);
    }

    /** As {@link #of}, but never a {@link Progression}, which collectives treat differently. */
    static RankGroup listing(int[] worldRanks) {
        return new Listing(worldRanks.length, rank -> worldRanks[rank]);
    }

    /** Returns {@code count} members: {@code first}, {@code first + stride} and so on. */
    default RankGroup every(int first, int stride, int count) {
        return new Listing(count, rank -> worldRank(first + rank * stride));
    }

    default IntStream worldRanks() {
        return IntStream.range(0, size()).map(this::worldRank);
    }

    default boolean contains(int worldRank) {
        return rankOf(worldRank) != ABSENT;
    }

    default Likeness compare(RankGroup other) {
        if (size() != other.size()) {
            return Likeness.UNEQUAL;
        }
        if (equals(other) || IntStream.range(0, size()).allMatch(rank -> worldRank(rank) == other.worldRank(rank))) {
            return Likeness.IDENTICAL;
        }
        return worldRanks().allMatch(other::contains) ? Likeness.SIMILAR : Likeness.UNEQUAL;
    }
}
