package dev.elapse.appsim.runtime;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The sizes by which the JDK's cost table scales, and the functions of them that its formulas name. They are the same on
 * every host. None of them throws or runs the program's code, whatever it is given.
 */
public final class Sizes {
    /**
     * Text counts in whole blocks of this many characters. A short string often holds something of the host's, such as
     * a path or an identity hash, whose length must not reach the result.
     */
    private static final int TEXT_BLOCK = 256;

    /** An array up to this size costs no more than the instruction that makes it. */
    public static final int FREE_ARRAY_BYTES = 1024;

    private static final int REFERENCE_BYTES = 4;

    /** The words from which {@code BigInteger} multiplies by halves. */
    private static final int KARATSUBA_WORDS = 80;

    /** Bounds every product, so that a count cannot overflow. */
    private static final long MOST = 1L << 50;

    private Sizes() {}

    /** Returns the elements of an array or a collection, the characters of text, or the words of a big number. */
    public static long of(@Nullable Object value) {
        // Not a switch, whose bootstrap would add to every run's start-up.
        if (value instanceof Collection<?> items) {
            return Receivers.knowsSize(items) ? items.size() : 0;
        }
        if (value instanceof Map<?, ?> map) {
            return Receivers.knowsSize(map) ? map.size() : 0;
        }
        if (value instanceof String || value instanceof StringBuilder || value instanceof StringBuffer) {
            return ((CharSequence) value).length() & -TEXT_BLOCK;
        }
        if (value instanceof BigInteger number) {
            return number.getClass() == BigInteger.class ? (number.bitLength() + 31L) / Integer.SIZE : 0;
        }
        if (value instanceof BigDecimal number) {
            return number.getClass() == BigDecimal.class ? of(number.unscaledValue()) : 0;
        }
        return length(value);
    }

    /** As {@link #of(Object)}, without its tests. */
    public static long of(@Nullable String text) {
        return text == null ? 0 : text.length() & -TEXT_BLOCK;
    }

    /** As {@link #of(Object)}, for an array. */
    public static long length(@Nullable Object array) {
        return array != null && array.getClass().isArray() ? Array.getLength(array) : 0;
    }

    /** Returns the bytes of one element of an array. */
    public static long width(@Nullable Object array) {
        if (array instanceof double[] || array instanceof long[]) {
            return Long.BYTES;
        }
        if (array instanceof byte[] || array instanceof boolean[]) {
            return Byte.BYTES;
        }
        return array instanceof char[] || array instanceof short[] ? Short.BYTES : REFERENCE_BYTES;
    }

    /** Returns the bytes of an array's elements. */
    public static long bytes(@Nullable Object array) {
        return length(array) * width(array);
    }

    /** Returns the bytes of a new array and of those in it, which are all alike, beyond those that are free. */
    public static long allocated(@Nullable Object array) {
        long total = bytes(array);
        long copies = 1;
        for (Object level = array; level instanceof Object[] rows && rows.length > 0; level = rows[0]) {
            copies *= rows.length;
            total += copies * bytes(rows[0]);
        }
        return Math.max(0, total - FREE_ARRAY_BYTES);
    }

    /** Returns the work of writing an object in serial form, or of reading it, in bytes. */
    public static long serial(@Nullable Object root) {
        return SerialSize.of(root);
    }

    /** As {@link #serial}, but leaves out what the stream has been given before. */
    public static long serialOnce(@Nullable Object stream, @Nullable Object root) {
        return stream == null ? 0 : Strand.current().seldom().serialSize().onStream(stream, root);
    }

    /** As {@link #serial}, but leaves out what this thread has read before, which a stream gives again by reference. */
    public static long serialRead(@Nullable Object root) {
        return Strand.current().seldom().serialSize().ofRead(root);
    }

    /** Rounds a place in some text down, as its length is. */
    public static long blocks(long characters) {
        return characters & -TEXT_BLOCK;
    }

    /** Says that a stream no longer remembers what it was given, and returns 0. */
    public static long forgotten(@Nullable Object stream) {
        Strand.current().seldom().serialSize().forget(stream);
        return 0;
    }

    public static long minus(long from, long amount) {
        return Math.max(0, from - amount);
    }

    public static long plus(long first, long second) {
        return first + second;
    }

    public static long min(long first, long second) {
        return Math.min(first, second);
    }

    public static long times(long first, long second) {
        long product = first * second;
        return Math.multiplyHigh(first, second) != 0 || product < 0 ? MOST : Math.min(product, MOST);
    }

    /** Returns the binary digits of a size. */
    public static long log(long size) {
        return (long) Long.SIZE - Long.numberOfLeadingZeros(size);
    }

    /** Returns size x log2(size), with the logarithm taken as straight between powers of two. */
    public static long nlogn(long size) {
        if (size < 2) {
            return 0;
        }
        long whole = log(size) - 1;
        return size * whole + times(size, size - (1L << whole)) / (1L << whole);
    }

    /** Returns the steps to an index from the nearer end of a linked list. */
    public static long walk(long size, long index) {
        return Math.min(index, minus(size, index));
    }

    /** Returns the products of words in multiplying two big numbers: three of half the size, where they are large. */
    public static long product(long first, long second) {
        long small = Math.min(first, second);
        long work = times(first, second);
        for (; small >= KARATSUBA_WORDS; small /= 2) {
            work = work / 4 * 3;
        }
        return work;
    }

    /** Returns the instructions for so many units, rounded down. */
    public static long cost(long units, long perThousandUnits) {
        return times(units, perThousandUnits) / 1000;
    }
}
