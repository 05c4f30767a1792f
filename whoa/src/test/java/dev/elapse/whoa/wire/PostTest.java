package dev.elapse.whoa.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elapse.core.Outcome;
import dev.elapse.core.wire.Portable;
import dev.elapse.core.wire.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PostTest {
    private record Mixed(int small, long large, boolean flag, double real, Outcome outcome, Object any) {}

    private record Shared(int id) implements Portable.Recurring {
        private record Crossing(int id) implements Form {
            @Override
            public Shared restore() {
                return new Shared(id);
            }
        }

        @Override
        public Form form() {
            return new Crossing(id);
        }
    }

    private final List<Peers> peers = LocalPeers.of(2);
    private final Post sender = new Post(peers.get(0), PostTest.class.getClassLoader());
    private final Post receiver = new Post(peers.get(1), PostTest.class.getClassLoader());

    private Object carry(Object value) {
        sender.send(1, value);
        Post.Arrival arrival;
        do {
            sender.progress();
            receiver.progress();
        } while ((arrival = receiver.take()) == null);
        return arrival.value();
    }

    @Test
    void valuesArriveEqual() {
        Object value = List.of(
                new Mixed(-1, Long.MIN_VALUE, true, -0.0, Outcome.DEADLOCK, null),
                new Mixed(7, 8, false, Double.NaN, Outcome.LIMIT, Map.of("half a pair: \ud83d", List.of(1, 2L))),
                "");
        assertThat(carry(value)).isEqualTo(value);
        assertThat(carry(value)).isEqualTo(value);
    }

    @Test
    void arraysOfEveryKindArriveEqual() {
        Object[] arrays = {
            new byte[] {-1},
            new char[] {'x'},
            new short[] {-2},
            new int[] {},
            new long[] {4},
            new float[] {5},
            new double[] {6},
            new boolean[] {true, false},
            new String[] {"a", null}
        };
        assertThat((Object[]) carry(arrays)).isEqualTo(arrays);
        assertThat(carry(new Slice(new int[] {1, 2, 3, 4}, 1, 2))).isEqualTo(new int[] {2, 3});
    }

    @Test
    void valuesMayStraddleFramesAtAnyByte() {
        long[] large = new Random(1).longs(Peers.MOST_FRAME_BYTES / 2).toArray();
        for (int shortBy = 0; shortBy < 48; shortBy++) {
            Object[] value = {
                new byte[Peers.MOST_FRAME_BYTES - shortBy], new Mixed(1, 2, true, 3, Outcome.FAILED, "text"), large
            };
            assertThat(Arrays.deepEquals((Object[]) carry(value), value))
                    .as("%d short", shortBy)
                    .isTrue();
        }
    }

    @Test
    void aRecurringValueArrivesAsOneCopyUntilItsSlotIsTaken() {
        Shared often = new Shared(-1);
        Object first = carry(often);
        assertThat(carry(often)).isEqualTo(often).isSameAs(first);
        List<Shared> many = new ArrayList<>(
                IntStream.range(0, Code.SLOTS + 9).mapToObj(Shared::new).toList());
        many.addAll(List.copyOf(many.reversed()));
        assertThat(carry(many)).isEqualTo(many);
        assertThat(carry(often)).isEqualTo(often).isNotSameAs(first);
    }

    @Test
    void aSenderIsBackedUpUntilThePeerHasRead() {
        sender.send(1, new byte[100 * Peers.MOST_FRAME_BYTES]);
        sender.progress();
        assertThat(sender.isBackedUp()).isTrue();
        carry(1);
        assertThat(sender.isBackedUp()).isFalse();
    }

    @Test
    void aClassWithNoFormIsNamed() {
        assertThatThrownBy(() -> carry(new Random(1))).hasMessageContaining("Random cannot cross");
    }
}
