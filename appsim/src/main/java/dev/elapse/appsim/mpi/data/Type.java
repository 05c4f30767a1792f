package dev.elapse.appsim.mpi.data;

import dev.elapse.core.wire.Portable;
import org.jspecify.annotations.Nullable;

/** A datatype: where the elements of one item lie. It is immutable, and ranks may share it. {@link Types} has them. */
public final class Type implements Portable.Recurring {
    /** Is shown stretches of like elements, in the order in which they travel. */
    interface Visitor {
        /** Returns whether to go on. */
        boolean visit(Element element, long atBytes, long lengthBytes);
    }

    /** Shows one item to a visitor. A tree of these stays small where a list of stretches would not. */
    interface Shape {
        boolean walk(long atBytes, Visitor visitor);
    }

    private final String name;
    private final Element element;
    private final long sizeBytes;
    private final Outline outline;

    /** Null if any number of items is a single stretch. */
    private final @Nullable Shape shape;

    private volatile @Nullable Signature signature;

    Type(String name, Outline outline, @Nullable Shape shape) {
        this.name = name;
        this.element = outline.element();
        this.sizeBytes = outline.sizeBytes();
        this.outline = outline;
        this.shape = shape;
    }

    public Element element() {
        return element;
    }

    /** Returns the bytes of data in one item, gaps left out. */
    public long sizeBytes() {
        return sizeBytes;
    }

    public long lowerBoundBytes() {
        return outline.lower().bytes();
    }

    public long upperBoundBytes() {
        return outline.upper().bytes();
    }

    /** Returns the distance from one item to the next. */
    public long extentBytes() {
        return upperBoundBytes() - lowerBoundBytes();
    }

    /** Returns where an item's data starts, whatever its bounds have been set to. */
    public long trueLowerBoundBytes() {
        return outline.dataStartBytes();
    }

    public long trueExtentBytes() {
        return outline.dataEndBytes() - outline.dataStartBytes();
    }

    /** Returns the kinds and order of its elements, without their places. */
    public Signature signature() {
        Signature known = signature;
        if (known == null) {
            known = Signature.of(this);
            signature = known;
        }
        return known;
    }

    /** Returns whether so many bytes sent as the other type may be received as this one. */
    public boolean accepts(Type sent, long lengthBytes) {
        return (sent.element == element && element != Element.MIXED)
                || lengthBytes == 0
                || signature().accepts(sent.signature(), lengthBytes);
    }

    /** Describes so many bytes of this type, such as {@code 4 x MPI.INT}. */
    public String amount(long lengthBytes) {
        if (element == Element.MIXED) {
            return lengthBytes + " bytes of " + this;
        }
        return element == Element.NONE ? "no data" : element.countIn(lengthBytes) + " x MPI." + element;
    }

    /** Returns the same type under another name. */
    Type named(String otherName) {
        return new Type(otherName, outline, shape);
    }

    Outline outline() {
        return outline;
    }

    boolean isDense() {
        return shape == null;
    }

    boolean isStruct() {
        return outline.struct();
    }

    /** Shows consecutive items to a visitor, and returns whether it wants more. */
    boolean walk(long atBytes, long count, Visitor visitor) {
        if (sizeBytes == 0 || count == 0) {
            return true;
        }
        if (shape == null) {
            return visitor.visit(element, atBytes + trueLowerBoundBytes(), count * sizeBytes);
        }
        long extentBytes = extentBytes();
        for (long item = 0; item < count; item++) {
            if (!shape.walk(atBytes + item * extentBytes, visitor)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        if (!name.isEmpty()) {
            return name;
        }
        return element == Element.MIXED ? "a struct of " + signature() : "a type derived from MPI." + element;
    }

    /** A receiver checks what was sent, and never needs to know where it lay. */
    private record Crossing(String name, Outline outline, Signature signature) implements Portable.Form {
        @Override
        public Type restore() {
            Type type = new Type(name, outline, null);
            type.signature = signature;
            return type;
        }
    }

    @Override
    public Portable.Form form() {
        return new Crossing(name, outline, signature());
    }
}
