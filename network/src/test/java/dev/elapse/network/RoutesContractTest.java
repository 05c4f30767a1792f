package dev.elapse.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.machine.Interconnect.Model;
import dev.elapse.core.machine.Switching.Routing;
import dev.elapse.core.machine.TopologySpec.Kind;
import dev.elapse.network.fabric.Routes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every topology's routes must do. */
class RoutesContractTest {
    private static final int DICE = 4;

    private record Channel(int at, int next, int channelClass) {}

    private record Route(int from, int to, List<Channel> channels) {}

    static List<Design> designs() {
        List<Design> designs = Design.all(Model.WORMHOLE);
        Design tapered = new Design(Model.WORMHOLE, "fat-tree:6x2x2");
        tapered.taper = 4;
        designs.add(tapered);
        return designs;
    }

    @Test
    void everyKindIsUnderTest() {
        assertThat(designs().stream().map(design -> design.network().topology().kind()))
                .contains(Kind.values());
    }

    @ParameterizedTest
    @MethodSource("designs")
    void aRouteEndsAtItsNodeAfterTheHopsThatDelayCounts(Design design) {
        Topology topology = design.topology();
        Map<Integer, Integer> lastSwitches = new HashMap<>();
        for (Route route : routes(design)) {
            int hops = route.channels().size() + (topology.isDirect() ? 0 : 1);
            if (design.routing == Routing.VALIANT) {
                assertThat(hops).isBetween(1, 6);
            } else {
                assertThat(hops).isEqualTo(topology.hops(route.from(), route.to()));
            }
            int last = route.channels().isEmpty()
                    ? topology.entry(route.from())
                    : route.channels().getLast().next();
            assertThat(lastSwitches.computeIfAbsent(route.to(), _ -> last)).isEqualTo(last);
        }
    }

    /** Dally and Seitz's condition: no channels wait for each other in a cycle. */
    @ParameterizedTest
    @MethodSource("designs")
    void routesCannotDeadlock(Design design) {
        List<Route> routes = routes(design);
        int classes = design.topology().classes();
        assertThat(routes.stream().flatMap(route -> route.channels().stream()))
                .allMatch(channel -> channel.channelClass() < classes);
        assertThat(haveCycle(routes, true)).isFalse();
        assertThat(haveCycle(routes, false))
                .as("that several classes are asked for only where one would not do")
                .isEqualTo(classes > 1);
    }

    @ParameterizedTest
    @MethodSource("designs")
    void linksHaveNamesOfTheirOwn(Design design) {
        Topology topology = design.topology();
        Map<String, List<Integer>> ends = new HashMap<>();
        for (Route route : routes(design)) {
            for (Channel channel : route.channels()) {
                List<Integer> these = List.of(channel.at(), channel.next());
                assertThat(ends.computeIfAbsent(topology.name(channel.at(), channel.next()), _ -> these))
                        .isEqualTo(these);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("designs")
    void everyAlternativeIsAsShort(Design design) {
        Topology topology = design.topology();
        int[] switches = new int[Routes.MOST_ALTERNATIVES];
        for (Route route : routes(design)) {
            for (int step = 0; step < route.channels().size(); step++) {
                int count = topology.alternatives(route.channels().get(step).at(), route.to(), switches);
                for (int i = 0; i < count; i++) {
                    assertThat(follow(topology, switches[i], route.from(), route.to(), 0))
                            .hasSize(route.channels().size() - step - 1);
                }
            }
        }
    }

    private static List<Route> routes(Design design) {
        Topology topology = design.topology();
        List<Route> routes = new ArrayList<>();
        for (int from = 0; from < design.nodes(); from++) {
            for (int to = 0; to < design.nodes(); to++) {
                for (int dice = 0; from != to && dice < (design.routing == Routing.VALIANT ? DICE : 1); dice++) {
                    routes.add(new Route(from, to, follow(topology, topology.entry(from), from, to, dice)));
                }
            }
        }
        return routes;
    }

    private static List<Channel> follow(Topology topology, int first, int from, int to, long dice) {
        List<Channel> channels = new ArrayList<>();
        Channel last = new Channel(Routes.SOURCE, first, 0);
        for (int next; (next = topology.next(last.next(), from, to, dice)) != Routes.EXIT; ) {
            last = new Channel(
                    last.next(), next, topology.classOf(last.at(), last.next(), next, to, last.channelClass()));
            channels.add(last);
            assertThat(channels.size()).isLessThan(20);
        }
        return channels;
    }

    private static boolean haveCycle(List<Route> routes, boolean withClasses) {
        Map<Channel, Set<Channel>> waitsFor = new HashMap<>();
        for (Route route : routes) {
            List<Channel> channels = route.channels().stream()
                    .map(channel -> withClasses ? channel : new Channel(channel.at(), channel.next(), 0))
                    .toList();
            for (int step = 1; step < channels.size(); step++) {
                waitsFor.computeIfAbsent(channels.get(step - 1), _ -> new HashSet<>())
                        .add(channels.get(step));
            }
        }
        boolean freedSome = true;
        while (freedSome) {
            freedSome = waitsFor.values().removeIf(wanted -> wanted.stream().noneMatch(waitsFor::containsKey));
        }
        return !waitsFor.isEmpty();
    }
}
