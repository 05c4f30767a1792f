package programs;

import java.util.Random;
import nx.NX;

/** A random NX program whose path depends on its seed alone. */
public final class Nodes {
    private Nodes() {}

    public static void main(String[] args) {
        Random random = new Random(Long.parseLong(args[0]));
        int me = NX.mynode();
        int size = NX.numnodes();
        for (int type = 0; type < 12; type++) {
            int count = new int[] {1, 60, 2000}[random.nextInt(3)];
            double[] data = new double[count];
            int bytes = count * Double.BYTES;
            int root = random.nextInt(size);
            switch (random.nextInt(5)) {
                case 0 -> NX.gsync();
                case 1 -> NX.gdsum(data, count, new double[count]);
                case 2 -> NX.gcol(data, me % 2 * bytes, new double[count * size], bytes * size, new int[1]);
                case 3 -> {
                    int receive = NX.irecv(type, new double[count], bytes);
                    NX.csend(type, data, bytes, (me + 1) % size, 0);
                    NX.msgwait(receive);
                }
                default -> {
                    if (me == root) {
                        NX.msgwait(NX.isend(type, data, bytes, -1, 0));
                    } else {
                        NX.cprobe(type);
                        NX.crecv(type, data, bytes);
                    }
                }
            }
        }
    }
}
