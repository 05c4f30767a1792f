package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.Communicator;
import dev.elapse.appsim.mpi.Session;
import dev.elapse.appsim.mpi.collective.Call.Terms;
import dev.elapse.appsim.mpi.data.Bundle;
import dev.elapse.appsim.mpi.data.Note;
import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.data.Types;
import dev.elapse.appsim.mpi.data.Values;
import dev.elapse.appsim.mpi.error.ErrorClass;
import dev.elapse.appsim.mpi.reduce.BuiltIn;
import dev.elapse.appsim.mpi.reduce.Reduction;
import dev.elapse.appsim.mpi.tape.Form.Kind;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The small blocking collectives from which communicators are made. Each carries the name of the program's call. */
record Agreement(Communicator comm, String name) {
    /**
     * Returns an id that is new to every rank involved. One round finds it, and a second confirms that no other thread
     * of a rank took it meanwhile.
     *
     * @param greatest gives the greatest of a value over those ranks
     */
    int newId(IntUnaryOperator greatest) {
        Session session = comm.session();
        while (true) {
            int id = greatest.applyAsInt(session.nextId());
            if (id > Communicator.MAX_ID) {
                throw ErrorClass.COMM.mistake(
                        "A rank can make at most %d communicators. Reuse them.", Communicator.MAX_ID);
            }
            if (greatest.applyAsInt(session.claim(id) ? 0 : 1) == 0) {
                return id;
            }
        }
    }

    /** Returns an id that is new to every rank of the communicator, on both its sides. */
    int newId() {
        return newId(this::greatest);
    }

    int greatest(int value) {
        if (comm.isInter()) {
            int[] sides = greatestOnEachSide(value);
            return Math.max(sides[0], sides[1]);
        }
        int[] result = {value};
        Region region = Region.of(result, 0, 1, Types.INT);
        Reduction max = new Reduction(BuiltIn.MAX, region);
        run(
                Kind.GREATEST,
                Terms.NO_ROOT,
                () -> new long[0],
                team -> Allreduce.run(team, region.read(), max, Integer.BYTES, region::write));
        return result[0];
    }

    /** Returns the greatest value on this side of an intercommunicator, and that on the other. */
    int[] greatestOnEachSide(int value) {
        int[] sides = {value, 0};
        Region ours = Region.of(sides, 0, 1, Types.INT);
        Reduction max = new Reduction(BuiltIn.MAX, ours);
        run(
                Kind.GREATEST_ON_EACH_SIDE,
                Terms.NO_ROOT,
                () -> new long[0],
                team -> Bridge.cross(team, ours.read(), max::combine, (local, remote) -> {
                    ours.write(local);
                    Region.of(sides, 1, 1, Types.INT).write(remote);
                }));
        return sides;
    }

    /** Returns the note that the leader alone is asked for. */
    Object fromLeader(int leader, Supplier<Note> note) {
        Payload[] result = {comm.rank() == leader ? note.get() : Values.NOTHING};
        run(
                Kind.FROM_LEADER,
                leader,
                () -> new long[] {result[0].sizeBytes()},
                team -> Broadcast.binomial(team.rootedAt(leader), result[0], received -> result[0] = received));
        return ((Note) result[0]).value();
    }

    /** Gathers a note from each rank, lets rank 0 answer them all, and returns this rank's answer. */
    Object answered(Note question, UnaryOperator<Bundle> answers) {
        Payload[] result = {question};
        LongStream.Builder sizes = LongStream.builder().add(question.sizeBytes());
        UnaryOperator<Bundle> answer = questions -> {
            Bundle all = answers.apply(questions);
            IntStream.range(0, comm.size())
                    .forEach(rank -> sizes.add(all.block(rank).sizeBytes()));
            return all;
        };
        run(
                Kind.ANSWERED,
                Terms.NO_ROOT,
                () -> sizes.build().toArray(),
                team -> Tree.binomial(team)
                        .up(
                                Bundle.of(question),
                                Payload::join,
                                questions -> Scatter.binomial(
                                        team,
                                        team.me() == 0 ? answer.apply((Bundle) questions) : Values.NOTHING,
                                        Cuts.every(1),
                                        own -> result[0] = ((Bundle) own).block(0))));
        return ((Note) result[0]).value();
    }

    private void run(Kind kind, int root, Supplier<long[]> numbers, Consumer<Team> script) {
        new Plan(comm, Terms.of(name, root), script).as(kind, null, numbers).run();
    }
}
