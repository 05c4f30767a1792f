package dev.elapse.bench.jdk;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One entry at one size. Its JVM makes no other call, so the JIT inlines this one as it would in a program. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class JdkBenchmark {
    @Param("nothing")
    public String entry = "";

    @Param("0")
    public int size;

    private Entry.Call call = (_, _) -> {};
    private int turn;

    @Setup
    public void makeData() throws IOException {
        call = Entry.named(entry).maker().at(size).call();
    }

    @Benchmark
    public void call(Blackhole sink) throws IOException, ClassNotFoundException {
        call.make(turn++, sink);
    }
}
