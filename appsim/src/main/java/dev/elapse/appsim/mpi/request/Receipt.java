package dev.elapse.appsim.mpi.request;

import dev.elapse.appsim.mpi.data.Element;
import dev.elapse.appsim.mpi.data.Type;
import dev.elapse.appsim.mpi.data.Types;

/**
 * What an operation says when it is complete. Source and tag use the API's own constants.
 *
 * @param type the datatype of the receive, or of the message for a probe
 * @param length the message's {@link dev.elapse.appsim.mpi.data.Payload#length}
 */
public record Receipt(int source, int tag, Type type, long length, long sizeBytes, boolean cancelled) {
    /** What {@link #count} and {@link #elements} give for a message that does not divide into the datatype. */
    public static final int INDIVISIBLE = -1;

    /** Returns the receipt of an operation that received nothing. */
    public static Receipt empty(int source, int tag) {
        return new Receipt(source, tag, Types.EMPTY, 0, 0, false);
    }

    /** Returns the number of items of a datatype that the message holds. */
    public int count(Type as) {
        long itemLength = as.sizeBytes();
        if (itemLength == 0) {
            return 0;
        }
        long total = lengthAs(as);
        long items = total / itemLength;
        return items * itemLength == total && items <= Integer.MAX_VALUE ? (int) items : INDIVISIBLE;
    }

    /** Returns the number of basic elements that the message holds. */
    public long elements(Type as) {
        Element element = as.element();
        if (element == Element.MIXED) {
            return as.signature().elementsIn(length);
        }
        long total = lengthAs(as);
        long elements = element.countIn(total);
        return elements * element.widthBytes() == total ? elements : INDIVISIBLE;
    }

    private long lengthAs(Type as) {
        return as.element() == Element.OBJECT ? length : sizeBytes;
    }
}
