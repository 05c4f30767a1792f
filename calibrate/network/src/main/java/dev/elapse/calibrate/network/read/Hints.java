package dev.elapse.calibrate.network.read;

import dev.elapse.core.InputException;
import dev.elapse.whoa.machine.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the user says of the jobs behind the files. A number is 0 where it was not given.
 *
 * @param usualRanksPerNode for the tables of which nothing else tells
 * @param layouts each {@code TEXT=NODESxRANKS}, perhaps with {@code ,far}, for the files whose path holds the text
 */
public record Hints(int nodes, int ranksPerNode, int usualRanksPerNode, List<String> layouts) {
    private static final int MOST_RANKS = 65_536;
    private static final Pattern LAYOUT = Pattern.compile("(.+)=([1-9]\\d{0,6})[xX]([1-9]\\d{0,6})(,far)?");
    private static final Pattern NODES_IN_NAME =
            Pattern.compile("(?<![a-z0-9])([1-9]\\d{0,5})(?:[-_]?nodes?|n)(?![a-z0-9])");
    private static final Pattern ONE_NODE =
            Pattern.compile("intra(?![-_]?(switch|group|rack))|same[-_]?node|(?<![a-z])shm");
    private static final Pattern TWO_NODES = Pattern.compile("inter[-_]?node|switch");
    private static final Pattern FAR = Pattern.compile("(diff|different|inter)[-_]?switch");

    /** What is known of one file's job. */
    private record Job(int nodes, int ranksPerNode, boolean far) {}

    public Hints withUsualRanksPerNode(int ranks) {
        return new Hints(nodes, ranksPerNode, ranks, layouts);
    }

    /** Refuses a layout that is malformed or is for none of the files. */
    void check(List<String> paths) {
        for (String layout : layouts) {
            Matcher form = LAYOUT.matcher(layout);
            if (!form.matches()) {
                throw new InputException("--layout " + Words.shown(layout) + " is not TEXT=NODESxRANKS. Write part of a"
                        + " file's name, its nodes and the ranks on each, as in allreduce=4x32 or pingpong=2x1,far.");
            }
            if (paths.stream().noneMatch(path -> path.contains(form.group(1)))) {
                throw new InputException("--layout " + Words.shown(layout) + ": no file has "
                        + Words.shown(form.group(1)) + " in its name.");
            }
        }
    }

    /** Returns the ranks on each node of a table's job, where the table and its file's name tell, and otherwise 0. */
    int impliedRanksPerNode(String path, Table table) {
        Job job = jobOf(path, table.file);
        boolean tells = table.ranks > 0 && job.nodes() > 0 && (!table.benchmark.isPaired() || table.idleRanks > 0);
        return job.ranksPerNode() > 0 || !tells
                ? job.ranksPerNode()
                : Math.ceilDiv(table.ranks + table.idleRanks, job.nodes());
    }

    /** Returns where a table's ranks were, or else notes why that is not known. */
    Optional<Layout> layoutOf(String path, Table table, Notes notes) {
        Job job = jobOf(path, table.file);
        int implied = impliedRanksPerNode(path, table);
        int perNode = implied > 0 ? implied : usualRanksPerNode;
        String place = table.file + ":" + table.line;
        long ranks = table.ranks > 0 || table.benchmark.isPaired() ? table.ranks : (long) job.nodes() * perNode;
        if (!table.benchmark.isPaired() && (ranks == 0 || perNode == 0)) {
            List<String> needed = new ArrayList<>(table.ranks > 0 || job.nodes() > 0 ? List.of() : List.of("--nodes"));
            needed.addAll(perNode > 0 ? List.of() : List.of("--ranks-per-node"));
            notes.add(
                    "Skipped table: it does not say where its ranks were. Give " + String.join(" and ", needed), place);
            return Optional.empty();
        }
        if (ranks > MOST_RANKS) {
            notes.add("Skipped table: it has more ranks than the limit of " + Words.grouped(MOST_RANKS), place);
            return Optional.empty();
        }
        if (ranks < 2 || (table.benchmark.isPaired() && ranks % 2 != 0)) {
            notes.add("Skipped table: it cannot be simulated on " + ranks + (ranks == 1 ? " rank" : " ranks"), place);
            return Optional.empty();
        }
        if (!table.benchmark.isPaired()) {
            return Optional.of(
                    new Layout((int) ranks, Math.min(perNode, table.ranks > 0 ? table.ranks : perNode), false));
        }
        // Intel's suite takes the first ranks of a larger job, which lie together.
        boolean together = job.nodes() == 1 || (table.idleRanks > 0 && perNode >= ranks);
        if (job.nodes() == 0 && !together) {
            notes.add(
                    "Assumed: the pairs were on two nodes. If they shared one, give --nodes 1 or --layout", table.file);
        }
        int onEach = table.idleRanks > 0 && perNode > 0 ? Math.min(perNode, table.ranks / 2) : table.ranks / 2;
        return Optional.of(
                new Layout(table.ranks, together ? table.ranks : onEach, job.far() && !together && ranks == 2));
    }

    private Job jobOf(String path, String name) {
        for (String layout : layouts.reversed()) {
            Matcher form = LAYOUT.matcher(layout);
            if (form.matches() && path.contains(form.group(1))) {
                return new Job(Integer.parseInt(form.group(2)), Integer.parseInt(form.group(3)), form.group(4) != null);
            }
        }
        String lower = name.substring(name.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
        Matcher count = NODES_IN_NAME.matcher(lower);
        int named = count.find()
                ? Integer.parseInt(count.group(1))
                : ONE_NODE.matcher(lower).find() ? 1 : TWO_NODES.matcher(lower).find() ? 2 : nodes;
        return new Job(named, ranksPerNode, FAR.matcher(lower).find());
    }
}
