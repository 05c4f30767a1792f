package dev.elapse.network.traffic;

import dev.elapse.core.InputException;
import java.util.SplittableRandom;

/** To whom each node sends. A node that a pattern pairs with itself sends nothing. */
public sealed interface TrafficPattern {
    int destination(int from, int nodes, SplittableRandom random);

    /** Refuses a number of nodes on which the pattern means nothing. */
    default void check(int nodes) {}

    /** To any other node alike. */
    record Uniform() implements TrafficPattern {
        @Override
        public int destination(int from, int nodes, SplittableRandom random) {
            int other = random.nextInt(nodes - 1);
            return other < from ? other : other + 1;
        }
    }

    /** From column x of row y to column y of row x, with the nodes in a square. */
    record Transpose() implements TrafficPattern {
        @Override
        public int destination(int from, int nodes, SplittableRandom random) {
            int side = (int) Math.sqrt(nodes);
            return from % side * side + from / side;
        }

        @Override
        public void check(int nodes) {
            int side = (int) Math.sqrt(nodes);
            if (side * side != nodes) {
                throw new InputException("transpose needs a square number of nodes, such as " + Math.max(4, side * side)
                        + ", and there are " + nodes + ".");
            }
        }
    }

    /** To the node as far from the last as this is from the first, which among a power of two flips every bit. */
    record BitComplement() implements TrafficPattern {
        @Override
        public int destination(int from, int nodes, SplittableRandom random) {
            return nodes - 1 - from;
        }
    }

    /** To the node so many further on, round and round. */
    record Shift(int distance) implements TrafficPattern {
        @Override
        public int destination(int from, int nodes, SplittableRandom random) {
            return (from + distance % nodes) % nodes;
        }

        @Override
        public void check(int nodes) {
            if (distance % nodes == 0) {
                throw new InputException("A shift by " + distance + " among " + nodes + " nodes sends nothing.");
            }
        }
    }

    /** A share of every other node's messages go to node 0, and the rest are uniform. */
    record HotSpot(double share) implements TrafficPattern {
        @Override
        public int destination(int from, int nodes, SplittableRandom random) {
            return from != 0 && random.nextDouble() < share ? 0 : new Uniform().destination(from, nodes, random);
        }
    }
}
