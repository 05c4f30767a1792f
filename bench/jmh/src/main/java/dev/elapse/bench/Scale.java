package dev.elapse.bench;

import dev.elapse.bench.programs.Collective;
import dev.elapse.bench.programs.Patterns;
import java.util.List;

/** How much longer 1,048,576 ranks take than a tenth as many. */
final class Scale implements Suite {
    private static final String HEAP = "-Xmx4g";

    @Override
    public String name() {
        return "scale";
    }

    @Override
    public String description() {
        return "A million ranks in a 4 GiB heap, against a tenth as many";
    }

    @Override
    public List<Case> cases(Lab lab) {
        return List.of(
                compare(lab, "ring", Patterns.class, "ring", lab.rounds(10, 1)),
                compare(lab, "barrier", Collective.class, "barrier"),
                compare(lab, "allreduce", Collective.class, "allreduce"));
    }

    private static Case compare(Lab lab, String name, Class<?> main, Object... args) {
        int few = lab.size(104_858, 13);
        int many = lab.size(1_048_576, 128);
        return new Case(name, () -> {
            ElapseRun.Measured small =
                    ElapseRun.program(lab, few, main, args).javaOption(HEAP).median();
            ElapseRun.Measured large =
                    ElapseRun.program(lab, many, main, args).javaOption(HEAP).median();
            return List.of(row(few, small), row(many, large).with("times_tenth", large.seconds() / small.seconds()));
        });
    }

    private static Row row(int ranks, ElapseRun.Measured run) {
        return new Row()
                .with("ranks", ranks)
                .with("messages", run.totals().messages())
                .with("simulation_s", run.totals().host().wallSeconds())
                .with("process_s", run.seconds());
    }
}
