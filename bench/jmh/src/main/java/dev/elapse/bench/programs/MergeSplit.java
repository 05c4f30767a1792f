package dev.elapse.bench.programs;

import java.util.Arrays;
import java.util.Random;
import mpi.MPI;

/** Sorts random numbers on two ranks, with nearly all its time in the JDK. Takes the numbers on a rank, and rounds. */
public final class MergeSplit {
    private MergeSplit() {}

    public static void main(String[] args) {
        sort(MPI.Init(args));
        MPI.Finalize();
    }

    static void sort(String[] own) {
        int rank = MPI.COMM_WORLD.Rank();
        int size = Integer.parseInt(own[0]);
        Random random = new Random(rank);
        double[] mine = new double[size];
        double[] theirs = new double[size];
        double medians = 0;
        for (int round = Integer.parseInt(own[1]); round > 0; round--) {
            fillAndSort(mine, random);
            MPI.COMM_WORLD.Sendrecv(mine, 0, size, MPI.DOUBLE, 1 - rank, 0, theirs, 0, size, MPI.DOUBLE, 1 - rank, 0);
            keepHalf(mine, theirs, rank == 0);
            medians += mine[size - 1];
        }
        if (rank == 0) {
            System.out.println("sum of medians " + medians);
        }
    }

    private static void fillAndSort(double[] values, Random random) {
        for (int i = 0; i < values.length; i++) {
            values[i] = random.nextDouble();
        }
        Arrays.sort(values);
    }

    /** Of two sorted arrays, the lesser of each and the other's mirror image are the lower half of all. */
    private static void keepHalf(double[] mine, double[] theirs, boolean lower) {
        for (int i = 0; i < mine.length; i++) {
            double mirrored = theirs[theirs.length - 1 - i];
            mine[i] = lower ? Math.min(mine[i], mirrored) : Math.max(mine[i], mirrored);
        }
        Arrays.sort(mine);
    }
}
