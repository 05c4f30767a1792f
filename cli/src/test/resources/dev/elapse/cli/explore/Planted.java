import dev.elapse.api.Elapse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import mpi.Intracomm;
import mpi.MPI;
import mpi.Request;

/** Programs with a fault planted. With "mended" after its name, each runs as its correct twin. */
public class Planted {
    static Intracomm world;
    static int rank;
    static int size;
    static boolean mended;

    public static void main(String[] args) throws Exception {
        String[] own = MPI.Init(args);
        world = MPI.COMM_WORLD;
        rank = world.Rank();
        size = world.Size();
        mended = own.length > 1 && own[1].equals("mended");
        switch (own[0]) {
            case "far-ahead" -> farAhead();
            case "behind-a-chain" -> behindAChain();
            case "one-round" -> oneRound();
            case "sum" -> sum();
            case "beside-the-time" -> besideTheTime();
            case "wait-any" -> waitAny();
            case "wait-any-send" -> waitAnySend();
            case "probe-once" -> probeOnce();
            case "stolen" -> stolen();
            case "swap" -> swap(1);
            case "empty-swap" -> swap(0);
            case "held-back" -> heldBack();
            case "clocks" -> clocks();
            case "deadline" -> deadline();
            case "input" -> input();
            case "appends" -> appends(Path.of(own[1]));
            case "quits" -> System.exit(size == 2 ? 3 : 0);
            default -> throw new IllegalArgumentException(own[0]);
        }
        MPI.Finalize();
    }

    static void send(int to, double value) {
        world.Send(new double[] {value}, 0, 1, MPI.DOUBLE, to, 0);
    }

    static double receive(int from) {
        double[] value = new double[1];
        world.Recv(value, 0, 1, MPI.DOUBLE, from, 0);
        return value[0];
    }

    /** Receives from a rank, or so the program believes. */
    static double expect(int from) {
        return receive(mended ? from : MPI.ANY_SOURCE);
    }

    static void farAhead() {
        if (rank == 0) {
            System.out.println("difference " + (expect(1) - expect(2)));
        } else {
            Elapse.compute(Duration.ofMinutes(rank - 1));
            send(0, rank);
        }
    }

    /** The last rank sends only after a token has passed through all the others. */
    static void behindAChain() {
        if (rank == 0) {
            if (expect(1) != 1 | expect(size - 1) != size - 1) {
                throw new IllegalStateException("overtaken");
            }
            return;
        }
        if (rank == 1) {
            send(0, rank);
        } else {
            receive(rank - 1);
        }
        send((rank + 1) % size, rank);
    }

    static void oneRound() {
        for (int round = 0; round < 100; round++) {
            if (rank > 0) {
                Elapse.compute(Duration.ofMillis(rank));
                send(0, rank);
            } else if (round == 61) {
                System.out.println(expect(1) / expect(2));
            } else {
                receive(MPI.ANY_SOURCE);
                receive(MPI.ANY_SOURCE);
            }
            world.Barrier();
        }
    }

    /** Floating-point sums depend on their order. */
    static void sum() {
        if (rank == 0) {
            System.out.println("sum " + (expect(1) + expect(2) + expect(3)));
        } else {
            send(0, rank / 10.0);
        }
    }

    static void besideTheTime() {
        if (rank == 0) {
            double ratio = expect(1) / expect(2);
            System.out.printf("%.6f in %.6f s%n", ratio, MPI.Wtime());
        } else {
            send(0, rank);
        }
    }

    static void waitAny() {
        if (rank == 0) {
            Request[] both = {
                world.Irecv(new double[1], 0, 1, MPI.DOUBLE, 1, 0), world.Irecv(new double[1], 0, 1, MPI.DOUBLE, 2, 0)
            };
            int first = Request.Waitany(both).index;
            Request.Waitany(both);
            System.out.println(mended ? 0 : first);
        } else {
            Elapse.compute(Duration.ofMillis(rank));
            send(0, rank);
        }
    }

