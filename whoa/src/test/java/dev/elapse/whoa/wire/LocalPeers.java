package dev.elapse.whoa.wire;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Processes within one JVM. Like a real network, it lets a reduction overtake frames, and one sender another. */
public final class LocalPeers implements Peers {
    private static final class Shared {
        final List<List<Deque<Frame>>> toAndFrom = new ArrayList<>();
        final List<List<long[]>> rounds = new ArrayList<>();
        final Random luck = new Random(1);
    }

    private final Shared shared;
    private final int index;
    private int round;

    private LocalPeers(Shared shared, int index) {
        this.shared = shared;
        this.index = index;
    }

    public static List<Peers> of(int count) {
        Shared shared = new Shared();
        for (int to = 0; to < count; to++) {
            shared.toAndFrom.add(IntStream.range(0, count)
                    .<Deque<Frame>>mapToObj(_ -> new ArrayDeque<>())
                    .toList());
        }
        return IntStream.range(0, count)
                .<Peers>mapToObj(index -> new LocalPeers(shared, index))
                .toList();
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public int count() {
        return shared.toAndFrom.size();
    }

    @Override
    public void send(int to, ByteBuffer bytes, boolean last) {
        ByteBuffer copy = ByteBuffer.allocate(bytes.remaining()).put(bytes).flip();
        synchronized (shared) {
            shared.toAndFrom.get(to).get(index).addLast(new Frame(index, copy, last));
        }
    }

    @Override
    public boolean hasDelivered(int to) {
        synchronized (shared) {
            return shared.toAndFrom.get(to).get(index).isEmpty();
        }
    }

    @Override
    public Frame poll() {
        synchronized (shared) {
            return shared.toAndFrom.get(index).get(shared.luck.nextInt(count())).pollFirst();
        }
    }

    @Override
    public void startMinimum(long[] values) {
        synchronized (shared) {
            if (shared.rounds.size() == round) {
                shared.rounds.add(new ArrayList<>());
            }
            shared.rounds.get(round).add(values.clone());
        }
    }

    @Override
    public long[] takeMinimum() {
        synchronized (shared) {
            List<long[]> offers = shared.rounds.get(round);
            if (offers.size() < count()) {
                return null;
            }
            round++;
            long[] least = new long[offers.getFirst().length];
            Arrays.setAll(
                    least,
                    at -> offers.stream().mapToLong(offer -> offer[at]).min().orElseThrow());
            return least;
        }
    }
}
