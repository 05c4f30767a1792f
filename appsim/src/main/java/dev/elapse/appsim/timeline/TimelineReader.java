package dev.elapse.appsim.timeline;

import java.util.Objects;

/**
 * The worker's side of a timeline, with a cursor on the oldest entry that is not done. It sees the entries that were
 * there at its last {@link #refresh}. The methods that take no sequence read the entry at the cursor.
 */
public final class TimelineReader {
    /** Publishing costs a fence and often a cache miss. While more entries than this are left, the rank is in no hurry. */
    private static final int PUBLISH_BATCH = 16;

    private final Timeline timeline;
    private long[] entries;
    private int mask;
    private long end;
    private long cursor;
    private long published;
    /** Where the entry at the cursor starts. */
    private int at;

    private int header;
    private Call call = Call.MARK;

    @SuppressWarnings({"UnusedVariable", "FieldCanBeLocal"}) // Keeps the JIT from dropping the loads.
    private int prefetched;

    public TimelineReader(Timeline timeline) {
        this.timeline = timeline;
        this.entries = timeline.ring;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** Looks for new entries. */
    public void refresh() {
        end = timeline.appended;
        entries = timeline.ring;
        mask = entries.length / Timeline.STRIDE - 1;
        at = offset(cursor);
    }

    /** Returns the number of the first entry that is not visible. */
    public long end() {
        return end;
    }

    public long cursor() {
        return cursor;
    }

    /** Starts on the entry at the cursor, which must be visible. */
    public void open() {
        at = offset(cursor);
        header = (int) entries[at + Timeline.SITE_AND_CALL];
        call = Call.of(header);
    }

    /** Moves on to the entry's wait if it {@link Timeline#THEN_WAITS}, and returns true; or else past the entry. */
    public boolean moveOn() {
        if (has(Timeline.THEN_WAITS)) {
            header &= ~Timeline.THEN_WAITS;
            call = Call.WAIT;
            return true;
        }
        cursor++;
        return false;
    }

    /** Has the rank call the listener at its next {@link Timeline#flush}. Refresh afterwards: it may just have. */
    public void whenExtended(Runnable listener) {
        timeline.whenExtended = listener;
    }

    /** Frees the entries before the cursor, if that is due, and publishes the virtual time less the own time there. */
    public void publish(long delayPs) {
        if (cursor - published >= PUBLISH_BATCH) {
            prefetch();
        } else if (cursor == published || end - cursor >= PUBLISH_BATCH) {
            return;
        }
        published = cursor;
        timeline.consume(cursor, delayPs);
    }

    /** The misses overlap here, where the walk, which takes a few entries of each rank in turn, would wait for each. */
    private void prefetch() {
        long sum = 0;
        for (int ahead = (int) Math.min(end - cursor, PUBLISH_BATCH + 2) - 1; ahead > 0; ahead--) {
            sum += entries[offset(cursor + ahead) + Timeline.AMOUNT];
        }
        prefetched = (int) sum;
    }

    public Call call() {
        return call;
    }

    public boolean has(int flag) {
        return (header & flag) != 0;
    }

    public int site() {
        return (int) (entries[at + Timeline.SITE_AND_CALL] >> 32);
    }

    /** Returns the instructions run from the rank's start to this entry. */
    public long instructions() {
        return entries[at + Timeline.INSTRUCTIONS];
    }

    /** Returns the rank's own time when it made the call, without the call's cost. */
    public long ownPs() {
        return entries[at + Timeline.OWN_TIME];
    }

    public int peer() {
        return (int) (entries[at + Timeline.PEER_AND_TAG] >> 32);
    }

    public int tag() {
        return (int) entries[at + Timeline.PEER_AND_TAG];
    }

    public int context() {
        return (int) (entries[at + Timeline.CONTEXT_AND_SLOT] >> 32);
    }

    public int slot() {
        return (int) entries[at + Timeline.CONTEXT_AND_SLOT];
    }

    public long amount() {
        return entries[at + Timeline.AMOUNT];
    }

    public Call callAt(long sequence) {
        return Call.of((int) entries[offset(sequence) + Timeline.SITE_AND_CALL]);
    }

    public long ownPsAt(long sequence) {
        return entries[offset(sequence) + Timeline.OWN_TIME];
    }

    public int peerAt(long sequence) {
        return (int) (entries[offset(sequence) + Timeline.PEER_AND_TAG] >> 32);
    }

    public long amountAt(long sequence) {
        return entries[offset(sequence) + Timeline.AMOUNT];
    }

    /** Returns the question of the entry that {@link Timeline#ASKS}. */
    public Query query() {
        return Objects.requireNonNull(timeline.query);
    }

    /** Removes and returns the oldest attachment. */
    public Object takeAttachment() {
        return Objects.requireNonNull(timeline.attachments).remove();
    }

    private int offset(long sequence) {
        return ((int) sequence & mask) * Timeline.STRIDE;
    }
}
