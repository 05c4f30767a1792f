package dev.elapse.whoa.wire;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Takes the records of one class apart, and puts them together. */
final class RecordShape {
    private static final ClassValue<RecordShape> OF_CLASS = new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
            return new RecordShape(type);
        }
    };

    final Class<?>[] types;
    private final Method[] accessors;
    private final Constructor<?> constructor;

    private RecordShape(Class<?> type) {
        if (!type.isRecord()) {
            throw new IllegalStateException(type + " cannot cross to another JVM");
        }
        RecordComponent[] components = type.getRecordComponents();
        types = Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        accessors = Arrays.stream(components).map(RecordComponent::getAccessor).toArray(Method[]::new);
        try {
            constructor = type.getDeclaredConstructor(types);
        } catch (NoSuchMethodException e) {
            throw new LinkageError(type.getName(), e);
        }
        AccessibleObject.setAccessible(accessors, true);
        constructor.setAccessible(true);
    }

    static RecordShape of(Class<?> type) {
        return OF_CLASS.get(type);
    }

    @Nullable
    Object part(Object record, int index) {
        try {
            return accessors[index].invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(accessors[index].toString(), e);
        }
    }

    Object make(@Nullable Object[] parts) {
        try {
            return constructor.newInstance(parts);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof Error error ? error : new LinkageError(constructor.toString(), e);
        }
    }
}
