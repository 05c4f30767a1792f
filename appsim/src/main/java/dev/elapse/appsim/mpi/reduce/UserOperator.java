package dev.elapse.appsim.mpi.reduce;

import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.data.Type;
import dev.elapse.appsim.mpi.tape.Scribe;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.core.wire.Portable;

/** An operation that the program defines. Its instructions are counted like the rest of the program's. */
public record UserOperator(Body body, boolean commutes) implements Operator, Portable {
    /** The program's function. */
    @FunctionalInterface
    public interface Body {
        /**
         * Sets each item of {@code inOut} to {@code in op inOut}. The buffers are arrays of the class that the program
         * passed, or byte buffers in native order if it passed a direct buffer.
         */
        void apply(Region in, Region inOut);
    }

    @Override
    public void check(Type type) {}

    @Override
    public Payload combine(Payload left, Payload right, Region like) {
        int items = (int) (left.length() / like.type().sizeBytes());
        Region in = like.scratch(items);
        Region inOut = like.scratch(items);
        in.write(left);
        inOut.write(right);
        if (Rank.current() instanceof Scribe scribe) {
            scribe.apply(this, in, inOut);
        } else {
            body.apply(in, inOut);
        }
        return inOut.read();
    }

    @Override
    public String toString() {
        return commutes ? "a commutative user operation" : "a non-commutative user operation";
    }

    private record Crossing(boolean commutes) implements Portable.Form {
        @Override
        public UserOperator restore() {
            return new UserOperator(
                    (_, _) -> {
                        throw new IllegalStateException("Another rank's operation is only for comparing");
                    },
                    commutes);
        }
    }

    @Override
    public Portable.Form form() {
        return new Crossing(commutes);
    }
}
