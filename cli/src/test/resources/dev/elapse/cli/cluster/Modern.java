import java.nio.ByteBuffer;
import mpi.*;

public class Modern {
    public static void main(String[] args) throws MPIException {
        MPI.Init(args);
        int rank = MPI.COMM_WORLD.getRank();
        int next = (rank + 1) % MPI.COMM_WORLD.getSize();
        ByteBuffer pair = MPI.newByteBuffer(16).putDouble(0, rank % 3).putInt(8, rank);
        MPI.COMM_WORLD.iAllReduce(pair, 1, MPI.DOUBLE_INT, MPI.MAXLOC).waitFor();
        Comm ring = MPI.COMM_WORLD.createDistGraph(new int[] {rank}, new int[] {1}, new int[] {next}, MPI.INFO_NULL, false);
        int[] heard = new int[1];
        ring.neighborAllGather(new int[] {rank}, 1, MPI.INT, heard, 1, MPI.INT);
        System.out.println(pair.getDouble(0) + " at " + pair.getInt(8) + ", after " + heard[0]);
        MPI.Finalize();
    }
}
