import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import mpi.*;

/** A random Open MPI program that keeps collectives open while it does other things. */
public class Overlapping {
    public static void main(String[] args) throws MPIException {
        Random random = new Random(Long.parseLong(MPI.Init(args)[0]));
        Intracomm world = MPI.COMM_WORLD;
        int size = world.getSize();
        int rank = world.getRank();
        CartComm ring = world.createCart(new int[] {size}, new boolean[] {random.nextBoolean()}, false);
        List<Request> open = new ArrayList<>();
        for (int step = 0; step < 20; step++) {
            int count = new int[] {1, 30, 900}[random.nextInt(3)];
            IntBuffer out = MPI.newIntBuffer(count * size);
            IntBuffer in = MPI.newIntBuffer(count * size);
            switch (random.nextInt(11)) {
                case 0 -> open.add(world.iAllReduce(out, in, count, MPI.INT, MPI.SUM));
                case 1 -> open.add(world.iBcast(out, count, MPI.INT, step % size));
                case 2 -> open.add(world.iBarrier());
                case 3 -> open.add(world.iAllToAll(out, count, MPI.INT, in, count, MPI.INT));
                case 4 -> open.add(ring.iNeighborAllToAll(out, count, MPI.INT, in, count, MPI.INT));
                case 5 -> world.exScan(out, in, count, MPI.INT, MPI.MAX);
                case 6 -> world.allReduce(MPI.newByteBuffer(32 * count), count, MPI.DOUBLE_INT, MPI.MINLOC);
                case 7 -> world.dup().barrier();
                case 8 -> {
                    open.add(world.iSend(out, count, MPI.INT, (rank + 1) % size, step));
                    world.probe((rank + size - 1) % size, step);
                    world.recv(in, count, MPI.INT, (rank + size - 1) % size, step);
                }
                case 9 -> world.createDistGraph(new int[] {rank}, new int[] {1}, new int[] {0}, MPI.INFO_NULL, false)
                        .neighborAllGather(out, count, MPI.INT, in, count, MPI.INT);
                default -> {
                    if (!open.isEmpty()) {
                        open.removeFirst().waitFor();
                    }
                }
            }
        }
        Request.waitAll(open.toArray(new Request[0]));
        MPI.Finalize();
    }
}
