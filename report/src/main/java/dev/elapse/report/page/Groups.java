package dev.elapse.report.page;

/** Ranks in groups of neighbours, for a chart with too few rows to give each its own. The last may be smaller. */
public record Groups(int ranks, int size, int count) {
    /** Returns at most so many groups. Their size is a power of two, which keeps most programs' patterns in view. */
    public static Groups of(int ranks, int mostGroups) {
        int size = 1;
        while (Math.ceilDiv(ranks, size) > mostGroups) {
            size *= 2;
        }
        return new Groups(ranks, size, Math.ceilDiv(ranks, size));
    }

    public int groupOf(int rank) {
        return rank / size;
    }

    public int firstOf(int group) {
        return group * size;
    }

    public int sizeOf(int group) {
        return Math.min(size, ranks - firstOf(group));
    }
}
