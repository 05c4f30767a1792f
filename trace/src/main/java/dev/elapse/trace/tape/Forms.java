package dev.elapse.trace.tape;

import static java.util.Objects.requireNonNull;

import dev.elapse.appsim.mpi.Communicator;
import dev.elapse.appsim.mpi.data.Ballast;
import dev.elapse.appsim.mpi.data.Blocks;
import dev.elapse.appsim.mpi.data.Element;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.data.Signature;
import dev.elapse.appsim.mpi.data.Type;
import dev.elapse.appsim.mpi.data.Types;
import dev.elapse.appsim.mpi.reduce.BuiltIn;
import dev.elapse.appsim.mpi.reduce.Operator;
import dev.elapse.appsim.mpi.reduce.UserOperator;
import dev.elapse.appsim.mpi.tape.Form;
import dev.elapse.appsim.runtime.NoData;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * How the form of a collective is stored: its kind and root, its operation, the rank's own data, the blocks out and in,
 * and its numbers. Data that is only moved is kept as its length. Data that is combined keeps its elements too, which
 * decide the cost and the places where it can be cut.
 */
public final class Forms {
    private enum Combining {
        NONE,
        BUILT_IN,
        PROGRAMS,
        /** The program's operation on {@code NO_DATA}, which is charged like a built-in one. */
        PROGRAMS_WITHOUT_DATA
    }

    private enum Layout {
        ABSENT,
        EVEN,
        VARIED
    }

    private static final Form.Kind[] KINDS = Form.Kind.values();
    private static final Combining[] COMBININGS = Combining.values();
    private static final Layout[] LAYOUTS = Layout.values();
    private static final int MOST_IN_AN_ARRAY = Integer.MAX_VALUE - 8;

    private Forms() {}

    static void write(Form form, Communicator comm, ToLongFunction<Region> objectBytes, TapeWriter out) {
        out.put(form.kind()).put(form.root());
        Region own = form.own();
        switch (form.operator()) {
            case null -> out.put(Combining.NONE);
            case BuiltIn builtIn -> out.put(Combining.BUILT_IN).put(builtIn.name());
            case UserOperator operator ->
                out.put(requireNonNull(own).isReal() ? Combining.PROGRAMS : Combining.PROGRAMS_WITHOUT_DATA)
                        .put(operator.commutes());
        }
        out.put(own != null);
        if (own != null) {
            out.put(holdsObjects(own));
            if (form.operator() == null || holdsObjects(own)) {
                writeSize(own, objectBytes, out);
            } else {
                writeItems(own, out);
            }
        }
        int blocks = form.root() < 0 || form.root() == comm.rank() ? comm.size() : 0;
        write(form.out(), blocks, objectBytes, out);
        write(form.in(), blocks, objectBytes, out);
        writeNumbers(form.numbers().get(), out);
    }

    /** Reads a form. {@code programs} stands for the program's own operation. */
    public static Form read(TapeReader in, Communicator comm, UserOperator.Body programs) {
        Form.Kind kind = in.oneOf(KINDS);
        int root = in.integer(-1, comm.size() - 1);
        Combining combining = in.oneOf(COMBININGS);
        Operator operator = switch (combining) {
            case NONE -> null;
            case BUILT_IN -> BuiltIn.valueOf(in.text());
            case PROGRAMS, PROGRAMS_WITHOUT_DATA -> new UserOperator(programs, in.flag());
        };
        Region own = null;
        if (in.flag()) {
            boolean objects = in.flag();
            own = operator == null || objects
                    ? readBlocks(in, objects, Layout.EVEN, 1, 1).block(0)
                    : readItems(in, combining == Combining.PROGRAMS);
        }
        int blocks = root < 0 || root == comm.rank() ? comm.size() : 0;
        Blocks out = readBlocks(in, blocks);
        Blocks inward = readBlocks(in, blocks);
        long[] numbers = readNumbers(in, comm.size());
        return new Form(kind, root, own, out, inward, operator, () -> numbers);
    }

    private static boolean holdsObjects(Region region) {
        return region.type().element() == Element.OBJECT;
    }

    private static void writeSize(Region region, ToLongFunction<Region> objectBytes, TapeWriter out) {
        out.put(region.length());
        if (holdsObjects(region)) {
            out.put(objectBytes.applyAsLong(region));
        }
    }

