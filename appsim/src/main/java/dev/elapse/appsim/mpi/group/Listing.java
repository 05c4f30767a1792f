package dev.elapse.appsim.mpi.group;

import dev.elapse.core.wire.Portable;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Any group. Several ranks may build its index at once: they build the same one. */
final class Listing implements RankGroup, Portable.Recurring {
    private final int size;
    private final IntUnaryOperator members;

    /** Each member's world rank above its rank, sorted. Messages do not need it, so it is built when first asked for. */
    private volatile long @Nullable [] index;

    Listing(int size, IntUnaryOperator members) {
        this.size = size;
        this.members = members;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int worldRank(int rank) {
        return members.applyAsInt(rank);
    }

    @Override
    public int rankOf(int worldRank) {
        long[] sorted = index;
        if (sorted == null) {
            sorted = IntStream.range(0, size)
                    .mapToLong(rank -> ((long) worldRank(rank) << Integer.SIZE) | rank)
                    .sorted()
                    .toArray();
            index = sorted;
        }
        int found = Arrays.binarySearch(sorted, (long) worldRank << Integer.SIZE);
        int at = found >= 0 ? found : -found - 1;
        return at < size && (sorted[at] >> Integer.SIZE) == worldRank ? (int) sorted[at] : ABSENT;
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Crossing(int[] members) implements Portable.Form {
        @Override
        public Listing restore() {
            return new Listing(members.length, rank -> members[rank]);
        }
    }

    @Override
    public Portable.Form form() {
        return new Crossing(IntStream.range(0, size).map(members).toArray());
    }
}
