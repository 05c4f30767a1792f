package pvm;

import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.data.Type;
import dev.elapse.appsim.mpi.reduce.BuiltIn;
import dev.elapse.appsim.mpi.reduce.Reduction;
import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.core.wire.Portable;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One task's share in a reduce, gather or scatter. As in PVM, the root deals with each member in turn. */
final class Collective {
    /** Apart from the program's messages, so that a wildcard receive takes no part by accident. */
    private static final int CONTEXT = 3;

    /** What all members must agree on. */
    private record Terms(String call, String group, Kind kind, int count) {
        @Override
        public String toString() {
            return "%s of %s in \"%s\"".formatted(call, kind.amount(count), group);
        }
    }

    private static final class Part extends Envelope {
        final Terms terms;
        final Object items;

        Part(Terms terms, Object items) {
            super(Contents.sizeOf(items));
            this.terms = terms;
            this.items = items;
        }

        private record Crossing(Terms terms, Object items) implements Portable.Form {
            @Override
            public Part restore() {
                return new Part(terms, items);
            }
        }

        @Override
        public Portable.Form form() {
            return new Crossing(terms, items);
        }
    }

    private final Terms terms;
    private final int tag;
    private final int me = Rank.current().id();
    private final int root;

    /** The members in the order of their instances. Only the root knows them. */
    private final List<Integer> members;

    /** Checks the array that every member gives, and asks the daemon whom to deal with. */
    private Collective(String call, Control.Verb verb, Object own, int count, int tag, String group, int rootInstance) {
        Task task = Task.current();
        this.terms = new Terms(call, group, Kind.ofNumbers(own), count);
        this.tag = tag;
        Misuse.requireInside(own, 0, count, 1);
        Misuse.requireTag(tag);
        Control.Reply reply = task.ask(verb, group, rootInstance);
        this.root = reply.value();
        this.members = reply.ranks();
    }

    static int reduce(Pvm.Operation operation, Object data, int count, int tag, String group, int root) {
        Misuse.requireGiven(operation, "The operation");
        BuiltIn operator = switch (operation) {
            case MAX -> BuiltIn.MAX;
            case MIN -> BuiltIn.MIN;
            case SUM -> BuiltIn.SUM;
            case PRODUCT -> BuiltIn.PROD;
        };
        var call = new Collective("reduce by " + operation, Control.Verb.COLLECT, data, count, tag, group, root);
        Type type = call.terms.kind().type();
        return call.fold(
                data,
                (total, part) -> new Reduction(operator, Region.of(part, 0, count, type))
                        .applyTo(Region.of(total, 0, count, type)));
    }

    static <A> int reduce(BiConsumer<A, A> function, A data, int count, int tag, String group, int root) {
        Misuse.requireGiven(function, "The function");
        return new Collective("reduce by a function", Control.Verb.COLLECT, data, count, tag, group, root)
                .fold(data, function);
    }

    static int gather(@Nullable Object result, Object data, int count, int tag, String group, int root) {
        var call = new Collective("gather", Control.Verb.COLLECT, data, count, tag, group, root);
        if (call.me != call.root) {
            call.send(call.root, data, 0);
            return Pvm.PvmOk;
        }
        Object all = call.withRoomForAll(result);
        Object own = Kind.extract(data, 0, count, 1);
        for (int i = 0; i < call.members.size(); i++) {
            int member = call.members.get(i);
            System.arraycopy(member == call.me ? own : call.receive(member), 0, all, i * count, count);
        }
        return Pvm.PvmOk;
    }

    static int scatter(Object result, @Nullable Object data, int count, int tag, String group, int root) {
        var call = new Collective("scatter", Control.Verb.DISTRIBUTE, result, count, tag, group, root);
        if (call.me != call.root) {
            System.arraycopy(call.receive(call.root), 0, result, 0, count);
            return Pvm.PvmOk;
        }
        Object all = call.withRoomForAll(data);
        for (int i = 0; i < call.members.size(); i++) {
            if (call.members.get(i) != call.me) {
                call.send(call.members.get(i), all, i * count);
            }
        }
        System.arraycopy(all, call.members.indexOf(call.me) * count, result, 0, count);
        return Pvm.PvmOk;
    }

    @SuppressWarnings("unchecked") // The terms agree, so every part is an array of the data's type.
    private <A> int fold(A data, BiConsumer<A, A> combine) {
        if (me != root) {
            send(root, data, 0);
            return Pvm.PvmOk;
        }
        A total = (A) Kind.extract(data, 0, terms.count(), 1);
        for (int member : members) {
            if (member != me) {
                combine.accept(total, (A) receive(member));
            }
        }
        System.arraycopy(total, 0, data, 0, terms.count());
        return Pvm.PvmOk;
    }

    private Object withRoomForAll(@Nullable Object array) {
        if (array == null) {
            throw Misuse.of("The root needs both a result and data, but one is null.");
        }
        if (Kind.ofNumbers(array) != terms.kind()) {
            throw Misuse.of("The result and the data are arrays of different types. Give them the same.");
        }
        Misuse.requireInside(array, 0, (long) members.size() * terms.count(), 1);
        return array;
    }

    private void send(int destination, Object array, int offset) {
        Part part = new Part(terms, Kind.extract(array, offset, terms.count(), 1));
        Task.dispatch(Rank.current(), destination, CONTEXT, tag, part);
    }

    private Object receive(int source) {
        Part part = (Part) Rank.current().receive(CONTEXT, source, tag);
        if (!part.terms.equals(terms)) {
            throw Misuse.of(
                    "This task calls a %s, but rank %d called a %s. All members must make the same call.",
                    terms, source, part.terms);
        }
        return part.items;
    }
}
