package dev.elapse.bench;

import dev.elapse.bench.programs.Kernel;
import dev.elapse.whoa.Simulation;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * One kernel, called plainly and simulated on one rank in turn, so that a slow spell of the host touches both. The
 * simulated time includes all that a simulation costs in a warm JVM.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class CountingBenchmark {
    /** The kernel's arguments, between spaces. */
    @Param("empty")
    public String kernel = "";

    private int shots;

    /** Runs it plainly on even shots, from 0. The kernel checks its answer, which keeps its work alive. */
    @Benchmark
    public void inTurn() {
        if (shots++ % 2 == 0) {
            Kernel.main(kernel.split(" ", -1));
        } else {
            simulated();
        }
    }

    /** Returns the instructions counted. */
    long simulated() {
        return Simulation.of(Kernel.class)
                .ranks(1)
                .workers(1)
                .plainArgs(true)
                .args(kernel.split(" ", -1))
                .run()
                .instructions();
    }
}
