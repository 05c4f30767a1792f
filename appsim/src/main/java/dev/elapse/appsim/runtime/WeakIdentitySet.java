package dev.elapse.appsim.runtime;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Remembers objects without keeping them alive or running their code. The collector cannot change an answer, since what
 * it takes is never asked about. One thread owns it.
 */
final class WeakIdentitySet {
    private final Set<Key> keys = new HashSet<>();
    private final ReferenceQueue<Object> taken = new ReferenceQueue<>();

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object object, ReferenceQueue<Object> queue) {
            super(object, queue);
            hash = System.identityHashCode(object);
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object object = get();
            return this == other || (object != null && other instanceof Key key && key.refersTo(object));
        }
    }

    /** Returns whether the object is new to the set. */
    boolean add(Object object) {
        for (Object gone = taken.poll(); gone != null; gone = taken.poll()) {
            keys.remove((Key) gone);
        }
        return keys.add(new Key(object, taken));
    }
}
