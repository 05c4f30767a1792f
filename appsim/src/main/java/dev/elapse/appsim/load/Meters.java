package dev.elapse.appsim.load;

import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.runtime.Host;
import dev.elapse.appsim.runtime.Meter;
import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.appsim.runtime.Stopwatch;
import dev.elapse.appsim.runtime.Strand;
import dev.elapse.core.machine.Cpu;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives each rank its {@link Meter}, in a run whose time is not simply its instructions at one rate. */
record Meters(ProgramLoader loader, Cpu cpu, @Nullable Survey survey) {
    private static final String MEASURED = "cpu.model is measured: computation was timed on this host, so the result"
            + " will not repeat. It includes the JIT's warm-up, garbage collection and other jobs.";
    private static final String NO_TIMED_METHOD = "None of the methods in cpu.method_times is in this program, so only"
            + " cpu.instruction_time applies. Was the machine calibrated with another program?";

    /** Runs a rank, on its main thread. */
    void run(RankContext context, Runnable program) {
        Host host = context.host();
        Cpu.Pace pace = host instanceof Rank rank ? cpu.paceOn(rank.placement().nodeOf(rank.id())) : cpu.pace();
        Stopwatch watch = new Stopwatch(pace);
        if (loader.scheme.timesBursts()) {
            Strand.current().use(watch);
        } else if (survey == null) {
            Strand.current().use(new Meter.ByMethod(pace));
        }
        if (host.id() == 0 && survey == null) {
            if (cpu.metering().measured()) {
                host.warn(MEASURED);
            } else if (cpu.metering().timedMethods().stream().noneMatch(this::isInProgram)) {
                host.warn(NO_TIMED_METHOD);
            }
        }
        try {
            program.run();
        } finally {
            if (survey != null) {
                survey.add(context, loader.scheme, watch.totalNs());
            }
        }
    }

    private boolean isInProgram(String method) {
        int dot = method.lastIndexOf('.');
        String start = method.substring(dot + 1) + "(";
        return loader.files.facts(method.substring(0, dot).replace('.', '/')).methods().keySet().stream()
                .anyMatch(key -> key.startsWith(start));
    }

    /** Calls a main method, with the rank's stopwatch running if it has one. */
    static void timeMain(Consumer<String[]> main, String[] args) {
        Stopwatch.resume(true);
        try {
            main.accept(args);
        } finally {
            Stopwatch.pause();
        }
    }
}
