package dev.elapse.whoa.run;

import dev.elapse.appsim.rank.World;
import dev.elapse.appsim.report.Standing;
import dev.elapse.appsim.runtime.CallSite;
import dev.elapse.core.RankResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one JVM's stopped workers have to say of a run. It is plain data.
 *
 * @param ranks by partition, and then in the order of its block
 * @param standings none if the run failed
 * @param positions where some of the ranks that still run are
 * @param sites those of the classes that ranks here have loaded
 * @param clockPs the earliest of the partitions' clocks
 */
record Account(
        List<List<RankResult>> ranks,
        List<Standing> standings,
        List<Position> positions,
        Map<Integer, CallSite> sites,
        boolean allFinished,
        boolean atRest,
        Traffic traffic,
        List<String> warnings,
        long clockPs,
        long appointments,
        long events) {

    /** How a run ended, as far as an account depends on it. */
    record Terms(long stopPs, boolean failed, boolean cutShort) {}

    record Position(
            int rank,
            String className,
            String method,
            @Nullable String file,
            int line) {
        StackTraceElement frame() {
            return new StackTraceElement(className, method, file, line);
        }
    }

    static Account of(World world, List<Worker> workers, Terms terms) {
        long stopPs = terms.stopPs();
        List<List<RankResult>> ranks = new ArrayList<>();
        List<Standing> standings = new ArrayList<>();
        Traffic traffic = new Traffic();
        boolean allFinished = true;
        boolean atRest = true;
        long clockPs = Long.MAX_VALUE;
        long appointments = 0;
        long events = 0;
        for (Worker worker : workers) {
            ranks.add(IntStream.range(0, worker.block.ranks())
                    .mapToObj(local -> worker.application.result(local, stopPs))
                    .toList());
            if (!terms.failed()) {
                standings.addAll(worker.application.standings(stopPs));
            }
            traffic.addAll(worker.traffic);
            allFinished &= worker.application.finishedRanks() == worker.block.ranks();
            atRest &= !terms.failed() && !terms.cutShort() && worker.partition.isAtRest(stopPs);
            clockPs = Math.min(clockPs, worker.partition.nowPs());
            appointments += worker.partition.appointments();
            events += worker.partition.eventCount();
        }
        standings.sort(Comparator.comparingInt(Standing::rank));
        return new Account(
                ranks,
                standings,
                positions(world, standings),
                world.program().sites(),
                allFinished,
                atRest,
                traffic,
                world.warnings(),
                clockPs,
                appointments,
                events);
    }

    /** A report names the first rank that runs after each site. */
    private static List<Position> positions(World world, List<Standing> standings) {
        List<Position> positions = new ArrayList<>();
        Set<Integer> sites = new HashSet<>();
        for (Standing standing : standings) {
            if (standing.doing() == Standing.Doing.RUNNING && sites.add(standing.site())) {
                for (StackTraceElement frame :
                        world.framesOf(standing.rank()).stream().limit(1).toList()) {
                    positions.add(new Position(
                            standing.rank(),
                            frame.getClassName(),
                            frame.getMethodName(),
                            frame.getFileName(),
                            frame.getLineNumber()));
                }
            }
        }
        return positions;
    }
}
