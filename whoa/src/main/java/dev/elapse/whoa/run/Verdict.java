package dev.elapse.whoa.run;

import dev.elapse.appsim.rank.World;
import dev.elapse.appsim.report.Reports;
import dev.elapse.appsim.report.Standing;
import dev.elapse.core.Outcome;
import dev.elapse.core.RankResult;
import dev.elapse.core.event.Notice;
import dev.elapse.core.time.Picos;
import dev.elapse.whoa.protocol.Ending;
import dev.elapse.whoa.protocol.Layout;
import dev.elapse.whoa.protocol.NoticeBoard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the outcome off partitions that have stopped. The ranks' threads are best still there, to say where they are. */
final class Verdict {
    private final World world;
    private final List<Worker> workers;
    private final List<RankResult> ranks = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Outcome outcome;
    private final String report;
    private final long predictedPs;

    /** When the run ended, which for one that was stopped can be after the last step of any rank. */
    private final long endPs;

    private final @Nullable Throwable cause;

    /** Judges the run. {@code cutShort} is the reason why it was stopped from outside, if it was. */
    Verdict(World world, Layout layout, List<Worker> workers, NoticeBoard board, @Nullable String cutShort) {
        this.world = world;
        this.workers = workers;
        Ending ending = cutShort == null
                ? Objects.requireNonNull(workers.getFirst().ending)
                : new Ending(Ending.Reason.ABORTED, Picos.LATEST);
        if (cutShort != null) {
            board.showBefore(Picos.NEVER, 0);
        }
        Notice.Failed failure = board.failure() == null && cutShort != null ? world.overflow() : board.failure();
        long stopPs = failure == null ? ending.timePs() : failure.timePs();
        for (int rank = 0; rank < world.size(); rank++) {
            Worker worker = workers.get(layout.partitionOf(rank));
            ranks.add(worker.application.result(worker.block.localOf(rank), stopPs));
        }
        this.predictedPs = ranks.stream().mapToLong(RankResult::finishPs).max().orElse(0);
        this.endPs = stopPs < Picos.LATEST && !allFinished() ? stopPs : predictedPs;
        this.cause = failure == null ? null : failure.cause();
        if (failure != null) {
            this.outcome = Outcome.FAILED;
            this.report = "Rank " + failure.rank() + " failed at " + Picos.format(stopPs) + failure.account();
            return;
        }
        List<Standing> standings = workers.stream()
                .flatMap(worker -> worker.application.standings(stopPs).stream())
                .sorted(Comparator.comparingInt(Standing::rank))
                .toList();
        Reports reports = new Reports(world, standings);
        if (cutShort == null && reports.allFinished()) {
            this.report = reports.lateFailure().orElse("");
            this.outcome = report.isEmpty() ? Outcome.COMPLETED : Outcome.FAILED;
            warnings.addAll(reports.looseEnds());
            return;
        }
        String stopped = "Stopped at " + Picos.format(cutShort == null ? stopPs : predictedPs) + " of virtual time: ";
        // The alarm of a timed wait that ended early may lie past the limit, though nothing can happen any more.
        boolean atRest = ending.reason() == Ending.Reason.STOP_TIME
                && workers.stream().allMatch(worker -> worker.partition.isAtRest(stopPs));
        Ending.Reason reason = atRest ? Ending.Reason.EXHAUSTED : ending.reason();
        this.outcome = reason == Ending.Reason.EXHAUSTED ? Outcome.DEADLOCK : Outcome.LIMIT;
        this.report = switch (reason) {
            case EXHAUSTED -> reports.deadlock(predictedPs);
            case ABORTED -> reports.stopped(stopped + cutShort + ".");
            case ONLY_POLLING ->
                reports.stuck(stopped + "the ranks only poll, and no message is on its way."
                        + " If they give up by themselves later, raise --max-idle-polls.");
            case STOP_TIME ->
                reports.stopped(stopped
                        + (stopPs == Picos.LATEST
                                ? "that is about 106 days, the limit of a 64-bit count of picoseconds."
                                : "that is the limit set by --max-time."));
        };
    }

    private boolean allFinished() {
        return workers.stream().allMatch(worker -> worker.application.finishedRanks() == worker.block.ranks());
    }

    /** Completes the result, once the ranks have been stopped. */
    RunResult result(Console console, int stuckRanks, double wallSeconds) {
        Traffic traffic = new Traffic();
        long appointments = 0;
        long events = 0;
        for (Worker worker : workers) {
            traffic.addAll(worker.traffic);
            appointments += worker.partition.appointments();
            events += worker.partition.eventCount();
        }
        warnings.addAll(world.warnings());
        if (stuckRanks > 0) {
            warnings.add(stuckRanks + " of the ranks could not be stopped, being inside a long call to the JDK."
                    + " Their threads end when that call returns.");
        }
        long windows = workers.getFirst().partition.windows();
        return new RunResult(
                outcome,
                world.machine().name(),
                predictedPs,
                traffic.bytes,
                ranks.stream().mapToLong(RankResult::instructions).sum(),
                Collections.unmodifiableList(ranks),
                traffic.sizes,
                traffic.latencies,
                workers.get(Layout.FABRIC).application.network().links(endPs),
                console.keptOut.toString(),
                console.keptErr.toString(),
                report,
                List.copyOf(warnings),
                new RunResult.Host(wallSeconds, workers.size(), windows, appointments, events),
                cause);
    }
}
