package programs;

import dev.elapse.api.Elapse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import mpi.Datatype;
import mpi.Intercomm;
import mpi.Intracomm;
import mpi.MPI;
import mpi.Op;
import mpi.Request;
import mpi.User_function;

/** A random MPJ Express program whose path depends on its seed alone. All ranks draw the same numbers. */
public final class Medley {
    private static final int[] COUNTS = {0, 1, 5, 40, 700, 2500};

    private final Random random;
    private Intracomm comm = MPI.COMM_WORLD;

    @SuppressWarnings("UnusedVariable") // Only the instructions that change it matter.
    private long sink;

    private Medley(long seed) {
        random = new Random(seed);
    }

    public static void main(String[] args) throws InterruptedException {
        Medley medley = new Medley(Long.parseLong(MPI.Init(args)[0]));
        MPI.Buffer_attach(ByteBuffer.allocate(30_000));
        for (int step = 0; step < 24; step++) {
            medley.work(medley.random.nextInt(300) * (1 + MPI.COMM_WORLD.Rank() % 3));
            medley.step(COUNTS[medley.random.nextInt(COUNTS.length)], medley.random.nextInt(1000));
        }
        MPI.Finalize();
        medley.work(50);
    }

    private void work(int rounds) {
        for (int i = 0; i < rounds; i++) {
            sink += i;
        }
    }

    private void step(int count, int choice) throws InterruptedException {
        int root = choice % comm.Size();
        switch (random.nextInt(12)) {
            case 0, 1 -> shift(count, choice);
            case 2 -> Elapse.phase("moving " + count, () -> move(count, root, choice, MPI.DOUBLE));
            case 3, 4 -> move(count, root, choice, MPI.DOUBLE);
            case 5 -> move(Math.min(count, 40), root, choice, MPI.OBJECT);
            case 6, 7, 8 -> reduce(count, root, choice);
            case 9 -> regroup(choice);
            case 10 -> Elapse.compute(Duration.ofNanos(choice * (1L + comm.Rank())));
            default -> Thread.sleep(0, choice * comm.Rank());
        }
    }

    private void shift(int count, int choice) {
        int next = (comm.Rank() + 1) % comm.Size();
        int previous = (comm.Rank() + comm.Size() - 1) % comm.Size();
        double[] out = new double[count];
        double[] in = new double[count];
        switch (choice % 4) {
            case 0 -> comm.Sendrecv(out, 0, count, MPI.DOUBLE, next, 1, in, 0, count, MPI.DOUBLE, previous, 1);
            case 1 -> {
                Request receive = comm.Irecv(in, 0, count, MPI.DOUBLE, previous, MPI.ANY_TAG);
                Request send = comm.Issend(out, 0, count, MPI.DOUBLE, next, 2);
                work(count);
                Request.Waitall(new Request[] {send, receive});
            }
            case 2 -> {
                comm.Bsend(out, 0, count, MPI.DOUBLE, next, 3);
                comm.Probe(previous, 3);
                comm.Recv(in, 0, count, MPI.DOUBLE, previous, 3);
            }
            default -> {
                comm.Isend(new Object[] {"x".repeat(count)}, 0, 1, MPI.OBJECT, next, 4)
                        .Free();
                comm.Recv(new Object[1], 0, 1, MPI.OBJECT, previous, 4);
            }
        }
    }

    private void move(int count, int root, int choice, Datatype type) {
        int size = comm.Size();
        int[] counts = new int[size];
        int[] starts = new int[size];
        Arrays.setAll(counts, rank -> (rank + choice) % 3 * count / 2);
        Arrays.setAll(starts, rank -> rank * count);
        int own = counts[comm.Rank()];
        Object out = buffer(type, count * size);
        Object in = buffer(type, count * size);
        switch (random.nextInt(10)) {
            case 0 -> comm.Barrier();
            case 1 -> comm.Bcast(out, 0, count * size, type, root);
            case 2 -> comm.Gather(out, 0, count, type, in, 0, count, type, root);
            case 3 -> comm.Gatherv(out, 0, own, type, in, 0, counts, starts, type, root);
            case 4 -> comm.Scatter(out, 0, count, type, in, 0, count, type, root);
            case 5 -> comm.Scatterv(out, 0, counts, starts, type, in, 0, own, type, root);
            case 6 -> comm.Allgather(out, 0, count, type, in, 0, count, type);
            case 7 -> comm.Allgatherv(out, 0, own, type, in, 0, counts, starts, type);
            case 8 -> comm.Alltoall(out, 0, count, type, in, 0, count, type);
            default -> {
                int[] incoming = new int[size];
                Arrays.fill(incoming, own);
                comm.Alltoallv(out, 0, counts, starts, type, in, 0, incoming, starts, type);
            }
        }
    }

    private Object buffer(Datatype type, int count) {
        if (!type.equals(MPI.OBJECT)) {
            return new double[count];
        }
        Object[] objects = new Object[count];
        Arrays.setAll(objects, i -> new int[(i + comm.Rank()) % 50]);
        return objects;
    }

    private void reduce(int most, int root, int choice) {
        // One item cannot be cut, so every algorithm applies the program's operation to the same length.
        boolean own = choice % 4 == 0;
        int count = own ? 1 : most;
        Op op = own ? new Op(new Greatest(), choice % 8 == 0) : choice % 4 == 1 ? MPI.MAXLOC : MPI.SUM;
        Datatype type = choice % 4 == 1 ? MPI.INT2 : MPI.INT;
        int[] out = new int[2 * count * comm.Size()];
        int[] in = new int[out.length];
        switch (random.nextInt(own ? 3 : 4)) {
            case 0 -> comm.Reduce(out, 0, in, 0, count, type, op, root);
            case 1 -> comm.Allreduce(out, 0, in, 0, count, type, op);
            case 2 -> comm.Scan(out, 0, in, 0, count, type, op);
            default -> {
                int[] counts = new int[comm.Size()];
                Arrays.setAll(counts, rank -> choice % 3 == 0 ? count : count / (1 + rank));
                comm.Reduce_scatter(out, 0, in, 0, counts, type, op);
            }
        }
    }

    private void regroup(int choice) {
        Intracomm world = MPI.COMM_WORLD;
        int rank = world.Rank();
        comm = switch (choice % 4) {
            case 0 -> (Intracomm) world.clone();
            case 1 -> world.Split(rank % 2, rank);
            case 2 -> world.Split(0, rank * 7 % 5);
            default -> {
                Intercomm across = world.Create_intercomm(world.Split(rank % 2, rank), 0, 1 - rank % 2, 99);
                yield across.Merge(rank % 2 == 0);
            }
        };
    }

    private static final class Greatest extends User_function {
        @Override
        public void Call(Object in, int inOffset, Object inOut, int inOutOffset, int count, Datatype type) {
            for (int i = 0; i < count; i++) {
                ((int[]) inOut)[inOutOffset + i] |= ((int[]) in)[inOffset + i];
            }
        }
    }
}
