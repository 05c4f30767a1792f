package dev.elapse.bench.jdk;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seeded random data, of which there is too much for the processor to learn its branches. */
final class Data {
    static final int LENGTH = 1 << 18;

    static final double[] FRACTIONS = new Random(1).doubles(LENGTH).toArray();
    static final int[] INTS = new Random(2).ints(LENGTH).toArray();

    private Data() {}

    static double fraction(int turn) {
        return FRACTIONS[turn & (LENGTH - 1)];
    }

    static int integer(int turn) {
        return INTS[turn & (LENGTH - 1)];
    }

    /** Returns where a stretch of some length starts, for a turn. */
    static int offset(int turn, int length) {
        return (turn * length) & (LENGTH / 2 - 1);
    }

    static List<Integer> boxes(int count) {
        return Arrays.stream(INTS, 0, count).boxed().toList();
    }

    /** Returns words of lower-case letters, with a space after every seven. */
    static String text(int length) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < length; i++) {
            text.append(i % 8 == 7 ? ' ' : (char) ('a' + Math.floorMod(INTS[i], 26)));
        }
        return text.toString();
    }

    /** Returns an odd number of exactly so many 32-bit words. */
    static BigInteger big(int words, int seed) {
        return new BigInteger(words * Integer.SIZE, new Random(seed))
                .setBit(words * Integer.SIZE - 1)
                .setBit(0);
    }
}
