package dev.elapse.whoa.explore;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the ranks' clocks show in one run. Each rank calls it from its own thread. */
interface Clocks {
    Clocks TRUE = (_, nowPs) -> nowPs;
    Clocks STOPPED = (_, _) -> 0;

    long showPs(int rank, long nowPs);

    /** True clocks, whose readings are kept. */
    final class Kept implements Clocks {
        private static final int MOST_READINGS_OF_A_RANK = 1 << 20;

        private static final class Readings {
            long[] shownPs = new long[4];
            int count;
        }

        private final Map<Integer, Readings> byRank = new ConcurrentHashMap<>();

        @Override
        public long showPs(int rank, long nowPs) {
            Readings readings = byRank.computeIfAbsent(rank, _ -> new Readings());
            if (readings.count < MOST_READINGS_OF_A_RANK) {
                if (readings.count == readings.shownPs.length) {
                    readings.shownPs = Arrays.copyOf(readings.shownPs, 2 * readings.count);
                }
                readings.shownPs[readings.count++] = nowPs;
            }
            return nowPs;
        }

        /** Returns clocks for another run, which show each rank these readings in turn and then run on from the last. */
        Clocks again() {
            Map<Integer, Replay> replays = new HashMap<>();
            byRank.forEach((rank, readings) -> replays.put(rank, new Replay(readings)));
            return (rank, nowPs) -> {
                Replay replay = replays.get(rank);
                return replay == null ? nowPs : replay.showPs(nowPs);
            };
        }

        private static final class Replay {
            private final Readings readings;
            private int next;
            private long aheadPs;

            Replay(Readings readings) {
                this.readings = readings;
            }

            long showPs(long nowPs) {
                if (next < readings.count) {
                    aheadPs = readings.shownPs[next++] - nowPs;
                }
                return nowPs + aheadPs;
            }
        }
    }
}
