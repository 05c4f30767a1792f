package dev.elapse.whoa.run;

import dev.elapse.appsim.rank.World;
import dev.elapse.appsim.report.Reports;
import dev.elapse.appsim.report.Standing;
import dev.elapse.appsim.runtime.CallSite;
import dev.elapse.core.Outcome;
import dev.elapse.core.RankResult;
import dev.elapse.core.event.Notice;
import dev.elapse.core.machine.NodeBlock;
import dev.elapse.core.time.Picos;
import dev.elapse.whoa.protocol.Ending;
import dev.elapse.whoa.protocol.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the outcome off partitions that have stopped. The ranks' threads are best still there, to say where they are. */
final class Verdict {
    private final World world;
    private final List<Account> accounts;
    private final List<RankResult> ranks = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Outcome outcome;
    private final String report;
    private final long predictedPs;

    /** When the run ended, which for one that was stopped can be after the last step of any rank. */
    private final long endPs;

    private final @Nullable Throwable cause;

    /** Judges a run from the accounts of its processes, in their order. */
    Verdict(World world, Layout layout, List<Account> accounts, Finale finale) {
        this.world = world;
        this.accounts = accounts;
        Ending ending = finale.ending();
        Notice.Failed failure = finale.failure();
        String cutShort = finale.cutShort();
        long stopPs = finale.terms().stopPs();
        List<List<RankResult>> byPartition =
                accounts.stream().flatMap(account -> account.ranks().stream()).toList();
        List<NodeBlock> blocks =
                IntStream.range(0, layout.partitions()).mapToObj(layout::block).toList();
        for (int rank = 0; rank < world.size(); rank++) {
            int partition = layout.partitionOf(rank);
            ranks.add(byPartition.get(partition).get(blocks.get(partition).localOf(rank)));
        }
        this.predictedPs = ranks.stream().mapToLong(RankResult::finishPs).max().orElse(0);
        this.endPs = stopPs < Picos.LATEST && !accounts.stream().allMatch(Account::allFinished) ? stopPs : predictedPs;
        this.cause = failure == null ? null : failure.cause();
        if (failure != null) {
            this.outcome = Outcome.FAILED;
            this.report = "Rank " + failure.rank() + " failed at " + Picos.format(stopPs) + failure.account();
            return;
        }
        Reports reports = reports();
        if (cutShort == null && reports.allFinished()) {
            this.report = reports.lateFailure().orElse("");
            this.outcome = report.isEmpty() ? Outcome.COMPLETED : Outcome.FAILED;
            warnings.addAll(reports.looseEnds());
            return;
        }
        String stopped = "Stopped at " + Picos.format(cutShort == null ? stopPs : predictedPs) + " of virtual time: ";
        // The alarm of a timed wait that ended early may lie past the limit, though nothing can happen any more.
        boolean atRest =
                ending.reason() == Ending.Reason.STOP_TIME && accounts.stream().allMatch(Account::atRest);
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

    private Reports reports() {
        List<Standing> standings = new ArrayList<>();
        Map<Integer, CallSite> sites = new HashMap<>();
        Map<Integer, List<StackTraceElement>> frames = new HashMap<>();
        for (Account account : accounts) {
            standings.addAll(account.standings());
            account.sites().forEach(sites::putIfAbsent);
            account.positions().forEach(position -> frames.put(position.rank(), List.of(position.frame())));
        }
        standings.sort(Comparator.comparingInt(Standing::rank));
        return new Reports(
                world,
                standings,
                id -> sites.getOrDefault(id, world.program().site(id)),
                rank -> frames.getOrDefault(rank, List.of()));
    }

    /** Returns the result. {@code first} is the worker of the first partition. */
    RunResult result(Worker first, Console console, int stuckRanks, double wallSeconds) {
        Traffic traffic = new Traffic();
        Set<String> ranksWarnings = new TreeSet<>();
        int workers = 0;
        long appointments = 0;
        long events = 0;
        for (Account account : accounts) {
            traffic.addAll(account.traffic());
            ranksWarnings.addAll(account.warnings());
            workers += account.ranks().size();
            appointments += account.appointments();
            events += account.events();
        }
        warnings.addAll(ranksWarnings);
        if (stuckRanks > 0) {
            warnings.add(stuckRanks + " of the ranks could not be stopped, being inside a long call to the JDK."
                    + " Their threads end when that call returns.");
        }
        long windows = first.partition.windows();
        return new RunResult(
                outcome,
                world.machine().name(),
                predictedPs,
                traffic.bytes,
                ranks.stream().mapToLong(RankResult::instructions).sum(),
                Collections.unmodifiableList(ranks),
                traffic.sizes,
                traffic.latencies,
                first.application.network().links(endPs),
                console.keptOut.toString(),
                console.keptErr.toString(),
                report,
                List.copyOf(warnings),
                new RunResult.Host(wallSeconds, workers, windows, appointments, events),
                cause);
    }
}
