package dev.elapse.bench.programs;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.function.Function;
import mpi.MPI;

/**
 * Does a program's work twice in one JVM, and prints the seconds of each: with the JIT's warm-up, and past it. It takes the
 * main class of {@link MergeSplit} or of a bundled workload, and then that program's arguments.
 */
public final class Twice {
    /** Starts each line that gives a time. */
    public static final String TOOK = "took ";

    private Twice() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        String[] own = MPI.Init(args);
        for (int run = 0; run < 2; run++) {
            MPI.COMM_WORLD.Barrier();
            long startNs = System.nanoTime();
            work(Class.forName(own[0]), Arrays.copyOfRange(own, 1, own.length));
            MPI.COMM_WORLD.Barrier();
            if (MPI.COMM_WORLD.Rank() == 0) {
                System.out.println(TOOK + (System.nanoTime() - startNs) / 1e9);
            }
        }
        MPI.Finalize();
    }

    /** MPI can start only once, so this does what the program's {@code main} does between its start and its end. */
    private static void work(Class<?> program, String[] args) throws ReflectiveOperationException {
        if (program == MergeSplit.class) {
            MergeSplit.sort(args);
            return;
        }
        Constructor<?> constructor = program.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        Function<Object, Object> create = arguments -> {
            try {
                return constructor.newInstance(arguments);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot make " + program, e);
            }
        };
        Method run = Class.forName(program.getPackageName() + ".Harness")
                .getDeclaredMethod("run", String.class, String[].class, Function.class, boolean.class);
        run.setAccessible(true);
        run.invoke(null, "", args, create, MPI.COMM_WORLD.Rank() == 0);
    }
}
