import mpi.MPI;

public class OmpiRace {
    public static void main(String[] args) throws Exception {
        MPI.Init(args);
        int[] value = {MPI.COMM_WORLD.getRank()};
        if (value[0] > 0) {
            Thread.sleep(1000 * value[0]);
            MPI.COMM_WORLD.send(value, 1, MPI.INT, 0, 0);
        } else {
            for (int from = 1; from <= 2; from++) {
                MPI.COMM_WORLD.recv(value, 1, MPI.INT, args.length > 0 ? from : MPI.ANY_SOURCE, 0);
                System.out.println(value[0]);
            }
        }
        MPI.Finalize();
    }
}
