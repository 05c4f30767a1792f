package dev.elapse.report;

import static dev.elapse.report.CriticalPathTest.assertAddsUp;
import static dev.elapse.report.Reported.program;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.elapse.report.timeline.Excerpt;
import dev.elapse.report.timeline.Overview;
import dev.elapse.whoa.Simulation;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AggregationTest {
    private static final Simulation LARGE = program(130, "ring", "400");

    @Test
    void aSmallRunIsKeptWhole() {
        Reported run = Reported.of(program(8, "ring", "10"));

        assertThat(run.opening().notes()).isEmpty();
        assertThat(run.data().timeline().overview()).isNull();
        Excerpt.Data whole = run.data().timeline().excerpts().getFirst();
        assertThat(whole.messages()).hasSize(80);
        assertThat(whole.rows())
                .extracting(AggregationTest::endPs)
                .isEqualTo(run.result().ranks().stream()
                        .map(rank -> rank.finishPs())
                        .toList());
    }

    @Test
    void aLargeRunSaysThatItIsAggregatedAndLosesNoTime() throws IOException {
        Reported run = Reported.of(LARGE.workers(1));

        assertThat(run.opening().notes()).singleElement().asString().contains("aggregated", "groups of 8 ranks");
        assertAddsUp(run);
        Overview.Data overview = run.data().timeline().overview();
        assertThat(overview.endPs()).isEqualTo(run.result().predictedPs());
        // The last group has only two ranks.
        for (Overview.Row row :
                List.of(overview.rows().getFirst(), overview.rows().getLast())) {
            assertThat(Arrays.stream(row.compute()).sum() * overview.slicePs() / 1000)
                    .isCloseTo(run.result().rank(0).computePs(), withinPercentage(0.5));
        }
        assertThat(overview.inFlight()).contains(130L).allMatch(count -> count >= 0 && count <= 130);
        assertThat(Reported.of(LARGE.workers(3)).page()).isEqualTo(run.page());
    }

    @Test
    void excerptsHaveNoHolesAndThePageStopsGrowing() throws IOException {
        Reported run = Reported.of(program(8, "ring", "6000"));

        List<Excerpt.Data> excerpts = run.data().timeline().excerpts();
        assertThat(excerpts).hasSize(2);
        assertThat(excerpts.getFirst().fromPs()).isZero();
        assertThat(excerpts.getLast().toPs()).isEqualTo(run.result().predictedPs());
        for (Excerpt.Data excerpt : excerpts) {
            assertThat(excerpt.toPs() - excerpt.fromPs())
                    .isGreaterThan(run.result().predictedPs() / 10);
            for (int rank = 0; rank < 8; rank++) {
                Excerpt.Row row = excerpt.rows().get(rank);
                assertThat(row.startPs()).isLessThanOrEqualTo(excerpt.fromPs());
                assertThat(endPs(row))
                        .isGreaterThanOrEqualTo(
                                Math.min(excerpt.toPs(), run.result().rank(rank).finishPs()));
            }
        }
        assertThat(Reported.of(program(8, "ring", "12000")).page().length)
                .isCloseTo(run.page().length, withinPercentage(10));
    }

    @Test
    void phasesWithoutEndShareOneName() {
        Reported run = Reported.of(program(2, "many-phases", "3000"));

        assertAddsUp(run);
        assertThat(run.data().places()).hasSizeLessThan(1100);
        assertThat(run.data().path().phases().getFirst().name()).isEqualTo("(other phases)");
        assertThat(run.opening().notes()).singleElement().asString().contains("too many phases");
    }

    private static long endPs(Excerpt.Row row) {
        return row.startPs() + Arrays.stream(row.durationsPs()).sum();
    }
}
