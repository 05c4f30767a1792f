package dev.elapse.bench;

import dev.elapse.bench.programs.Patterns;
import java.io.IOException;
import java.util.List;

/**
 * Messages simulated in a second of a whole process, beside SMPI. Elapse runs more rounds than SMPI so that both take
 * some seconds; one more run of Elapse, at SMPI's rounds, must print SMPI's checksum, and counts the messages for it.
 */
final class MessageRate implements Suite {
    private static final int ELAPSE_ROUNDS_PER_SMPI_ROUND = 30;

    @Override
    public String name() {
        return "rate";
    }

    @Override
    public String description() {
        return "Message rate on 1,024 ranks, beside SimGrid's SMPI";
    }

    @Override
    public List<Case> cases(Lab lab) {
        return List.of(
                pattern(lab, "ring", 400),
                pattern(lab, "halo", 40),
                pattern(lab, "doubling", 30),
                pattern(lab, "master", 100));
    }

    private static Case pattern(Lab lab, String pattern, int smpiRounds) {
        return new Case(pattern, () -> List.of(measure(lab, pattern, lab.rounds(smpiRounds, 2))));
    }

    private static Row measure(Lab lab, String pattern, int smpiRounds) throws IOException, InterruptedException {
        int ranks = lab.size(1024, 16);
        List<String> command = Smpi.prepare(lab, ranks, pattern, smpiRounds);
        int rounds = Math.multiplyExact(smpiRounds, ELAPSE_ROUNDS_PER_SMPI_ROUND);
        ElapseRun longer = ElapseRun.program(lab, ranks, Patterns.class, pattern, rounds);
        Pair pair = lab.median(() -> new Pair(lab.shell().run(command), longer.run()), Pair::ratio);
        Shell.Timed smpi = pair.peer();
        ElapseRun.Measured elapse = pair.elapse();
        ElapseRun.Measured twin = ElapseRun.program(lab, ranks, Patterns.class, pattern, smpiRounds)
                .run();
        twin.requireOutput("SMPI", smpi.output());
        double smpiRate = twin.totals().messages() / smpi.seconds();
        double rate = elapse.totals().messages() / elapse.seconds();
        return new Row()
                .with("ranks", ranks)
                .with("smpi_rounds", smpiRounds)
                .with("smpi_s", smpi.seconds())
                .with("smpi_messages_per_s", smpiRate)
                .with("rounds", rounds)
                .with("elapse_s", elapse.seconds())
                .with("messages_per_s", rate)
                .with("times_smpi", rate / smpiRate)
                .with("events_per_window", elapse.totals().host().eventsPerWindow());
    }
}
