package dev.elapse.whoa;

import dev.elapse.core.InputException;
import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.RouteTable;
import dev.elapse.core.time.Picos;
import dev.elapse.whoa.CustomNetwork.Passage;
import dev.elapse.whoa.machine.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Checks what users supply. Whatever is wrong with it, an exception included, is an {@link InputException}. */
final class Customs {
    private static final int MOST_ROUTE_STEPS = 1 << 24;

    private Customs() {}

    /** Copies the routes, so that nothing that the user's code does later can change a result. */
    static RouteTable tabulate(CustomTopology topology) {
        return guarded("topology", () -> {
            int nodes = topology.nodes();
            int switches = topology.switches();
            if (nodes < 1 || switches < nodes || (long) nodes * switches > MOST_ROUTE_STEPS) {
                throw new InputException(
                        "Your topology has " + nodes + " nodes and " + switches + " switches. It needs at"
                                + " least one node, a switch for each, and nodes times switches of at most "
                                + Words.grouped(MOST_ROUTE_STEPS) + ".");
            }
            int[] nexts = new int[nodes * switches];
            int[] reachedFrom = new int[switches];
            for (int to = 0; to < nodes; to++) {
                Arrays.fill(reachedFrom, -1);
                reachedFrom[to] = to;
                for (int from = 0; from < nodes; from++) {
                    follow(topology, from, to, reachedFrom, nexts);
                }
            }
            List<String> names = IntStream.range(0, switches)
                    .mapToObj(at -> String.valueOf(topology.name(at)))
                    .toList();
            return new RouteTable(nodes, names, nexts);
        });
    }

    /** Follows a route until it joins one that is known to arrive. */
    private static void follow(CustomTopology topology, int from, int to, int[] reachedFrom, int[] nexts) {
        int switches = reachedFrom.length;
        for (int at = from; reachedFrom[at] < 0; at = nexts[to * switches + at]) {
            reachedFrom[at] = from;
            int next = topology.next(at, to);
            if (next < 0 || next >= switches || reachedFrom[next] == from) {
                throw new InputException(
                        "Your topology's route from node " + from + " to node " + to + " never arrives:"
                                + " next(" + at + ", " + to + ") is " + next
                                + (next < 0 || next >= switches
                                        ? ", and the switches are 0 to " + (switches - 1) + "."
                                        : ", where it has been before."));
            }
            nexts[to * switches + at] = next;
        }
    }

    static Supplier<Interconnect.Timing> adapt(Supplier<? extends CustomNetwork> models) {
        return () -> {
            CustomNetwork model = guarded("network model", () -> Objects.requireNonNull(models.get(), "it is null"));
            return (from, to, sizeBytes, nowPs) -> guarded("network model", () -> {
                Passage passage = Objects.requireNonNull(model.carry(from, to, sizeBytes, nowPs), "carry gave null");
                if (Math.min(passage.lastBytePs(), passage.headPs()) < nowPs || passage.tailPs() < passage.headPs()) {
                    throw new InputException("Your network model gave " + passage + " for a message handed over at "
                            + nowPs + " ps. Times count from the start of the run: none may be before the hand-over,"
                            + " nor the tail before the head.");
                }
                return new Interconnect.Times(
                        Math.min(passage.lastBytePs(), Picos.OVERFLOW), passage.headPs(), passage.tailPs());
            });
        };
    }

    private static <T> T guarded(String what, Supplier<T> usersCode) {
        try {
            return usersCode.get();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw new InputException("Your " + what + " failed: " + e, e);
        }
    }
}
