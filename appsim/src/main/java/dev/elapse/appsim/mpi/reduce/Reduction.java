package dev.elapse.appsim.mpi.reduce;

import dev.elapse.appsim.mpi.data.Element;
import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.data.Type;
import dev.elapse.appsim.mpi.data.Types;
import dev.elapse.appsim.mpi.data.Values;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.core.time.Rate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An operation applied to one call's datatype.
 *
 * @param contribution this rank's input
 * @param timePerByte what the machine gives for a built-in operation, or null to charge it as instructions
 * @param payer the rank that does the work, unless there is none to do
 */
public record Reduction(
        Operator operator,
        Region contribution,
        @Nullable Rate timePerByte,
        @Nullable Rank payer) {
    /** Combining two elements takes two loads, the operation and a store. */
    public static final int INSTRUCTIONS_PER_ELEMENT = 4;

    /** Combines messages that only signal. */
    public static final Reduction OF_NOTHING =
            new Reduction(BuiltIn.MAX, Region.of(null, 0, 0, Types.BYTE), null, null);

    public Reduction {
        operator.check(contribution.type());
    }

    /** Creates a reduction by the calling rank. */
    public Reduction(Operator operator, Region contribution) {
        this(operator, contribution, null, Rank.current());
    }

    /** Returns the {@link Payload#length} of one item: a payload may be cut only between items. */
    public long itemLength() {
        return Math.max(1, contribution.type().sizeBytes());
    }

    /** Combines what lower ranks gave with what higher ranks gave, and charges for it. */
    public Payload combine(Payload left, Payload right) {
        if (right.length() == 0) {
            return right;
        }
        Type type = contribution.type();
        boolean real = contribution.isReal() && hasData(left) && hasData(right);
        if (operator instanceof BuiltIn && timePerByte != null) {
            Objects.requireNonNull(payer).compute(timePerByte.psFor(right.sizeBytes()));
        } else if (operator instanceof BuiltIn || !real) {
            long elements = type.element() == Element.MIXED
                    ? type.signature().elementsIn(right.length())
                    : right.length() / type.element().widthBytes();
            Objects.requireNonNull(payer).charge(elements * INSTRUCTIONS_PER_ELEMENT);
        }
        return real ? operator.combine(left, right, contribution) : new Values(type, null, 0, right.length());
    }

    /** Combines into a region, on this rank alone. */
    public void applyTo(Region inOut) {
        inOut.write(combine(contribution.read(), inOut.read()));
    }

    private static boolean hasData(Payload payload) {
        return !(payload instanceof Values values) || values.array() != null;
    }
}
