package dev.elapse.core.observe;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A stretch that the program has named, within those around it. Phases with the same names are equal. */
public final class Phase {
    /** Outside every named stretch. */
    public static final Phase NONE = new Phase("", null);

    private final String name;
    private final @Nullable Phase outer;
    private final int hash;

    private Phase(String name, @Nullable Phase outer) {
        this.name = name;
        this.outer = outer;
        this.hash = name.hashCode() + (outer == null ? 0 : 31 * outer.hash + 1);
    }

    public Phase inner(String innerName) {
        return new Phase(innerName, this);
    }

    /** Returns the phase around this one. That of {@link #NONE} is itself. */
    public Phase outer() {
        return outer == null ? this : outer;
    }

    /** Returns the program's own text, which may hold any character. */
    public String name() {
        return name;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // All chains meet, at NONE if not before.
    public boolean equals(Object other) {
        if (!(other instanceof Phase theirs)) {
            return false;
        }
        for (Phase mine = this; mine != theirs; mine = mine.outer(), theirs = theirs.outer()) {
            if (mine.hash != theirs.hash || mine == NONE || theirs == NONE || !mine.name.equals(theirs.name)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Returns the names from the outermost in, such as {@code solve / exchange}. */
    @Override
    public String toString() {
        Deque<String> names = new ArrayDeque<>();
        for (Phase phase = this; phase.outer != null; phase = phase.outer) {
            names.addFirst(phase.name);
        }
        return String.join(" / ", names);
    }
}
