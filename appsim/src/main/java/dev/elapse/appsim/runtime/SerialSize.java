package dev.elapse.appsim.runtime;

import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the work of serialising an object without running any of its code. It follows arrays, the fields of the
 * program's classes and the JDK's plain collections. One thread owns it.
 */
final class SerialSize {
    /** To write an object takes about as long as to write this many bytes of an array. */
    static final int OBJECT_BYTES = 200;

    private static final ClassValue<List<Field>> REFERENCES = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            if (!(type.getClassLoader() instanceof ProgramClasses) || !Serializable.class.isAssignableFrom(type)) {
                return List.of();
            }
            List<Field> fields = new ArrayList<>(get(type.getSuperclass()));
            try {
                for (Field field : type.getDeclaredFields()) {
                    if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
                            && !field.getType().isPrimitive()
                            && field.trySetAccessible()) {
                        fields.add(field);
                    }
                }
            } catch (LinkageError missingFieldType) {
                return List.of();
            }
            return fields;
        }
    };

    private final WeakIdentitySet read = new WeakIdentitySet();
    private Set<Object> seen = newSet();
    private WeakReference<@Nullable Object> stream = new WeakReference<>(null);

    private static Set<Object> newSet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    static long of(@Nullable Object root) {
        return walk(root, newSet()::add);
    }

    /** A stream writes each object once. Only the latest stream is remembered. */
    long onStream(Object next, @Nullable Object root) {
        if (!stream.refersTo(next)) {
            stream = new WeakReference<>(next);
            seen = newSet();
        }
        return walk(root, seen::add);
    }

    long ofRead(@Nullable Object root) {
        return walk(root, read::add);
    }

    void forget(@Nullable Object finished) {
        if (stream.refersTo(finished)) {
            seen = newSet();
        }
    }

    private static long walk(@Nullable Object root, Predicate<Object> isNew) {
        Deque<Object> waiting = new ArrayDeque<>();
        long bytes = reach(root, isNew, waiting);
        while (!waiting.isEmpty()) {
            Object next = waiting.pop();
            for (Object part : partsOf(next)) {
                bytes += reach(part, isNew, waiting);
            }
        }
        return bytes;
    }

    /** The JDK shares some boxes and strings, and which may vary, so each counts wherever it is met. */
    private static long reach(@Nullable Object object, Predicate<Object> isNew, Deque<Object> waiting) {
        if (object instanceof String || object instanceof Number) {
            return OBJECT_BYTES + Sizes.of(object);
        }
        if (!(object instanceof Serializable) || !isNew.test(object)) {
            return 0;
        }
        waiting.push(object);
        return OBJECT_BYTES + Sizes.bytes(object);
    }

    private static List<@Nullable Object> partsOf(Object object) {
        List<@Nullable Object> parts = new ArrayList<>();
        if (object instanceof Object[] elements) {
            Collections.addAll(parts, elements);
        } else if (object.getClass().getClassLoader() != null) {
            for (Field field : REFERENCES.get(object.getClass())) {
                parts.add(read(field, object));
            }
        } else if (object instanceof Collection<?> items && Receivers.knowsSize(items)) {
            Collections.addAll(parts, items.toArray());
        } else if (object instanceof Map<?, ?> map && Receivers.knowsSize(map)) {
            Collections.addAll(parts, map.keySet().toArray());
            Collections.addAll(parts, map.values().toArray());
        }
        return parts;
    }

    private static @Nullable Object read(Field field, Object object) {
        try {
            return field.get(object);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(field + " was made accessible", e);
        }
    }
}
