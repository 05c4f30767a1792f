package dev.elapse.calibrate.network.replay;

import dev.elapse.appsim.mpi.Dialect;
import dev.elapse.appsim.mpi.Session;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.calibrate.network.read.Layout;
import dev.elapse.calibrate.network.read.Series;
import dev.elapse.core.InputException;
import dev.elapse.core.Outcome;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.TopologySpec;
import dev.elapse.network.Networks;
import dev.elapse.network.Topology;
import dev.elapse.whoa.run.Run;
import dev.elapse.whoa.run.RunResult;
import dev.elapse.whoa.run.RunSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Simulates a series' benchmark in its layout. */
public final class Replay {
    private static final Dialect DIALECT = new Dialect(-1, -1, -2);
    private static final int MOST_NODES_SEARCHED = 1 << 16;

    /** Loads the machine under test, with further overrides. */
    public interface Machines {
        Machine load(List<Map.Entry<String, String>> overrides, int ranks);
    }

    /** The mean over the ranks, and the slowest of them. */
    public record Time(double meanUs, double slowestUs) {}

    private Replay() {}

    /** Returns the time at each size. */
    public static List<Time> run(Machines machines, Series series, long[] sizesBytes) {
        RunSettings settings = new RunSettings();
        settings.ranks = series.layout().ranks();
        // A benchmark computes nothing, so a second partition would add more waiting than it saves.
        settings.workers = 1;
        // Each rank writes its own column, and the run's end joins them all.
        double[][] timesPs = new double[sizesBytes.length][settings.ranks];
        RunResult result = Run.execute(
                _ -> {
                    Session session = Session.init(DIALECT);
                    Loops loops = new Loops(series, Rank.current(), session.world());
                    for (int i = 0; i < sizesBytes.length; i++) {
                        timesPs[i][loops.rank().id()] = loops.timePs((int) sizesBytes[i]);
                    }
                    session.finish();
                },
                laidOut(machines, series.layout()),
                settings);
        if (result.outcome() == Outcome.LIMIT) {
            throw new InputException(
                    "Simulating " + series + " reached a limit. Leave its files out, or give --max-size.\n"
                            + result.report().strip());
        }
        if (result.outcome() != Outcome.COMPLETED) {
            throw new IllegalStateException(series + ": " + result.report(), result.cause());
        }
        return Arrays.stream(timesPs)
                .map(ps -> Arrays.stream(ps).summaryStatistics())
                .map(ps -> new Time(ps.getAverage() / 1e6, ps.getMax() / 1e6))
                .toList();
    }

    /** Returns the hops between the two nodes of a pair. */
    public static int hops(TopologySpec spec, boolean far) {
        int node = far ? farNode(spec) : 1;
        return Networks.topology(spec, node + 1).hops(0, node);
    }

    private static Machine laidOut(Machines machines, Layout layout) {
        List<Map.Entry<String, String>> overrides = new ArrayList<>();
        overrides.add(Map.entry("node.ranks", Integer.toString(layout.ranksPerNode())));
        overrides.add(Map.entry("node.placement", "block"));
        if (layout.far()) {
            int node = farNode(machines.load(overrides, 2).network().topology());
            overrides.add(Map.entry("node.placement", "0, " + node));
        }
        return machines.load(overrides, layout.ranks());
    }

    /** Returns the first of the nodes that are most hops from node 0. */
    private static int farNode(TopologySpec spec) {
        int nodes = Math.min(spec.nodes(2), MOST_NODES_SEARCHED);
        Topology topology = Networks.topology(spec, nodes);
        int farthest = 1;
        for (int node = 2; node < nodes; node++) {
            farthest = topology.hops(0, node) > topology.hops(0, farthest) ? node : farthest;
        }
        return farthest;
    }
}
