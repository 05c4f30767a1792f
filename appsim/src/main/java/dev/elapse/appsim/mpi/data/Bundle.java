package dev.elapse.appsim.mpi.data;

import dev.elapse.core.wire.Portable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Payloads of any sizes that travel as one message. */
public final class Bundle implements Payload, Portable {
    private final List<Payload> blocks;
    private final long sizeBytes;

    private Bundle(List<Payload> blocks) {
        this.blocks = blocks;
        long sum = 0;
        for (Payload block : blocks) {
            sum += block.sizeBytes();
        }
        this.sizeBytes = sum;
    }

    /** Returns a bundle that takes the array over. */
    public static Bundle of(Payload... blocks) {
        return new Bundle(Arrays.asList(blocks));
    }

    public Payload block(int index) {
        return blocks.get(index);
    }

    @Override
    public Type type() {
        return Types.EMPTY;
    }

    @Override
    public long sizeBytes() {
        return sizeBytes;
    }

    @Override
    public long length() {
        return blocks.size();
    }

    @Override
    public Bundle slice(long from, long to) {
        return new Bundle(blocks.subList((int) from, (int) to));
    }

    static Bundle join(Payload[] parts) {
        List<Payload> joined = new ArrayList<>();
        for (Payload part : parts) {
            if (part.length() > 0) {
                joined.addAll(((Bundle) part).blocks);
            }
        }
        return new Bundle(joined);
    }

    private record Crossing(List<Payload> blocks) implements Portable.Form {
        @Override
        public Bundle restore() {
            return new Bundle(blocks);
        }
    }

    @Override
    public Portable.Form form() {
        return new Crossing(blocks);
    }
}
