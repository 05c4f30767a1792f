package dev.elapse.whoa.engine;

import static dev.elapse.whoa.engine.Engine.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.core.InputException;
import dev.elapse.core.Outcome;
import dev.elapse.core.Result;
import dev.elapse.core.machine.Noise;
import dev.elapse.whoa.run.RunSettings;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each key of {@code [noise]} adds what it says. */
class NoiseTest {
    private static final int ROUNDS = 4000;

    /** Each round has 100 us of computing and a message each way. */
    private static void bounce(Rank rank) {
        for (int round = 0; round < ROUNDS; round++) {
            if (rank.id() == 0) {
                rank.compute(100 * US);
                Engine.send(rank, 1, 0, 0);
                rank.receive(0, 1, 0);
            } else {
                rank.receive(0, 0, 0);
                Engine.send(rank, 0, 0, 0);
            }
        }
    }

    private static Result run(int ranks, long seed, Long timingSeed, Consumer<Rank> body, String... overrides) {
        RunSettings settings = Engine.settings(ranks, 1, 256);
        settings.seed = seed;
        settings.timingSeed = timingSeed;
        return Engine.run(settings, body, overrides);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            noise.compute_jitter=5%                                    | 5
            noise.latency_jitter=3us                                   | 6
            noise.latency_jitter=3us node.ranks=2 node.latency=5us     | 0
            noise.stall=40us noise.stall_chance=25%                    | 20
            noise.stall=40us noise.stall_chance=50% noise.stall_to=1,9 | 20
            noise.stall=40us noise.stall_chance=0%                     | 0
            """)
    void addsItsMeanToEachRound(String overrides, double addedUs) {
        Result noisy = run(2, 0, null, NoiseTest::bounce, overrides.split(" ", -1));
        assertThat((double) noisy.predictedPs() / ROUNDS / US - 116).isCloseTo(addedUs, withinPercentage(8));
    }

    @Test
    void detoursTakeTheirShareAndCountAsWaiting() {
        Result result = run(8, 0, null, rank -> rank.compute(9000 * US), "noise.detour=100us");
        assertThat(result.ranks()).allSatisfy(rank -> {
            assertThat(rank.computePs()).isEqualTo(9000 * US);
            assertThat(rank.waitPs()).isIn(900 * US, 1000 * US);
        });
    }

    @Test
    void detoursSlowRanksInStepFarLessIfTheyAreAligned() {
        Consumer<Rank> inStep = rank -> {
            for (int step = 0; step < 400; step++) {
                int partner = rank.id() ^ (1 << (step % 4));
                rank.exchange(0, partner, 0, new Envelope(0), partner, 0);
            }
        };
        double quietPs = 400 * 8 * US;
        Result aligned = run(16, 0, null, inStep, "noise.detour=100us", "noise.detour_phase=aligned");
        assertThat(aligned.predictedPs() / quietPs).isBetween(1.05, 1.15);
        assertThat(run(16, 0, null, inStep, "noise.detour=100us").predictedPs() / quietPs)
                .isGreaterThan(2);
    }

    @Test
    void theTimingSeedAloneDecidesAndDefaultsToTheSeed() {
        Consumer<Rank> work = rank -> rank.compute(1000 * US);
        List<Long> finishes = Engine.finishes(run(3, 1, null, work, "noise.compute_jitter=5%"));
        assertThat(finishes).doesNotHaveDuplicates();
        assertThat(Engine.finishes(run(3, 2, 1L, work, "noise.compute_jitter=5%")))
                .isEqualTo(finishes);
        assertThat(Engine.finishes(run(3, 1, 2L, work, "noise.compute_jitter=5%")))
                .doesNotContainAnyElementsOf(finishes);
    }

    @Test
    void manyPairsKeepTheOrderOfTheirMessages() {
        Consumer<Rank> allToAll = rank -> {
            for (int tag = 0; tag < 3; tag++) {
                for (int to = 0; to < rank.size(); to++) {
                    Engine.send(rank, to, tag, 0);
                }
            }
            int[] nextTag = new int[rank.size()];
            for (int left = 3 * rank.size(); left > 0; left--) {
                Envelope message = rank.receive(0, Engine.ANY, Engine.ANY);
                assertThat(message.tag()).isEqualTo(nextTag[message.source()]++);
            }
        };
        Result result = run(48, 0, null, allToAll, "noise.latency_jitter=30us", "noise.stall=1ms");
        assertThat(result.outcome()).as(result.report()).isEqualTo(Outcome.COMPLETED);
    }

    @Test
    void noiseThatPassesTheEndOfTimeIsALimit() {
        for (String noise : List.of("noise.latency_jitter=9000000s", "noise.stall=9000000s")) {
            assertThat(run(2, 0, null, NoiseTest::bounce, noise).outcome()).isEqualTo(Outcome.LIMIT);
        }
        for (String noise : List.of("noise.compute_jitter=10000%", "noise.detour=999us")) {
            assertThat(run(4, 0, null, rank -> rank.compute(Long.MAX_VALUE / 2), noise)
                            .outcome())
                    .isEqualTo(Outcome.LIMIT);
        }
    }

    @Test
    void aMachineHasNoneUnlessItSaysSo() {
        assertThat(Engine.machine(1).noise()).isEqualTo(Noise.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            noise.compute_jitter=0.05 | write "5%"
            noise.compute_jitter=5    | write "5%"
            noise.compute_jitter=5us  | write a share
            noise.compute_jitter=-5%  | cannot be negative
            noise.stall_chance=101%   | to "100%"
            noise.detour=1ms          | shorter than noise.detour_period, which is 1 ms
            noise.stall_to=first      | first is not a rank
            noise.stall_to=[]         | the list is empty
            """)
    void refusesABadValue(String override, String words) {
        assertThatThrownBy(() -> Engine.machine(1, override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
