package dev.elapse.appsim.mpi.data;

import dev.elapse.appsim.mpi.error.ErrorClass;
import dev.elapse.appsim.mpi.error.Mistake;
import dev.elapse.appsim.mpi.tape.Scribe;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.runtime.NoData;
import java.nio.Buffer;
import org.jspecify.annotations.Nullable;

/** So many items of a datatype at a place in a program's buffer, checked to lie inside it. */
public final class Region {
    /** {@code NO_DATA} also stands for the buffer of a region that is empty. */
    private final Object buffer;

    /** What the buffer holds. */
    private final Element held;

    private final long offsetBytes;
    private final long count;
    private final Type type;

    private Region(Object buffer, Element held, long offsetBytes, long count, Type type) {
        this.buffer = buffer;
        this.held = held;
        this.offsetBytes = offsetBytes;
        this.count = count;
        this.type = type;
    }

    /**
     * Returns a region of an array, a {@code java.nio} buffer or {@code NO_DATA}.
     *
     * @param offset in the buffer's own elements, from its start: a {@code java.nio} buffer's position plays no part
     */
    public static Region of(@Nullable Object buffer, int offset, int count, Type type) {
        return of(buffer, offset, 0, count, type);
    }

    /** Returns a region that starts a further {@code displacementBytes} into the buffer. */
    public static Region of(@Nullable Object buffer, int offset, long displacementBytes, long count, Type type) {
        if (count < 0 || overflows(count, type.sizeBytes())) {
            throw ErrorClass.COUNT.mistake("The count is %d. It must be 0 or more, and fit in a buffer.", count);
        }
        if (buffer == NoData.INSTANCE || count == 0 || type.sizeBytes() == 0) {
            return new Region(NoData.INSTANCE, Element.NONE, 0, count, type);
        }
        if (buffer == null) {
            throw ErrorClass.BUFFER.mistake(
                    "The buffer is null, but this rank needs one for %s. Allocate it on this rank too.",
                    type.amount(count * type.sizeBytes()));
        }
        Element held = buffer.getClass() == type.element().arrayClass() ? type.element() : Storage.check(buffer, type);
        if (buffer instanceof Buffer nio && Storage.isConfined(nio)) {
            Rank.current().keepErrands();
        }
        long offsetBytes = (long) offset * held.widthBytes() + displacementBytes;
        if (overflows(count, Math.abs(type.extentBytes()))) {
            throw ErrorClass.COUNT.mistake(
                    "No buffer holds %d items that lie %d bytes apart.", count, type.extentBytes());
        }
        long lastItemBytes = (count - 1) * type.extentBytes();
        long startBytes = offsetBytes + type.trueLowerBoundBytes() + Math.min(0, lastItemBytes);
        long endBytes = startBytes + Math.abs(lastItemBytes) + type.trueExtentBytes();
        if (startBytes < 0 || endBytes > (long) Storage.capacity(buffer) * held.widthBytes()) {
            throw outside(buffer, held, startBytes, endBytes, type.amount(count * type.sizeBytes()));
        }
        return new Region(buffer, held, offsetBytes, count, type);
    }

    /** Returns whether a product is too large to add offsets to. */
    private static boolean overflows(long count, long bytes) {
        return Math.multiplyHigh(count * 8, bytes) != 0;
    }

    private static Mistake outside(Object buffer, Element held, long startBytes, long endBytes, String amount) {
        return ErrorClass.BUFFER.mistake(
                "The buffer (%s) has length %d, but %s would take its indices %d to %d. %s",
                Storage.nameOf(buffer),
                Storage.capacity(buffer),
                amount,
                held.countIn(startBytes),
                held.countIn(endBytes - 1),
                startBytes < 0 ? "Check the offset." : "Make it longer, or check the offset and count.");
    }

    public Object buffer() {
        return buffer;
    }

    /** Returns the index in the buffer from which the datatype's displacements count. */
    public int offset() {
        return (int) held.countIn(offsetBytes);
    }

    public int count() {
        return Math.toIntExact(count);
    }

