package dev.elapse.appsim.match;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Messages or receives, oldest first. A short queue is scanned; one where a scan goes far gets an index. */
public final class MatchQueue<T extends Matchable> {
    private static final int LONGEST_SCAN = 24;

    private @Nullable Matchable first;
    private @Nullable Matchable last;
    private @Nullable MatchIndex index;

    /** The items with a mask for a tag. The index cannot find those. */
    private int masks;

    public boolean isEmpty() {
        return first == null;
    }

    public void add(T item) {
        item.previous = last;
        if (last == null) {
            first = item;
        } else {
            last.next = item;
        }
        last = item;
        masks += Matchable.isMask(item.tag) ? 1 : 0;
        if (index != null) {
            index.add(item);
        }
    }

    /** Returns the oldest item that overlaps the address. */
    public @Nullable T find(int context, int source, int tag) {
        Matchable item = first;
        for (int scanned = 0; item != null && !item.overlaps(context, source, tag); item = item.next) {
            if ((index != null || ++scanned == LONGEST_SCAN) && masks == 0 && !Matchable.isMask(tag)) {
                return findIndexed(context, source, tag);
            }
        }
        return cast(item);
    }

    /** Removes and returns the oldest item that overlaps the address. */
    public @Nullable T take(int context, int source, int tag) {
        T item = find(context, source, tag);
        if (item != null) {
            remove(item);
        }
        return item;
    }

    /** Removes an item that is in this queue. */
    public void remove(T item) {
        masks -= Matchable.isMask(item.tag) ? 1 : 0;
        Matchable before = item.previous;
        Matchable after = item.next;
        if (before == null) {
            first = after;
        } else {
            before.next = after;
            item.previous = null;
        }
        if (after == null) {
            last = before;
        } else {
            after.previous = before;
            item.next = null;
        }
        if (index != null) {
            index.remove(item);
            if (first == null) {
                index = null;
            }
        }
    }

    /** Returns the next younger item. */
    public @Nullable T after(T item) {
        return cast(item.next);
    }

    /** Returns a copy of the items, oldest first. */
    public List<T> toList() {
        List<T> items = new ArrayList<>();
        for (T item = cast(first); item != null; item = cast(item.next)) {
            items.add(item);
        }
        return items;
    }

    private @Nullable T findIndexed(int context, int source, int tag) {
        if (index == null) {
            index = new MatchIndex();
        }
        return cast(index.find(first, context, source, tag));
    }

    @SuppressWarnings("unchecked") // Only add links items, and it takes a T.
    private @Nullable T cast(@Nullable Matchable item) {
        return (T) item;
    }
}
