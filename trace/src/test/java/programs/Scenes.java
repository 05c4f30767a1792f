package programs;

import dev.elapse.api.Elapse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import mpi.Datatype;
import mpi.Intracomm;
import mpi.MPI;
import mpi.Op;
import mpi.Request;
import mpi.User_function;

/** Small MPJ Express programs, chosen by the first argument. */
public final class Scenes {
    public static final String AWKWARD_NAME = "a \"b\" \\ #\n</script> é";

    private static final Intracomm WORLD = MPI.COMM_WORLD;
    private static final int[] DATA = new int[4000];

    private Scenes() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String scene = MPI.Init(args)[0];
        int rank = WORLD.Rank();
        switch (scene) {
            case "pair" -> Elapse.phase(AWKWARD_NAME, () -> pair(rank));
            case "stuck" -> Elapse.phase("", () -> WORLD.Ssend(DATA, 0, 1, MPI.INT, 1 - rank, 7));
            case "exchange" -> {
                WORLD.Send(DATA, 0, 1, MPI.INT, 1 - rank, 0);
                WORLD.Recv(DATA, 0, 1, MPI.INT, 1 - rank, 0);
            }
            case "collect" -> collect(rank);
            case "steal" -> steal(rank);
            case "serve" -> serve(rank);
            case "spin" -> spin(rank);
            case "cancel" -> cancel(rank);
            case "files" -> Files.readAllBytes(Path.of("pom.xml"));
            case "groups" -> {
                for (int[] members : new int[][] {{4, 1, 5, 7}, {2, 5, 7}}) {
                    Intracomm part = WORLD.Create(WORLD.Group().Incl(members));
                    if (part != null) {
                        part.Barrier();
                    }
                }
            }
            case "clock" -> MPI.Wtime();
            case "node" -> MPI.Get_processor_name();
            case "operator" -> WORLD.Allreduce(DATA, 0, new int[400], 0, 400, MPI.INT, new Op(new Sum(), true));
            case "thread" -> {
                Thread other = new Thread(WORLD::Barrier);
                other.start();
                other.join();
            }
            default -> throw new IllegalArgumentException(scene);
        }
        MPI.Finalize();
    }

    private static void pair(int rank) {
        if (rank == 0) {
            WORLD.Send(DATA, 0, 250, MPI.INT, 1, 7);
            WORLD.Recv(DATA, 0, 2500, MPI.INT, 1, 8);
        } else {
            Elapse.compute(Duration.ofNanos(20_000));
            WORLD.Recv(DATA, 0, 250, MPI.INT, 0, 7);
            WORLD.Send(DATA, 0, 2500, MPI.INT, 0, 8);
        }
    }

    /** Rank 1 starts first, but its message is far longer, so the cost of a byte decides who is first. */
    private static void race(int rank) {
        Elapse.compute(Duration.ofNanos(rank == 1 ? 0 : 3000));
        WORLD.Send(DATA, 0, rank == 1 ? 1000 : 1, MPI.INT, 0, 0);
    }

    private static void collect(int rank) {
        if (rank == 0) {
            WORLD.Recv(DATA, 0, 1000, MPI.INT, MPI.ANY_SOURCE, 0);
            WORLD.Recv(DATA, 0, 1000, MPI.INT, MPI.ANY_SOURCE, 0);
        } else {
            race(rank);
        }
    }

    private static void steal(int rank) {
        if (rank == 0) {
            int first = WORLD.Recv(DATA, 0, 1000, MPI.INT, MPI.ANY_SOURCE, 0).source;
            WORLD.Recv(DATA, 0, 1000, MPI.INT, 3 - first, 0);
        } else {
            race(rank);
        }
    }

    private static void serve(int rank) {
        for (int round = 0; round < 3; round++) {
            if (rank == 0) {
                for (int worker = 1; worker < WORLD.Size(); worker++) {
                    WORLD.Send(DATA, 0, 1, MPI.INT, WORLD.Recv(DATA, 0, 1000, MPI.INT, MPI.ANY_SOURCE, 0).source, 1);
                }
            } else {
                race(rank);
                WORLD.Recv(DATA, 0, 1, MPI.INT, 0, 1);
            }
        }
    }

    private static void spin(int rank) {
        if (rank == 0) {
            Request receive = WORLD.Irecv(DATA, 0, 1000, MPI.INT, 1, 0);
            while (receive.Test() == null) {}
        } else if (rank == 1) {
            race(rank);
        }
    }

    private static void cancel(int rank) {
        if (rank == 0) {
            Request early = WORLD.Irecv(DATA, 0, 1000, MPI.INT, 1, 0);
            Elapse.compute(Duration.ofNanos(4000));
            early.Cancel();
            if (early.Wait().Test_cancelled()) {
                WORLD.Recv(DATA, 0, 1000, MPI.INT, 1, 0);
            }
        } else if (rank == 1) {
            race(rank);
        }
    }

    private static final class Sum extends User_function {
        @Override
        public void Call(Object in, int inOffset, Object inOut, int inOutOffset, int count, Datatype type) {
            for (int i = 0; i < count; i++) {
                ((int[]) inOut)[inOutOffset + i] += ((int[]) in)[inOffset + i];
            }
        }
    }
}
