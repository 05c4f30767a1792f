package dev.elapse.appsim.mpi.data;

import dev.elapse.core.wire.Portable;
import dev.elapse.core.wire.Slice;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Primitives, without gaps, in part of an array.
 *
 * @param array null if there are none, or if the program gave {@code NO_DATA}
 * @param first the index in the array of the first one
 */
public record Values(Type type, @Nullable Object array, int first, long sizeBytes) implements Payload, Portable {
    /** The payload of a message that only signals. */
    public static final Values NOTHING = new Values(Types.EMPTY, null, 0, 0);

    @Override
    public long length() {
        return sizeBytes;
    }

    @Override
    public Values slice(long from, long to) {
        return new Values(
                type, array, array == null ? 0 : first + (int) type.element().countIn(from), to - from);
    }

    /** Returns the values as raw memory, which only their maker may change. There must be an array. */
    public MemorySegment memory() {
        long startBytes = (long) first * type.element().widthBytes();
        return Storage.memory(Objects.requireNonNull(array)).asSlice(startBytes, sizeBytes);
    }

    /** Returns a copy at the start of a new array, which the caller may change until it shares it. */
    public Values copy() {
        Object copy = type.element().newArray(sizeBytes);
        System.arraycopy(Objects.requireNonNull(array), first, copy, 0, (int)
                type.element().countIn(sizeBytes));
        return new Values(type, copy, 0, sizeBytes);
    }

    /** Returns the same bytes in the kind of array that the other type travels in. */
    public Values as(Type other) {
        if (other.element() == type.element() || array == null) {
            return this;
        }
        Values converted = new Values(other, other.element().newArray(sizeBytes), 0, sizeBytes);
        converted.memory().copyFrom(memory());
        return converted;
    }

    static Values join(Type firstType, Payload[] parts) {
        Type type = firstType;
        long sizeBytes = 0;
        boolean missing = false;
        for (Payload part : parts) {
            if (part.length() > 0) {
                sizeBytes += part.sizeBytes();
                missing |= ((Values) part).array == null;
                type = part.type().element() == type.element() ? type : Types.PACKED;
            }
        }
        if (missing) {
            return new Values(type, null, 0, sizeBytes);
        }
        Object joined = type.element().newArray(sizeBytes);
        int next = 0;
        for (Payload part : parts) {
            if (part.length() > 0) {
                Values values = ((Values) part).as(type);
                int count = (int) type.element().countIn(values.sizeBytes);
                System.arraycopy(Objects.requireNonNull(values.array), values.first, joined, next, count);
                next += count;
            }
        }
        return new Values(type, joined, 0, sizeBytes);
    }

    private record Crossing(Type type, @Nullable Object array, long sizeBytes) implements Portable.Form {
        @Override
        public Values restore() {
            return new Values(type, array, 0, sizeBytes);
        }
    }

    @Override
    public Portable.Form form() {
        int length = (int) type.element().countIn(sizeBytes);
        return new Crossing(type, array == null ? null : new Slice(array, first, length), sizeBytes);
    }
}
