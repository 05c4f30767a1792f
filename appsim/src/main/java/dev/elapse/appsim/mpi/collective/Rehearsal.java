package dev.elapse.appsim.mpi.collective;

import static java.util.Objects.requireNonNull;

import dev.elapse.appsim.mpi.Communicator;
import dev.elapse.appsim.mpi.data.Bundle;
import dev.elapse.appsim.mpi.data.Note;
import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.data.Types;
import dev.elapse.appsim.mpi.data.Values;
import dev.elapse.appsim.mpi.reduce.Operator;
import dev.elapse.appsim.mpi.tape.Form;
import dev.elapse.appsim.runtime.NoData;
import java.util.Arrays;

/** Makes a collective again from its form, with the algorithm of the present machine. Nothing keeps its results. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes part, and returns when this rank's part is over. */
    public static void run(Communicator comm, Form form) {
        Agreement agreement = new Agreement(comm, "the creation of a communicator");
        switch (form.kind()) {
            case GREATEST -> agreement.greatest(0);
            case GREATEST_ON_EACH_SIDE -> agreement.greatestOnEachSide(0);
            case FROM_LEADER ->
                agreement.fromLeader(form.root(), () -> note(form.numbers().get()[0]));
            case ANSWERED -> {
                long[] sizes = form.numbers().get();
                Payload[] answers =
                        Arrays.stream(sizes).skip(1).mapToObj(Rehearsal::note).toArray(Payload[]::new);
                agreement.answered(note(sizes[0]), _ -> Bundle.of(answers));
            }
            default -> plan(comm, form).run();
        }
    }

    /** Plans a collective that a program can call by name. */
    public static Plan plan(Communicator comm, Form form) {
        return switch (form.kind()) {
            case BARRIER -> Movements.barrier(comm);
            case BROADCAST -> Movements.broadcast(comm, own(form), form.root());
            case GATHER -> Movements.gather(comm, own(form), requireNonNull(form.in()), form.root());
            case SCATTER -> Movements.scatter(comm, requireNonNull(form.out()), own(form), form.root());
            case ALLGATHER -> Movements.allgather(comm, own(form), requireNonNull(form.in()));
            case ALLTOALL -> Movements.alltoall(comm, requireNonNull(form.out()), requireNonNull(form.in()));
            case REDUCE -> Reductions.reduce(comm, own(form), () -> nowhere(form), operator(form), form.root());
            case ALLREDUCE -> Reductions.allreduce(comm, own(form), nowhere(form), operator(form));
            case SCAN, EXCLUSIVE_SCAN ->
                Reductions.scan(comm, own(form), nowhere(form), operator(form), form.kind() == Form.Kind.SCAN);
            case REDUCE_SCATTER -> {
                int[] counts = Arrays.stream(form.numbers().get())
                        .mapToInt(Math::toIntExact)
                        .toArray();
                yield Reductions.reduceScatter(comm, _ -> own(form), _ -> nowhere(form), counts, operator(form));
            }
            case NEIGHBOURS -> neighbours(comm, form.numbers().get());
            case GREATEST, GREATEST_ON_EACH_SIDE, FROM_LEADER, ANSWERED ->
                throw new IllegalArgumentException(form.kind() + " has no non-blocking form");
        };
    }

    private static Plan neighbours(Communicator comm, long[] numbers) {
        int sources = (int) numbers[0];
        return new Plan(comm, Call.Terms.of("a collective among neighbours", Call.Terms.NO_ROOT), team -> {
            for (int i = 1; i <= sources; i++) {
                team.receive((int) numbers[i], _ -> {});
            }
            for (int i = 1 + sources; i < numbers.length; i += 2) {
                team.run()
                        .send(
                                comm.group().worldRank((int) numbers[i]),
                                new Values(Types.BYTE, null, 0, numbers[i + 1]));
            }
        });
    }

    private static Region own(Form form) {
        return requireNonNull(form.own());
    }

    private static Operator operator(Form form) {
        return requireNonNull(form.operator());
    }

    private static Region nowhere(Form form) {
        return Region.of(NoData.INSTANCE, 0, own(form).count(), own(form).type());
    }

    private static Note note(long sizeBytes) {
        return new Note(sizeBytes, sizeBytes);
    }
}
