package dev.elapse.whoa.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TurnsTest {
    private record Turn(int number) implements Runnable {
        @Override
        public void run() {}
    }

    @Test
    void behavesAsADequeWhileItGrowsAndEmpties() {
        Turns turns = new Turns();
        Deque<Runnable> expected = new ArrayDeque<>();
        Random random = new Random(5);
        for (int step = 0; step < 4000; step++) {
            boolean newest = random.nextBoolean();
            if (random.nextInt(4000) > step + 200) {
                turns.add(new Turn(step), newest);
                if (newest) {
                    expected.addLast(new Turn(step));
                } else {
                    expected.addFirst(new Turn(step));
                }
            } else {
                assertThat(turns.take(newest)).isEqualTo(newest ? expected.pollLast() : expected.pollFirst());
            }
            assertThat(turns.seemsEmpty()).isEqualTo(expected.isEmpty());
        }
    }
}