    private static void write(@Nullable Blocks blocks, int count, ToLongFunction<Region> objectBytes, TapeWriter out) {
        Layout layout = blocks == null ? Layout.ABSENT : blocks instanceof Blocks.Even ? Layout.EVEN : Layout.VARIED;
        out.put(layout);
        if (blocks != null && count > 0) {
            boolean objects = holdsObjects(blocks.block(0));
            out.put(objects);
            for (int rank = 0; rank < stored(layout, objects, count); rank++) {
                writeSize(blocks.block(rank), objectBytes, out);
            }
        }
    }

    private static int stored(Layout layout, boolean objects, int count) {
        return layout == Layout.EVEN && !objects ? 1 : count;
    }

    private static @Nullable Blocks readBlocks(TapeReader in, int count) {
        Layout layout = in.oneOf(LAYOUTS);
        if (layout == Layout.ABSENT) {
            return null;
        }
        boolean objects = count > 0 && in.flag();
        return readBlocks(in, objects, layout, count == 0 ? 0 : stored(layout, objects, count), count);
    }

    private static Blocks readBlocks(TapeReader in, boolean objects, Layout layout, int stored, int count) {
        if (objects) {
            return readObjects(in, layout, count);
        }
        Type[] types = new Type[stored];
        Arrays.setAll(types, _ -> Types.run(Element.BYTE, in.amount()));
        if (layout == Layout.EVEN) {
            return new Blocks.Even(NoData.INSTANCE, 0, 1, stored == 0 ? Types.BYTE : types[0]);
        }
        int[] ones = new int[count];
        Arrays.fill(ones, 1);
        return new Blocks.Varied(NoData.INSTANCE, ones, new int[count], types);
    }

    private static Blocks readObjects(TapeReader in, Layout layout, int count) {
        int[] lengths = new int[count];
        int[] starts = new int[count + 1];
        Ballast[] sizes = new Ballast[count];
        for (int rank = 0; rank < count; rank++) {
            lengths[rank] = in.integer(0, MOST_IN_AN_ARRAY - starts[rank]);
            starts[rank + 1] = starts[rank] + lengths[rank];
            sizes[rank] = new Ballast(in.amount());
        }
        Object[] buffer = new Object[starts[count]];
        for (int rank = 0; rank < count; rank++) {
            if (lengths[rank] > 0) {
                buffer[starts[rank]] = sizes[rank];
            }
        }
        return layout == Layout.EVEN
                ? new Blocks.Even(buffer, 0, lengths[0], Types.OBJECT)
                : new Blocks.Varied(buffer, 0, lengths, starts, Types.OBJECT);
    }

    private static void writeItems(Region region, TapeWriter out) {
        List<Signature.Stretch> stretches = region.type().signature().stretches();
        out.put(region.count()).put(stretches.size());
        stretches.forEach(stretch -> out.put(stretch.element().name()).put(stretch.lengthBytes()));
    }

    private static Region readItems(TapeReader in, boolean real) {
        int count = in.integer(0, Integer.MAX_VALUE);
        Type[] parts = new Type[in.length()];
        long[] places = new long[parts.length + 1];
        for (int i = 0; i < parts.length; i++) {
            Element element = Element.valueOf(in.text());
            parts[i] = Types.run(element, in.amount() / element.widthBytes());
            places[i + 1] = places[i] + parts[i].sizeBytes();
        }
        long itemBytes = places[parts.length];
        if (real) {
            // An operation is only applied to real data, but what that holds does not matter.
            boolean wide = itemBytes % Long.BYTES == 0;
            long perItem = wide ? itemBytes / Long.BYTES : itemBytes;
            int length = (int) in.within(perItem * count, 0, MOST_IN_AN_ARRAY);
            return Region.of(
                    wide ? new long[length] : new byte[length],
                    0,
                    count,
                    Types.run(wide ? Element.LONG : Element.BYTE, perItem));
        }
        int[] ones = new int[parts.length];
        Arrays.fill(ones, 1);
        return Region.of(NoData.INSTANCE, 0, count, parts.length == 1 ? parts[0] : Types.struct(ones, places, parts));
    }

    /** Numbers are often one for each rank and all alike. */
    private static void writeNumbers(long[] numbers, TapeWriter out) {
        boolean alike = numbers.length > 2 && Arrays.stream(numbers).allMatch(number -> number == numbers[0]);
        out.put(alike);
        if (alike) {
            out.put(numbers.length).put(numbers[0]);
        } else {
            out.putList(numbers);
        }
    }

    private static long[] readNumbers(TapeReader in, int ranks) {
        if (!in.flag()) {
            return in.amounts(in.length());
        }
        long[] numbers = new long[in.integer(0, Math.max(ranks + 1, 1 << 20))];
        Arrays.fill(numbers, in.amount());
        return numbers;
    }
}
