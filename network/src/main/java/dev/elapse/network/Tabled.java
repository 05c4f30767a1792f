package dev.elapse.network;

import dev.elapse.core.machine.RouteTable;
import java.util.Arrays;

/**
 * A user's topology. A packet moves to the next class of channel wherever its switches' numbers stop falling and begin
 * to rise. Within a class they rise and then fall, which no cycle of links can do, so any routes are free of deadlock.
 */
final class Tabled implements Topology {
    private final RouteTable table;

    Tabled(RouteTable table) {
        this.table = table;
    }

    @Override
    public long nodes() {
        return table.nodes();
    }

    @Override
    public int hops(int fromNode, int toNode) {
        int hops = 0;
        for (int at = fromNode; at != toNode; at = table.next(at, toNode)) {
            hops++;
        }
        return hops;
    }

    @Override
    public int entry(int node) {
        return node;
    }

    @Override
    public int next(int at, int fromNode, int toNode, long dice) {
        return at == toNode ? EXIT : table.next(at, toNode);
    }

    /** Follows every route, so it is not for calling often. */
    @Override
    public int classes() {
        int[] risesAfter = new int[table.switches()];
        int[] path = new int[table.switches()];
        int most = 0;
        for (int to = 0; to < table.nodes(); to++) {
            Arrays.fill(risesAfter, -1);
            risesAfter[to] = 0;
            for (int from = 0; from < table.nodes(); from++) {
                int length = 0;
                for (int at = from; risesAfter[at] < 0; at = table.next(at, to)) {
                    path[length++] = at;
                }
                while (length > 0) {
                    int at = path[--length];
                    int next = table.next(at, to);
                    risesAfter[at] = next == to ? 0 : classOf(at, next, table.next(next, to), to, risesAfter[next]);
                }
                most = Math.max(most, risesAfter[from]);
            }
        }
        return most + 1;
    }

    @Override
    public int classOf(int previous, int at, int next, int toNode, int classSoFar) {
        return previous > at && next > at ? classSoFar + 1 : classSoFar;
    }

    @Override
    public boolean isDirect() {
        return true;
    }

    @Override
    public String name(int at) {
        return table.name(at);
    }
}
