package dev.elapse.whoa.wire;

import java.lang.foreign.MemorySegment;

/** What the {@link Encoder} and the {@link Decoder} agree on. */
final class Code {
    static final short NULL = 0;

    /** A name follows, and the class then has the next number. */
    static final short NEW_CLASS = 1;

    /** A recurring value follows, and takes the next slot in turn. */
    static final short KEEP = 2;

    /** A slot follows. */
    static final short KEPT = 3;

    static final short FIRST_CLASS = 4;
    static final int SLOTS = 256;

    private Code() {}

    /** Returns the memory of an array of numbers or characters. */
    static MemorySegment memory(Object array) {
        return switch (array) {
            case byte[] bytes -> MemorySegment.ofArray(bytes);
            case char[] chars -> MemorySegment.ofArray(chars);
            case short[] shorts -> MemorySegment.ofArray(shorts);
            case int[] ints -> MemorySegment.ofArray(ints);
            case long[] longs -> MemorySegment.ofArray(longs);
            case float[] floats -> MemorySegment.ofArray(floats);
            default -> MemorySegment.ofArray((double[]) array);
        };
    }

    static boolean hasMemory(Class<?> array) {
        return array.componentType().isPrimitive() && array != boolean[].class;
    }
}
