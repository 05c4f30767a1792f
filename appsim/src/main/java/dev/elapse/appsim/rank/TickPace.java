package dev.elapse.appsim.rank;

/** Decides which ticks of a long computation are shown to the simulator. No result depends on it. */
final class TickPace {
    /** The first tick after an answer comes early, because the partition's clock waits at this rank until then. */
    private static final long FIRST_INSTRUCTIONS = 20_000;

    private static final long LAST_EARLY_INSTRUCTIONS = 2_000_000;
    private static final int GROWTH = 4;

    /** Later ticks go by the host's clock: waking a worker takes about 20 us, and a compiled stencil ticks every 25. */
    private static final long EVERY_NANOS = 2_000_000;

    /**
     * Some ticks wait for the partition's clock, so a spinning rank fills its timeline and parks. Yielding is not enough:
     * the JDK's scheduler looks at newly submitted threads only when a carrier has none of its own.
     */
    private static final int TICKS_BETWEEN_WAITS = 16;

    private long shownNanos = System.nanoTime() - EVERY_NANOS;
    private long instructions = Long.MAX_VALUE;
    private int shown;

    /** Starts a series of early ticks, and returns the instructions until the first. */
    long restart() {
        instructions = FIRST_INSTRUCTIONS;
        return instructions;
    }

    boolean isDue() {
        return instructions <= LAST_EARLY_INSTRUCTIONS || System.nanoTime() - shownNanos >= EVERY_NANOS;
    }

    /** Notes that a tick is shown, and returns the instructions until the next. */
    long show() {
        shown++;
        shownNanos = System.nanoTime();
        instructions = GROWTH * Math.min(instructions, LAST_EARLY_INSTRUCTIONS);
        return instructions;
    }

    /** Returns whether the tick just shown must wait for the partition's clock. */
    boolean waits() {
        return shown % TICKS_BETWEEN_WAITS == 0;
    }
}