    static void waitAnySend() throws InterruptedException {
        if (rank == 0) {
            Request[] both = {
                world.Issend(new double[1], 0, 1, MPI.DOUBLE, 1, 0), world.Issend(new double[1], 0, 1, MPI.DOUBLE, 2, 0)
            };
            int first = Request.Waitany(both).index;
            Request.Waitany(both);
            System.out.println(mended ? 0 : first);
        } else {
            Thread.sleep(1000 * (rank - 1));
            receive(0);
        }
    }

    static void probeOnce() throws InterruptedException {
        if (rank == 1) {
            send(0, 1);
        } else if (rank == 0) {
            Thread.sleep(2000);
            while (world.Iprobe(1, 0) == null) {
                if (!mended) {
                    System.exit(9);
                }
            }
            receive(1);
        }
    }

    static void stolen() {
        if (rank == 0) {
            expect(1);
            receive(2);
        } else {
            Elapse.compute(Duration.ofMillis(rank));
            send(0, rank);
        }
    }

    static void swap(int count) {
        if (mended) {
            world.Sendrecv(new int[1], 0, count, MPI.INT, 1 - rank, 0, new int[1], 0, count, MPI.INT, 1 - rank, 0);
        } else {
            world.Send(new int[1], 0, count, MPI.INT, 1 - rank, 0);
            world.Recv(new int[1], 0, count, MPI.INT, 1 - rank, 0);
        }
    }

    /** Rank 1 is taken to wait in its large send until rank 0 has received that, which a buffer would spare it. */
    static void heldBack() {
        byte[] large = new byte[200_000];
        if (rank == 0) {
            System.out.println(expect(2));
            world.Recv(large, 0, large.length, MPI.BYTE, 1, 1);
            receive(MPI.ANY_SOURCE);
        } else {
            if (rank == 1) {
                world.Send(large, 0, large.length, MPI.BYTE, 0, 1);
            }
            send(0, rank);
        }
    }

    /** Correct: all that changes comes from clocks, or is the order of different ranks' lines. */
    static void clocks() {
        long start = System.nanoTime();
        System.out.println("rank " + rank + " starts at " + java.time.Instant.now());
        if (rank > 0) {
            send(0, rank);
        } else {
            long[] heard = new long[size];
            int slowest = 0;
            for (int left = size - 1; left > 0; left--) {
                while (world.Iprobe(MPI.ANY_SOURCE, 0) == null) {
                    heard[0] = System.nanoTime();
                }
                heard[(int) receive(MPI.ANY_SOURCE)] = System.nanoTime();
            }
            for (int other = 1; other < size; other++) {
                System.out.printf("rank %d after %.1f ms, %.0f%% of the time%n", other, heard[other] / 1e6, 100 * heard[other] / 1e9 / MPI.Wtime());
                slowest = heard[other] > heard[slowest] ? other : slowest;
            }
            System.out.println("slowest: rank " + slowest);
        }
        world.Barrier();
        System.err.println("rank " + rank + ": " + Duration.ofNanos(System.nanoTime() - start));
    }

    /** Correct, but stopped clocks would never let it end. */
    static void deadline() {
        int[] more = {1};
        int rounds = 0;
        for (long start = System.nanoTime(); more[0] == 1; rounds++) {
            if (rank == 0) {
                for (int left = size - 1; left > 0; left--) {
                    receive(MPI.ANY_SOURCE);
                }
            } else {
                send(0, rank);
            }
            more[0] = System.nanoTime() - start < 50_000 ? 1 : 0;
            world.Bcast(more, 0, 1, MPI.INT, 0);
        }
        if (rank == 0) {
            System.out.println(rounds + " rounds, " + 1_000_000_000L * rounds / System.nanoTime() + " a second");
        }
    }

    static void input() throws Exception {
        if (rank == 0) {
            System.out.println(new String(System.in.readAllBytes()).substring(3));
        }
    }

    static void appends(Path file) throws Exception {
        if (rank == 0) {
            Files.writeString(file, "x", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            System.out.println(Files.size(file));
        }
    }
}
