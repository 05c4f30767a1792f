package dev.elapse.whoa.explore;

import dev.elapse.core.time.Picos;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Chooses the timings to try, from what the plain run showed. Stalls are measured in lengths of that whole run, so that any
 * sender can be overtaken. They are aimed at the ranks that can tell, since stalling the other messages too would mostly
 * hold up the sender that is to overtake.
 */
final class Timings {
    static final String STALL = "noise.stall";
    static final String DETOUR = "noise.detour";
    static final Map.Entry<String, String> NO_BUFFERS = Map.entry("messaging.eager_limit", "none");
    static final Map.Entry<String, String> ALL_BUFFERED = Map.entry("messaging.eager_limit", "unlimited");

    private static final int RUNS_IF_ORDER_MATTERS = 50;
    private static final int RUNS_IF_ONLY_CLOCKS_DO = 5;

    // These cycles have coprime lengths, so that every combination comes up.
    private static final double[] STALL_CHANCES = {0.5, 1, 0.5, 0.2, 0.5, 1, 0.03};
    private static final double[] STALLS_IN_RUN_LENGTHS = {4, 64, 4};
    private static final int BUFFERING_CYCLE = 5;
    private static final int SLOW_RANKS_CYCLE = 8;

    private static final int MOST_NAMED_RANKS = 8;
    private static final double SHORTEST_RUN_PS = 1e7;

    /** All stalls together stay far inside the range of virtual time, even if each waits for the one before. */
    private static final double MOST_STALLED_PS = Picos.LATEST / 16.0;

    /** A rank that polls through a stall executes every poll, so polls are slowed until a run has about this many. */
    private static final double POLLS_IN_STALLS = 1e5;

    private static final double LEAST_POLLS_IN_A_STALL = 16;
    private static final double ORDINARY_POLL_PS = 1e5;

    private final long firstSeed;
    private final double runPs;
    private final long messages;
    private final int ranks;
    private final Transcript seen;
    private final List<Integer> askers;

    Timings(Trial plain, long plainSeed) {
        this.firstSeed = plainSeed + 1;
        this.runPs = Math.max(SHORTEST_RUN_PS, (double) plain.result().predictedPs());
        this.messages = plain.result().messages();
        this.ranks = plain.result().ranks().size();
        this.seen = plain.transcript();
        this.askers = seen.askers();
    }

    /** Returns how many timings are worth trying. A program that cannot tell the time or an order can only miss buffers. */
    int worthTrying() {
        return seen.sawOrder() ? RUNS_IF_ORDER_MATTERS : seen.readClocks() ? RUNS_IF_ONLY_CLOCKS_DO : 1;
    }

    /** Returns a timing, counted from 0. The first only takes the buffers away. */
    Timing get(int index, boolean needsBuffers) {
        long seed = firstSeed + index;
        if (index == 0) {
            return new Timing(seed, List.of(NO_BUFFERS));
        }
        int step = index - 1;
        List<Map.Entry<String, String>> settings = new ArrayList<>();
        if (askers.isEmpty() ? step % 2 == 0 : step % SLOW_RANKS_CYCLE == SLOW_RANKS_CYCLE - 1) {
            slowRanks(settings);
        } else {
            stallMessages(step, settings);
        }
        // Buffers only allow more orders, so they get the larger share.
        if (step % BUFFERING_CYCLE == 1 || step % BUFFERING_CYCLE == 3) {
            settings.add(ALL_BUFFERED);
        } else if (step % BUFFERING_CYCLE == 4 && !needsBuffers) {
            settings.add(NO_BUFFERS);
        }
        return new Timing(seed, settings);
    }

    private void slowRanks(List<Map.Entry<String, String>> settings) {
        // Each step that waits for another rank can lose a detour.
        double periodPs = Math.min(runPs, MOST_STALLED_PS / (messages + 100));
        settings.add(Map.entry("noise.compute_jitter", "100%"));
        settings.add(Map.entry(DETOUR, time(0.8 * periodPs)));
        settings.add(Map.entry("noise.detour_period", time(periodPs)));
        settings.add(Map.entry("noise.detour_phase", "random"));
        slowPolls(periodPs, messages + 10.0, settings);
    }

    private void stallMessages(int step, List<Map.Entry<String, String>> settings) {
        double chance = STALL_CHANCES[step % STALL_CHANCES.length];
        double stalls = 1 + chance * messages;
        double stallPs =
                Math.min(runPs * STALLS_IN_RUN_LENGTHS[step % STALLS_IN_RUN_LENGTHS.length], MOST_STALLED_PS / stalls);
        settings.add(Map.entry(STALL, time(stallPs)));
        settings.add(Map.entry("noise.stall_chance", Math.round(100 * chance) + "%"));
        settings.add(Map.entry("noise.stall_to", targets(step)));
        slowPolls(stallPs, stalls, settings);
    }

    private void slowPolls(double stallPs, double stalls, List<Map.Entry<String, String>> settings) {
        double pollPs = stallPs / Math.max(LEAST_POLLS_IN_A_STALL, POLLS_IN_STALLS / (stalls * ranks));
        if (seen.polled() && pollPs > ORDINARY_POLL_PS) {
            settings.add(Map.entry("messaging.poll_overhead", time(pollPs)));
        }
    }

    /** Takes by turns the ranks that can tell, a few of them, and everyone, since a send completes at its receiver. */
    private String targets(int step) {
        if (step % 4 == 2) {
            return "all";
        }
        List<Integer> chosen = new ArrayList<>(askers);
        if (step % 2 == 1) {
            Random random = new Random(firstSeed + step);
            Collections.shuffle(chosen, random);
            chosen = chosen.subList(0, Math.min(Math.ceilDiv(chosen.size(), 4), MOST_NAMED_RANKS));
        }
        return chosen.isEmpty() || chosen.size() > MOST_NAMED_RANKS
                ? "all"
                : chosen.stream().sorted().map(String::valueOf).collect(Collectors.joining(","));
    }

    private static String time(double ps) {
        return Picos.format(new BigDecimal(ps).round(new MathContext(2)).longValue())
                .replace(" ", "");
    }
}
