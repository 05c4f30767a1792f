package dev.elapse.whoa.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.Outcome;
import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Machine;
import dev.elapse.whoa.protocol.SharedMemory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Under noise, and under the timings that exploring tries, one seed gives one result on every network model. */
class NoisyExactnessTest {
    private static final List<Interconnect.Model> IN_REFERENCE =
            List.of(Interconnect.Model.DELAY, Interconnect.Model.LOGGP);

    /** Workers and run-ahead. */
    private static final int[][] HOSTS = {{1, 256}, {2, 1}, {2, 256}, {3, 4}, {8, 256}};

    @Property(tries = 300, seed = "2003", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void oneSeedGivesOneResult(@ForAll long seed, @ForAll Interconnect.Model model, @ForAll boolean interrupts) {
        Scenario quiet = Scenario.generate(seed, model.name(), interrupts ? "interrupt" : "offload");
        Scenario scenario = withNoise(quiet, new Random(~seed));
        Machine machine = Engine.machine(scenario.ranks(), scenario.overrides().toArray(String[]::new));
        Observed expected =
                IN_REFERENCE.contains(model) ? Reference.run(scenario, machine) : run(scenario, machine, 1, 1);
        for (int[] host : HOSTS) {
            assertThat(run(scenario, machine, host[0], host[1]))
                    .as("%d workers, run-ahead %d, %s", host[0], host[1], scenario)
                    .isEqualTo(expected);
        }
        Statistics.collect(expected.outcome());
        Statistics.coverage(coverage -> coverage.check(Outcome.COMPLETED).percentage(percent -> percent > 40));
    }

    private static Observed run(Scenario scenario, Machine machine, int workers, int runAhead) {
        return ScriptedRank.run(scenario, machine, workers, runAhead, n -> new SharedMemory(n)::end);
    }

    private static Scenario withNoise(Scenario quiet, Random random) {
        List<String> overrides = new ArrayList<>(quiet.overrides());
        // A period of picoseconds puts many events on the very edge of a detour.
        String[] detour = pick(random, "0us 1ms", "1us 3us", "9us 20us", "0.1us 1us", "2ps 500001ps")
                .split(" ", -1);
        overrides.addAll(List.of(
                "noise.detour=" + detour[0],
                "noise.detour_period=" + detour[1],
                "noise.detour_phase=" + pick(random, "random", "aligned"),
                "noise.compute_jitter=" + pick(random, "0%", "5%", "300%"),
                "noise.latency_jitter=" + pick(random, "0us", "2ps", "0.3us", "20us"),
                "noise.stall=" + pick(random, "0us", "4us", "1ms"),
                "noise.stall_chance=" + pick(random, "10%", "50%", "100%"),
                "noise.stall_to=" + pick(random, "all", "0,2"),
                "messaging.eager_limit=" + pick(random, "4096B", "4096B", "4096B", "none", "unlimited")));
        return new Scenario(overrides, quiet.scripts(), random.nextLong());
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
