package dev.elapse.appsim.match;

import org.jspecify.annotations.Nullable;

/** A message, or a receive's pattern. It carries its own links, so queueing it allocates nothing. */
public abstract class Matchable {
    /**
     * In a pattern, accepts any source or any tag. Any other negative tag is a mask, as in NX: bits 0 to 29 accept those
     * tags, and bit 30 all from 30 up.
     */
    public static final int ANY = -1;

    private static final int LAST_MASK_BIT = 30;

    int context;
    int source;
    int tag;

    @Nullable
    Matchable previous;

    @Nullable
    Matchable next;

    MatchIndex.@Nullable Card card;

    protected final void address(int context, int source, int tag) {
        this.context = context;
        this.source = source;
        this.tag = tag;
    }

    /** Returns the space that this belongs to. Nothing matches across contexts. */
    public final int context() {
        return context;
    }

    /** Returns the sender, as a rank of the whole run. */
    public final int source() {
        return source;
    }

    public final int tag() {
        return tag;
    }

    /** Returns whether some message would match both this and the given address. */
    public final boolean overlaps(int otherContext, int otherSource, int otherTag) {
        return context == otherContext
                && (source == otherSource || source == ANY || otherSource == ANY)
                && tagsOverlap(tag, otherTag);
    }

    public static boolean tagsOverlap(int tag, int otherTag) {
        return tag == otherTag || ((tag | otherTag) < 0 && (tagSet(tag) & tagSet(otherTag)) != 0);
    }

    /** Returns whether a pattern's tag stands for some tags but not for all. */
    static boolean isMask(int tag) {
        return tag < ANY;
    }

    private static int tagSet(int tag) {
        return tag < 0 ? tag & Integer.MAX_VALUE : 1 << Math.min(tag, LAST_MASK_BIT);
    }
}
