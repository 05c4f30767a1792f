package dev.elapse.appsim.mpi.data;

import dev.elapse.appsim.mpi.data.Outline.Bound;
import dev.elapse.appsim.mpi.data.Outline.Origin;
import dev.elapse.appsim.mpi.error.ErrorClass;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The predefined datatypes, and the constructors of derived ones. */
public final class Types {
    public static final Type BYTE = basic(Element.BYTE);
    public static final Type CHAR = basic(Element.CHAR);
    public static final Type SHORT = basic(Element.SHORT);
    public static final Type BOOLEAN = basic(Element.BOOLEAN);
    public static final Type INT = basic(Element.INT);
    public static final Type LONG = basic(Element.LONG);
    public static final Type FLOAT = basic(Element.FLOAT);
    public static final Type DOUBLE = basic(Element.DOUBLE);
    public static final Type PACKED = basic(Element.PACKED);
    public static final Type OBJECT = basic(Element.OBJECT);

    public static final Type EMPTY = new Type("an empty type", Outline.EMPTY, null);
    public static final Type LB = marker("MPI.LB", Origin.MARKER, Origin.ENTRY);
    public static final Type UB = marker("MPI.UB", Origin.ENTRY, Origin.MARKER);

    public static final Type SHORT2 = contiguous(2, SHORT).named("MPI.SHORT2");
    public static final Type INT2 = contiguous(2, INT).named("MPI.INT2");
    public static final Type LONG2 = contiguous(2, LONG).named("MPI.LONG2");
    public static final Type FLOAT2 = contiguous(2, FLOAT).named("MPI.FLOAT2");
    public static final Type DOUBLE2 = contiguous(2, DOUBLE).named("MPI.DOUBLE2");
    public static final Type SHORT_INT = withIndex(SHORT);
    public static final Type LONG_INT = withIndex(LONG);
    public static final Type FLOAT_INT = withIndex(FLOAT);
    public static final Type DOUBLE_INT = withIndex(DOUBLE);
    public static final Type FLOAT_COMPLEX = FLOAT2.named("MPI.FLOAT_COMPLEX");
    public static final Type DOUBLE_COMPLEX = DOUBLE2.named("MPI.DOUBLE_COMPLEX");

    private Types() {}

    public static Type contiguous(int count, Type old) {
        return hvector(1, notNegative(count, "count"), 0, old);
    }

    /** Returns so many elements of one kind, with no gaps. */
    public static Type run(Element element, long count) {
        return measured(() -> new Type("", Outline.of(element).repeated(count, 0, element.widthBytes()), null));
    }

    /** Returns evenly spaced blocks, with the stride in items of the old type. */
    public static Type vector(int count, int blockLength, int stride, Type old) {
        return measured(() -> hvector(count, blockLength, Math.multiplyExact(old.extentBytes(), stride), old));
    }

    public static Type hvector(int count, int blockLength, long strideBytes, Type old) {
        notNegative(count, "count");
        notNegative(blockLength, "block length");
        boolean dense = old.isDense() && (count == 1 || strideBytes == blockLength * old.sizeBytes());
        Type.Shape shape = (atBytes, visitor) -> {
            for (int block = 0; block < count; block++) {
                if (!old.walk(atBytes + block * strideBytes, blockLength, visitor)) {
                    return false;
                }
            }
            return true;
        };
        return measured(
                () -> new Type("", block(blockLength, 0, old).repeated(count, 0, strideBytes), dense ? null : shape));
    }

    /** Returns blocks at the given displacements, which are in items of the old type. */
    public static Type indexed(int[] blockLengths, int[] displacements, Type old) {
        return measured(() -> hindexed(blockLengths, inBytes(displacements, old.extentBytes()), old));
    }

    public static Type hindexed(int[] blockLengths, long[] displacementsBytes, Type old) {
        return blocks(blockLengths, displacementsBytes, _ -> old, false);
    }

    public static Type struct(int[] blockLengths, long[] displacementsBytes, Type[] types) {
        requireOneEach(blockLengths, types.length, "datatypes");
        Type[] copy = types.clone();
        return blocks(blockLengths, displacementsBytes, block -> copy[block], true);
    }

    public static Type resized(Type old, long lowerBoundBytes, long extentBytes) {
        Bound lower = new Bound(Origin.MARKER, lowerBoundBytes);
        return measured(() -> new Type(
                "",
                old.outline().bounded(lower, lower.moved(extentBytes)),
                (atBytes, visitor) -> old.walk(atBytes, 1, visitor)));
    }

    /** Multiplies the bounds of a type that has no data, for an API whose displacements are in elements. */
    public static Type stretched(Type empty, int factor) {
        Bound lower = empty.outline().lower();
        Bound upper = empty.outline().upper();
        return measured(() -> new Type(
                "",
                Outline.markers(
                        lower.moved(Math.multiplyExact(lower.bytes(), factor - 1)),
                        upper.moved(Math.multiplyExact(upper.bytes(), factor - 1))),
                null));
    }

    /** Converts displacements from the given unit. */
    public static long[] inBytes(int @Nullable [] displacements, long unitBytes) {
        return Arrays.stream(ErrorClass.ARG.require(displacements, "array of displacements"))
                .mapToLong(displacement -> Math.multiplyExact(unitBytes, displacement))
                .toArray();
    }

    private static Type blocks(int[] blockLengths, long[] displacementsBytes, IntFunction<Type> types, boolean struct) {
        requireOneEach(blockLengths, displacementsBytes.length, "displacements");
        int[] lengths = blockLengths.clone();
        long[] places = displacementsBytes.clone();
        Type.Shape shape = (atBytes, visitor) -> {
            for (int block = 0; block < lengths.length; block++) {
                if (!types.apply(block).walk(atBytes + places[block], lengths[block], visitor)) {
                    return false;
                }
            }
            return true;
        };
        return measured(() -> {
            Outline whole = Outline.EMPTY;
            for (int i = 0; i < lengths.length; i++) {
                whole = whole.and(block(notNegative(lengths[i], "block length"), places[i], types.apply(i)));
            }
            return new Type("", struct ? whole.asStruct() : whole, shape);
        });
    }

    private static Outline block(int length, long atBytes, Type old) {
        return old.outline().repeated(length, atBytes, old.extentBytes());
    }

    private static Type measured(Supplier<Type> constructor) {
        try {
            return constructor.get();
        } catch (ArithmeticException _) {
            throw ErrorClass.ARG.mistake(
                    "The datatype is too large to measure in 64 bits. Check its counts and strides.");
        }
    }

    private static void requireOneEach(int[] blockLengths, int given, String what) {
        if (given < ErrorClass.ARG.require(blockLengths, "array of block lengths").length) {
            throw ErrorClass.ARG.mistake(
                    "There are %d block lengths but only %d %s. Give one for each block.",
                    blockLengths.length, given, what);
        }
    }

    private static int notNegative(int value, String what) {
        if (value < 0) {
            throw ErrorClass.COUNT.mistake("The %s is %d. It must be 0 or more.", what, value);
        }
        return value;
    }

    private static Type basic(Element element) {
        return new Type("MPI." + element, Outline.of(element), null);
    }

    private static Type marker(String name, Origin lower, Origin upper) {
        return new Type(name, Outline.markers(new Bound(lower, 0), new Bound(upper, 0)), null);
    }

    private static Type withIndex(Type value) {
        long[] places = {0, Math.max(value.sizeBytes(), Integer.BYTES)};
        return struct(new int[] {1, 1}, places, new Type[] {value, INT}).named(value + "_INT");
    }
}
