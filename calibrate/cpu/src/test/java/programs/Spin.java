package programs;

/** Computes for a number of steps, or with a second argument until that many nanoseconds have passed. */
public final class Spin {
    private Spin() {}

    public static void main(String[] args) {
        long x = 1;
        do {
            x = mix(x, Integer.parseInt(args[0]));
        } while (args.length > 1 && System.nanoTime() < Long.parseLong(args[1]));
        System.out.println("spun " + (x != 0));
    }

    private static long mix(long seed, int steps) {
        long x = seed;
        for (int i = 0; i < steps; i++) {
            x = (x ^ x >>> 7) * 6364136223846793005L + i;
        }
        return x;
    }
}
