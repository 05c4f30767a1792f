package dev.elapse.trace.tape;

import java.util.Arrays;

/**
 * One poll, and those that repeated it with next to no work between them. All but the last had the first's answer.
 *
 * @param step the work before each repeat, as in {@link Op#WORK}
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and nothing changes the arrays.
public record Spin(int[] firstAnswer, long repeats, long[] step, int[] lastAnswer) {
    static Spin of(int[] answer) {
        return new Spin(answer, 0, new long[0], answer);
    }

    public static Spin read(TapeReader in, int workLength) {
        int[] first = in.integers();
        long repeats = in.amount();
        return repeats == 0 ? of(first) : new Spin(first, repeats, in.amounts(workLength), in.integers());
    }

    /** Returns whether it ended because something had happened, and so was a way to wait for that. */
    public boolean waited() {
        return !Arrays.equals(firstAnswer, lastAnswer);
    }

    boolean canRepeatAfter(long[] work) {
        return !waited() && (repeats == 0 || Arrays.equals(step, work));
    }

    Spin repeated(long[] work, int[] answer) {
        return new Spin(firstAnswer, repeats + 1, work, answer);
    }

    void write(TapeWriter out) {
        out.putList(firstAnswer).put(repeats);
        if (repeats > 0) {
            out.putEach(step).putList(lastAnswer);
        }
    }
}
