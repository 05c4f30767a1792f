package dev.elapse.calibrate.network.fit;

import dev.elapse.core.machine.Collectives.Algorithm;
import dev.elapse.core.machine.Collectives.Operation;
import java.util.ArrayList;
import java.util.List;

/**
 * A way in which a library may do a collective, and the sizes at which one would.
 *
 * @param radix of the trees within a node, or 0
 */
record Method(Algorithm algorithm, int radix, long leastBytes, long mostBytes) {
    static final int WIDE_RADIX = 16;
    static final long ANY = Long.MAX_VALUE;
    private static final int[] RADICES = {2, 4, WIDE_RADIX};

    private static final long LEAST_SPLIT_BYTES = 1024;

    /** The library's operations are native code, so their fit must not depend on the time of a bytecode instruction. */
    private static final String COMBINE_PER_BYTE = "0.1 ns";

    /** Returns the methods to choose among. Every size has one, and the last suits the largest. */
    static List<Method> of(Operation operation, boolean sharedNodes, long bundledBytes) {
        if (operation == Operation.ALLTOALL) {
            return List.of(
                    new Method(Algorithm.BRUCK, 0, 0, bundledBytes),
                    new Method(Algorithm.PIPELINED, 0, bundledBytes + 1, ANY));
        }
        List<Method> methods = new ArrayList<>();
        for (Algorithm algorithm : operation.algorithms()) {
            switch (algorithm) {
                case AUTO -> {}
                case NODE_AWARE -> {
                    for (int i = 0; sharedNodes && i < RADICES.length; i++) {
                        methods.add(new Method(algorithm, RADICES[i], 0, ANY));
                    }
                }
                case RABENSEIFNER, SCATTER_ALLGATHER -> methods.add(new Method(algorithm, 0, LEAST_SPLIT_BYTES, ANY));
                case RING -> {
                    // An allreduce's ring moves the same bytes as Rabenseifner's, so its times cannot tell them apart.
                    if (operation == Operation.ALLGATHER) {
                        methods.add(new Method(algorithm, 0, LEAST_SPLIT_BYTES, ANY));
                    }
                }
                default -> methods.add(new Method(algorithm, 0, 0, ANY));
            }
        }
        return methods;
    }

    static boolean combines(Operation operation) {
        return operation == Operation.REDUCE || operation == Operation.ALLREDUCE;
    }

    boolean suits(long sizeBytes) {
        return sizeBytes >= leastBytes && sizeBytes <= mostBytes;
    }

    /** Returns whether each rank exchanges as many messages as there are ranks. */
    boolean isQuadratic(Operation operation) {
        return algorithm == Algorithm.RING || (operation == Operation.ALLTOALL && algorithm != Algorithm.BRUCK);
    }

    /** Returns its fields in a rule. */
    String fields(Operation operation) {
        return "algorithm=" + algorithm.label() + (radix > 0 ? " radix=" + radix : "")
                + (combines(operation) ? " combine=" + COMBINE_PER_BYTE : "");
    }

    @Override
    public String toString() {
        return algorithm.label() + (radix > 0 ? ", radix " + radix : "");
    }
}
