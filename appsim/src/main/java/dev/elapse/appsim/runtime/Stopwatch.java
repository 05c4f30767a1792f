package dev.elapse.appsim.runtime;

import dev.elapse.core.machine.Cpu;
import dev.elapse.core.time.Picos;
import org.jspecify.annotations.Nullable;

/**
 * Times a rank's bursts on the host. It runs while the main thread is in the program, and not while that is in Elapse.
 * What the program runs meanwhile, such as its own reduction operator, is priced by its count, and so is what Elapse
 * charges. Only the main thread starts and stops it.
 */
public final class Stopwatch implements Meter {
    private final Cpu.Pace pace;
    private boolean running;
    private long startNs;
    private long totalNs;
    private long instructionsAtStop;
    private long untimedInstructions;
    private long reportedPs;

    public Stopwatch(Cpu.Pace pace) {
        this.pace = pace;
    }

    /** Keeps the simulator's own work on the calling thread out of the rank's time. Returns whether it was running. */
    public static boolean pause() {
        return Strand.current().pause();
    }

    /** Undoes a {@link #pause}, given what that returned. */
    public static void resume(boolean wasRunning) {
        Strand.current().resume(wasRunning);
    }

    /** Wraps work that Elapse is given to run, such as a phase's, so that it is timed though Elapse's own is not. */
    public static @Nullable Runnable timed(@Nullable Runnable work) {
        if (work == null) {
            return null;
        }
        return () -> {
            resume(true);
            try {
                work.run();
            } finally {
                pause();
            }
        };
    }

    void start(long instructions) {
        if (!running) {
            untimedInstructions += instructions - instructionsAtStop;
            running = true;
            startNs = System.nanoTime();
        }
    }

    boolean stop(long instructions) {
        if (!running) {
            return false;
        }
        totalNs += System.nanoTime() - startNs;
        instructionsAtStop = instructions;
        running = false;
        return true;
    }

    /** Returns the host's time in the bursts that have ended. */
    public long totalNs() {
        return totalNs;
    }

    @Override
    public long workPs(RankContext context) {
        long untimed = untimedInstructions + (running ? 0 : context.instructionsOfMain() - instructionsAtStop);
        long sumPs = Picos.add(
                pace.hostNanosecond().psFor(totalNs), pace.instructionTime().psFor(Math.max(0, untimed)));
        reportedPs = Math.max(reportedPs, sumPs);
        return reportedPs;
    }
}
