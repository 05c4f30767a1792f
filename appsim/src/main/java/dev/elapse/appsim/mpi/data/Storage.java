package dev.elapse.appsim.mpi.data;

import dev.elapse.appsim.mpi.error.ErrorClass;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Array;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.Objects;

/** The things that a program may pass as a buffer: arrays and {@code java.nio} buffers. */
final class Storage {
    private static final Thread NOBODY =
            Thread.ofVirtual().inheritInheritableThreadLocals(false).unstarted(() -> {});

    private Storage() {}

    /** Returns what a buffer holds, or {@link Element#NONE} if it is not a buffer. */
    static Element elementOf(Object buffer) {
        return switch (buffer) {
            case byte[] _, ByteBuffer _ -> Element.BYTE;
            case int[] _, IntBuffer _ -> Element.INT;
            case double[] _, DoubleBuffer _ -> Element.DOUBLE;
            case long[] _, LongBuffer _ -> Element.LONG;
            case float[] _, FloatBuffer _ -> Element.FLOAT;
            case char[] _, CharBuffer _ -> Element.CHAR;
            case short[] _, ShortBuffer _ -> Element.SHORT;
            case boolean[] _ -> Element.BOOLEAN;
            case Object[] _ -> Element.OBJECT;
            default -> Element.NONE;
        };
    }

    /** Returns what a buffer holds, having checked that the datatype can lie over it. */
    static Element check(Object buffer, Type type) {
        Element held = elementOf(buffer);
        Element wanted = type.element();
        if (held == wanted || (wanted != Element.OBJECT && holdsRaw(buffer, type))) {
            return held;
        }
        if (held == Element.NONE) {
            throw ErrorClass.BUFFER.mistake(
                    "The buffer is of class %s, which is not an array. Put a single value in an array of length 1.",
                    buffer.getClass().getSimpleName());
        }
        String fix = held == Element.OBJECT && buffer.getClass().componentType().isArray()
                ? "Flatten it into one array, send it row by row, or use MPI.OBJECT."
                : "Use MPI." + held + ", or a buffer of class "
                        + wanted.arrayClass().getSimpleName() + ".";
        throw ErrorClass.TYPE.mistake(
                "The buffer is of class %s, but the datatype is %s. %s", nameOf(buffer), type, fix);
    }

    private static boolean holdsRaw(Object buffer, Type type) {
        boolean untyped = type.element() == Element.BYTE || type.element() == Element.PACKED;
        return switch (buffer) {
            case ByteBuffer _ -> true;
            case byte[] _ -> untyped || type.isStruct();
            case Buffer other -> other.isDirect() && (untyped || type.element() == Element.MIXED);
            default -> false;
        };
    }

    /** Returns whether only one thread may touch a buffer. */
    static boolean isConfined(Buffer buffer) {
        return buffer.isDirect() && !MemorySegment.ofBuffer(buffer).isAccessibleBy(NOBODY);
    }

    static int capacity(Object buffer) {
        return buffer instanceof Buffer nio ? nio.capacity() : Array.getLength(buffer);
    }

    /** Views anything but an array of booleans or objects as raw memory, whatever its position and limit. */
    static MemorySegment memory(Object buffer) {
        return switch (buffer) {
            case Buffer nio ->
                MemorySegment.ofBuffer(
                        nio.remaining() == nio.capacity()
                                ? nio
                                : nio.duplicate().clear());
            case byte[] array -> MemorySegment.ofArray(array);
            case int[] array -> MemorySegment.ofArray(array);
            case double[] array -> MemorySegment.ofArray(array);
            case long[] array -> MemorySegment.ofArray(array);
            case float[] array -> MemorySegment.ofArray(array);
            case char[] array -> MemorySegment.ofArray(array);
            case short[] array -> MemorySegment.ofArray(array);
            default -> throw new IllegalArgumentException(nameOf(buffer) + " has no view as memory");
        };
    }

    /** Returns an empty array of the buffer's kind, or a byte buffer in native order if the buffer has no array. */
    static Object allocateLike(Object buffer, long bytes) {
        if (buffer instanceof Buffer nio) {
            return nio.isDirect() || !nio.hasArray()
                    ? ByteBuffer.allocate(Math.toIntExact(bytes)).order(ByteOrder.nativeOrder())
                    : allocateLike(nio.array(), bytes);
        }
        int length = Math.toIntExact(Math.ceilDiv(bytes, elementOf(buffer).widthBytes()));
        return Array.newInstance(buffer.getClass().componentType(), length);
    }

    /** Copies elements between a program's array and a payload's, in either direction. */
    static void copy(Object from, int fromIndex, Object to, int toIndex, int count) {
        if (from instanceof boolean[] flags) {
            byte[] bytes = (byte[]) to;
            for (int i = 0; i < count; i++) {
                bytes[toIndex + i] = flags[fromIndex + i] ? (byte) 1 : 0;
            }
        } else if (to instanceof boolean[] flags) {
            byte[] bytes = (byte[]) from;
            for (int i = 0; i < count; i++) {
                flags[toIndex + i] = bytes[fromIndex + i] != 0;
            }
        } else {
            System.arraycopy(from, fromIndex, to, toIndex, count);
        }
    }

    /** Returns the name that a programmer knows a buffer's class by. */
    static String nameOf(Object buffer) {
        Class<?> named = buffer.getClass();
        while (buffer instanceof Buffer && named.getSuperclass() != Buffer.class) {
            named = Objects.requireNonNull(named.getSuperclass());
        }
        return named.getSimpleName();
    }
}