    public Type type() {
        return type;
    }

    /** Returns the {@link Payload#length} of what fills it. */
    public long length() {
        return count * type.sizeBytes();
    }

    /** Returns whether it has data to read, and a place to write to. */
    public boolean isReal() {
        return buffer != NoData.INSTANCE;
    }

    /** Returns a region for so many items in a new buffer of this one's kind. */
    public Region scratch(int items) {
        long lastItemBytes = (items - 1) * type.extentBytes();
        long leadBytes = Math.max(0, -type.trueLowerBoundBytes() - Math.min(0, lastItemBytes));
        long endBytes = Math.max(type.trueLowerBoundBytes() + type.trueExtentBytes(), type.upperBoundBytes());
        Object fresh = Storage.allocateLike(buffer, leadBytes + Math.max(0, lastItemBytes) + endBytes);
        return of(fresh, 0, leadBytes, items, type);
    }

    /** Copies its data out. */
    public Payload read() {
        return read(null);
    }

    /** Copies its data out, into a spare array if one fits. */
    public Payload read(@Nullable SpareArrays spares) {
        Element element = type.element();
        long length = length();
        if (!isReal()) {
            if (element == Element.OBJECT && length > 0) {
                throw ErrorClass.TYPE.mistake(
                        "NO_DATA cannot stand for objects, whose size depends on their contents. Send it as MPI.BYTE.");
            }
            return new Values(type, null, 0, length);
        }
        Object array = spares == null ? element.newArray(length) : spares.take(element, length);
        copy(array, 0, length, false);
        return element == Element.OBJECT ? serialize((Object[]) array) : new Values(type, array, 0, length);
    }

    private Payload serialize(Object[] objects) {
        Payload payload = Serialized.of(objects);
        if (Rank.current() instanceof Scribe scribe) {
            scribe.serialized(this, payload.sizeBytes());
        }
        return payload;
    }

    /** Returns whether a payload is of a matching type and no longer than the region. */
    public boolean admits(Payload payload) {
        return payload.length() <= length() && type.accepts(payload.type(), payload.length());
    }

    /** Copies in a payload that it {@link #admits}. */
    public void write(Payload payload) {
        if (!isReal()) {
            return;
        }
        if (payload instanceof Values sent) {
            Values values = sent.as(type);
            if (values.array() != null) {
                copy(values.array(), values.first(), values.sizeBytes(), true);
            }
        } else {
            writeObjects(((Serialized) payload).objects());
        }
    }

    private void writeObjects(Object[] objects) {
        Class<?> component = buffer.getClass().componentType();
        for (Object object : objects) {
            if (object != null && !component.isInstance(object)) {
                throw ErrorClass.TYPE.mistake(
                        "An object of class %s has arrived, which a buffer of class %s cannot hold. Receive it into an"
                                + " array of its own class, or an Object[].",
                        object.getClass().getSimpleName(), Storage.nameOf(buffer));
            }
        }
        copy(objects, 0, objects.length, true);
    }

    private void copy(Object array, int first, long lengthBytes, boolean intoBuffer) {
        Element element = type.element();
        boolean byIndex = held == element && !(buffer instanceof Buffer) && onGrid();
        if (byIndex && type.isDense()) {
            int index = (int) element.countIn(offsetBytes + type.trueLowerBoundBytes());
            int elements = (int) element.countIn(lengthBytes);
            if (intoBuffer) {
                Storage.copy(array, first, buffer, index, elements);
            } else {
                Storage.copy(buffer, index, array, first, elements);
            }
            return;
        }
        if (intoBuffer && buffer instanceof Buffer nio && nio.isReadOnly()) {
            throw ErrorClass.BUFFER.mistake("The buffer is read-only. Receive into one that can be written.");
        }
        type.walk(offsetBytes, count, new Copier(buffer, array, element, first, lengthBytes, byIndex, intoBuffer));
    }

    private boolean onGrid() {
        return type.outline().aligned() && ((offsetBytes | type.extentBytes()) & (held.widthBytes() - 1)) == 0;
    }
}
