package dev.elapse.appsim.mpi.data;

import dev.elapse.appsim.mpi.error.ErrorClass;

/** What a datatype is made of. */
public enum Element {
    BYTE(1, byte[].class),
    CHAR(2, char[].class),
    SHORT(2, short[].class),
    BOOLEAN(1, boolean[].class),
    INT(4, int[].class),
    LONG(8, long[].class),
    FLOAT(4, float[].class),
    DOUBLE(8, double[].class),
    /** Bytes that match any primitive element. */
    PACKED(1, byte[].class),
    /** A reference. For the sake of displacements it counts as one byte wide. */
    OBJECT(1, Object[].class),
    /** Several kinds of primitive, which travel as bytes. */
    MIXED(1, byte[].class),
    /** The element of a datatype that holds no data. */
    NONE(1, byte[].class);

    private final int shift;
    private final Class<?> arrayClass;

    Element(int widthBytes, Class<?> arrayClass) {
        this.shift = Integer.numberOfTrailingZeros(widthBytes);
        this.arrayClass = arrayClass;
    }

    public int widthBytes() {
        return 1 << shift;
    }

    /** Returns the class of the arrays in which programs keep it. */
    Class<?> arrayClass() {
        return arrayClass;
    }

    /** Returns how many whole elements the bytes hold. */
    public long countIn(long bytes) {
        return bytes >> shift;
    }

    /** Returns an array for a payload. Booleans travel as bytes, so that every primitive has a view as raw memory. */
    Object newArray(long bytes) {
        if (countIn(bytes) > Integer.MAX_VALUE - 8) {
            throw ErrorClass.COUNT.mistake(
                    "A message of %d elements is more than a Java array holds. Send it in parts.", countIn(bytes));
        }
        int length = (int) countIn(bytes);
        return switch (this) {
            case BYTE, BOOLEAN, PACKED, MIXED, NONE -> new byte[length];
            case CHAR -> new char[length];
            case SHORT -> new short[length];
            case INT -> new int[length];
            case LONG -> new long[length];
            case FLOAT -> new float[length];
            case DOUBLE -> new double[length];
            case OBJECT -> new Object[length];
        };
    }
}
