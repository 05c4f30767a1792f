package dev.elapse.appsim.timing;

/** Names a call by its place on a rank's timeline. */
record CallId(int rank, long sequence) {
    /** Ranks in step have near sequences, which a record's own hash would heap into few buckets. */
    @Override
    public int hashCode() {
        return rank + Long.hashCode(sequence) * 0x9E3779B9;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CallId id && id.rank == rank && id.sequence == sequence;
    }
}
