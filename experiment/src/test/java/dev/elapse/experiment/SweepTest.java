package dev.elapse.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.elapse.core.Outcome;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static final long FAILS = -1;

    /** Returns a row for each of a plan's points, with these times in microseconds. */
    private static List<Row> rows(Plan plan, long... timesUs) {
        return IntStream.range(0, timesUs.length)
                .<Row>mapToObj(i -> timesUs[i] == FAILS
                        ? new Row.Failed(plan.points().get(i), Outcome.DEADLOCK, "@stuck, \"here\"")
                        : new Row.Timed(plan.points().get(i), "m", timesUs[i] * 1_000_000, 1, 2, 3, 4, 5, List.of()))
                .toList();
    }

    @Test
    void listsEveryCombinationWithTheRankCountFilledIn() {
        List<Axis> axes = List.of(Axis.parse("a=1, 2,1"), Axis.parse("b=[1, 2],\"x,y\""));
        List<Point> points = new Plan(List.of(4, 2, 4), axes, 2, 7, List.of("{np}x{np*50}", "{n}$1")).points();
        assertThat(points).hasSize(16).doesNotHaveDuplicates();
        assertThat(points.getFirst())
                .isEqualTo(new Point(4, Map.of("a", "1", "b", "[1, 2]"), 7, List.of("4x200", "{n}$1")));
        assertThat(points.getLast())
                .isEqualTo(new Point(2, Map.of("a", "2", "b", "\"x,y\""), 8, List.of("2x100", "{n}$1")));
    }

    @Test
    void theIntervalIsStudents() {
        // The deviation is 1581.14, and t is 2.7764 for four degrees of freedom.
        Estimate estimate = Estimate.of(1000, 2000, 3000, 4000, 5000);
        assertThat(estimate.meanPs()).isEqualTo(3000);
        assertThat(estimate.marginPs()).isCloseTo(1963.2, within(0.1));
        assertThat(Estimate.of(7)).isEqualTo(new Estimate(7, 0));
    }

    @Test
    void comparesWithTheFewestRanksThatCompletedInWhateverOrderTheRowsCome() {
        Plan plan = new Plan(List.of(8, 2, 1), List.of(Axis.parse("key=a,b")), 2, 0, List.of());
        List<Row> rows = rows(plan, 19, 21, 50, 50, 100, 100, 30, 30, 60, 60, 90, FAILS);
        assertThat(Scaling.of(plan, rows.reversed(), false)).isEqualTo(Scaling.of(plan, rows, false));
        assertThat(Table.of(plan, Scaling.of(plan, rows, false))).isEqualTo("""
                key  ranks  mean time  95% interval  speedup  efficiency
                  a      1     100 us       +/- 0 s     1.00      100.0%
                  a      2      50 us       +/- 0 s     2.00      100.0%
                  a      8      20 us     +/- 13 us     5.00       62.5%
                  b      1  deadlock in 1 of 2 runs
                  b      2      60 us       +/- 0 s     1.00      100.0%
                  b      8      30 us       +/- 0 s     2.00       50.0%
                Speedup is against the fewest ranks that completed.
                """);
    }

    @Test
    void underWeakScalingEqualTimesAreFullEfficiency() {
        Plan plan = new Plan(List.of(1, 4, 16), List.of(), 1, 0, List.of("{np}"));
        assertThat(Table.of(plan, Scaling.of(plan, rows(plan, 10, 10, 20), plan.growsWithRanks())))
                .startsWith("""
                        ranks   time  speedup  efficiency
                            1  10 us     1.00      100.0%
                            4  10 us     4.00      100.0%
                           16  20 us     8.00       50.0%
                        """);
    }

    @Test
    void theColumnsStayAsTheyAreAndTextStaysText() {
        Plan plan = new Plan(List.of(2), List.of(Axis.parse("name==1+1,[a,b]")), 1, -3, List.of());
        List<Row> rows = rows(plan, 9, FAILS);
        assertThat(Csv.header(plan) + Csv.line(rows.get(0)) + Csv.line(rows.get(1)))
                .isEqualTo("""
                ranks,name,timing_seed,predicted_ps,compute_ps,overhead_ps,wait_ps,messages,bytes,outcome,problem
                2,'=1+1,-3,9000000,1,2,3,4,5,completed,
                2,"[a,b]",-3,,,,,,,deadlock,"'@stuck, ""here\"""
                """);
    }
}
