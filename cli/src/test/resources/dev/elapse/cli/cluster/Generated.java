import java.util.Arrays;
import java.util.List;
import java.util.Random;
import mpi.*;

/** Takes SEED none|deadlock|exception|endless. Every rank draws the same random steps, and prints what it learns. */
public class Generated {
    static final int STEPS = 60;
    static long learnt;

    public static void main(String[] launcherArgs) {
        String[] args = MPI.Init(launcherArgs);
        Random steps = new Random(Long.parseLong(args[0]));
        Intracomm world = MPI.COMM_WORLD;
        int rank = world.Rank();
        for (int step = 0; step < STEPS || args[1].equals("endless"); step++) {
            take(step < 10 ? step : steps.nextInt(10), world, steps);
            if (step % 20 == 0) {
                System.out.println(rank + " has " + learnt + " at " + System.nanoTime());
            }
        }
        if (args[1].equals("deadlock")) {
            if (rank == world.Size() - 1) {
                Later.block(world);
            }
        } else if (args[1].equals("exception") && rank == world.Size() - 1) {
            throw new IllegalStateException("as planned");
        }
        world.Barrier();
        MPI.Finalize();
    }

    static void take(int kind, Intracomm world, Random steps) {
        int rank = world.Rank();
        int size = world.Size();
        int shift = 1 + steps.nextInt(size - 1);
        int to = (rank + shift) % size;
        int from = (rank + size - shift) % size;
        long[] out = new long[List.of(1, 40, 9000).get(steps.nextInt(3))];
        long[] in = new long[out.length];
        Arrays.fill(out, learnt + rank);
        switch (kind) {
            case 0 -> world.Sendrecv(out, 0, out.length, MPI.LONG, to, 0, in, 0, in.length, MPI.LONG, from, 0);
            case 1 -> {
                for (int left = rank == shift ? size - 1 : 0; left > 0; left--) {
                    learn(world.Recv(in, 0, in.length, MPI.LONG, MPI.ANY_SOURCE, 1).source);
                }
                if (rank != shift) {
                    world.Send(out, 0, out.length, MPI.LONG, shift, 1);
                }
                world.Barrier();
            }
            case 2 -> {
                Request receive = world.Irecv(in, 0, in.length, MPI.LONG, from, 2);
                Request send = world.Issend(out, 0, out.length, MPI.LONG, to, 2);
                while (receive.Test() == null) {
                    learn(1);
                }
                send.Wait();
            }
            case 3 -> world.Allreduce(out, 0, in, 0, in.length, MPI.LONG, MPI.SUM);
            case 4 -> world.Allreduce(out, 0, in, 0, 1, MPI.LONG, new Op(new Mix(), false));
            case 5 -> {
                Object[] objects = {"from " + rank, List.of(learnt)};
                world.Bcast(objects, 0, 2, MPI.OBJECT, shift);
                learn(Arrays.hashCode(objects));
            }
            case 6 -> {
                Intracomm part = world.Split(rank % 2, rank * 5 % size);
                part.Scan(out, 0, in, 0, 1, MPI.LONG, MPI.MAX);
                part.Free();
            }
            case 7 -> {
                Datatype spaced = Datatype.Vector((out.length + 1) / 2, 1, 2, MPI.LONG);
                spaced.Commit();
                Request send = world.Isend(out, 0, 1, spaced, to, 7);
                learn(world.Probe(from, 7).Get_count(MPI.LONG));
                world.Recv(in, 0, in.length, MPI.LONG, from, 7);
                send.Wait();
            }
            case 8 -> {
                boolean[] flags = new boolean[size];
                world.Allgather(new boolean[] {learnt % 2 == 0}, 0, 1, MPI.BOOLEAN, flags, 0, 1, MPI.BOOLEAN);
                learn(Arrays.hashCode(flags));
            }
            default -> Arrays.sort(new Random(learnt).ints(100 * (1 + rank)).toArray());
        }
        learn(Arrays.hashCode(in));
    }

    static void learn(long fact) {
        learnt = 31 * learnt + fact;
    }

    static class Mix extends User_function {
        @Override
        public void Call(Object in, int inOffset, Object inOut, int inOutOffset, int count, Datatype type) {
            ((long[]) inOut)[inOutOffset] += 3 * ((long[]) in)[inOffset];
        }
    }

    /** Only the last rank loads this, so the first process has never seen its line. */
    static class Later {
        static void block(Intracomm world) {
            world.Recv(new int[1], 0, 1, MPI.INT, 0, 99);
        }
    }
}
