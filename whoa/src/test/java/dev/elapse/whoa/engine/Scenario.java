package dev.elapse.whoa.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A generated machine and program. Times are drawn from few values, so that many events fall on one instant. */
public record Scenario(List<String> overrides, List<List<Op>> scripts, long timingSeed) {
    private static final long UNIT_PS = 500_000;
    private static final int ANY = -1;

    public Scenario(List<String> overrides, List<List<Op>> scripts) {
        this(overrides, scripts, 0);
    }

    public int ranks() {
        return scripts.size();
    }

    public Scenario withoutTurns() {
        return new Scenario(
                overrides,
                scripts.stream()
                        .map(script -> script.stream()
                                .filter(op -> !(op instanceof Op.Turn))
                                .toList())
                        .toList());
    }

    public static Scenario generate(long seed, String model, String reception) {
        return new Generator(new Random(seed)).scenario(model, reception);
    }

    /** Adds exchanges in one global order, so that most programs get far before any deadlock. */
    private static final class Generator {
        private final Random random;
        private final List<List<Op>> scripts = new ArrayList<>();
        private final List<List<Integer>> open = new ArrayList<>();
        private final int wildcardPercent;
        private final int hazardPercent;
        private int registers;

        Generator(Random random) {
            this.random = random;
            this.wildcardPercent = pick(0, 10, 40);
            this.hazardPercent = pick(0, 0, 3);
            for (int rank = pick(1, 2, 3, 5, 8, 9, 12); rank > 0; rank--) {
                scripts.add(new ArrayList<>());
                open.add(new ArrayList<>());
            }
        }

        Scenario scenario(String model, String reception) {
            boolean freeProcessor = chance(25);
            boolean freeNetwork = chance(25);
            int ranksPerNode = pick(1, 1, 2, 3);
            List<Integer> places = new ArrayList<>();
            for (int place = 0; place < 12; place++) {
                places.add(place / ranksPerNode);
            }
            Collections.shuffle(places, random);
            List<String> overrides = List.of(
                    "node.placement=" + (chance(30) ? places : "block"),
                    "cpu.speeds=" + pick("[]", "1, 0.7, 3"),
                    "network.pairs=" + (chance(25) ? "nodes=0,2 bandwidth=2GB/s latency=" + pick("0us", "9us") : "[]"),
                    "network.model=" + model,
                    "messaging.reception=" + reception,
                    "cpu.instruction_time=" + (freeProcessor ? "0ns" : pick("0ns", "0.3333ns", "50ns")),
                    "messaging.send_overhead=" + (freeProcessor ? "0us" : pick("0us", "0.5us", "1us")),
                    "messaging.send_per_byte=" + (freeProcessor ? "0ns" : pick("0ns", "0.0105ns")),
                    "messaging.receive_overhead=" + (freeProcessor ? "0us" : pick("0us", "0.5us", "2us")),
                    "messaging.receive_per_byte=" + (freeProcessor ? "0ns" : pick("0ns", "0.5ns")),
                    "messaging.copy_per_byte=" + (freeProcessor ? "0ns" : pick("0ns", "0.5ns")),
                    "messaging.interrupt_overhead=" + (freeProcessor ? "0us" : pick("0us", "1.5us")),
                    "messaging.poll_overhead=" + pick("0.5us", "1ps", "0.4us"),
                    "node.ranks=" + ranksPerNode,
                    "node.ports=" + pick(1, 2),
                    "node.latency=" + pick("0us", "0.5us"),
                    "node.bandwidth=" + pick("2GB/s", "1000000000GB/s"),
                    "network.topology=" + pick("crossbar", "ring:12", "mesh:4x3", "torus:3x2x2", "hypercube"),
                    "network.latency=" + (freeNetwork ? "0us" : pick("0.5us", "5us")),
                    "network.hop_latency=" + (freeNetwork ? "0us" : pick("0us", "0.5us")),
                    "network.gap=" + pick("0us", "0.5us"),
                    "network.bandwidth=" + pick("1GB/s", "3GB/s", "1000000000GB/s"));
            for (int step = pick(5, 30, 80); step > 0; step--) {
                if (chance(4)) {
                    addBacklog();
                } else if (chance(65)) {
                    addExchange(anyRank(), anyRank());
                } else {
                    addLocalStep(anyRank());
                }
            }
            for (int rank = 0; rank < scripts.size(); rank++) {
                for (int register : open.get(rank)) {
                    scripts.get(rank).add(new Op.Wait(register));
                }
                scripts.get(rank).add(new Op.Clock());
            }
            return new Scenario(overrides, scripts);
        }

        /** Lets messages pile up at one rank, which then takes them by a mix of patterns. */
        private void addBacklog() {
            int to = anyRank();
            scripts.get(to).add(new Op.Compute(UNIT_PS * pick(0, 20, 200)));
            int tags = pick(1, 2);
            List<Op.Send> sends = new ArrayList<>();
            for (int left = pick(3, 10); left > 0; left--) {
                sends.add(new Op.Send(registers++, to, 6, random.nextInt(tags), 8, false));
                scripts.get(anyRank()).add(sends.getLast());
            }
            boolean byTag = chance(50);
            for (Op.Send send : sends) {
                int tag = byTag ? send.tag() : ANY;
                if (chance(30)) {
                    scripts.get(to).add(new Op.Probe(pick(ANY, ANY, anyRank()), 6, pick(ANY, 0, tag), pick(1, 3)));
                }
                scripts.get(to).add(new Op.Post(registers, chance(hazardPercent * 5) ? anyRank() : ANY, 6, tag));
                finishLater(to, registers++);
            }
        }

        private void addExchange(int from, int to) {
            int context = pick(0, 0, 2);
            int tag = random.nextInt(3);
            // Wildcards get a context and a tag in which a stolen message seldom leaves a receive without one.
            boolean wild = chance(wildcardPercent);
            if (wild && !chance(5 * hazardPercent)) {
                context = 4;
                tag = 0;
            }
            int wantedSource = wild ? ANY : from;
            int wantedTag = chance(20) ? pick(ANY, Integer.MIN_VALUE | 1 << tag | random.nextInt(8)) : tag;
            int send = registers++;
            int receive = registers++;
            scripts.get(from).add(new Op.Send(send, to, context, tag, pick(0, 8, 1000, 4096, 4097, 9000), chance(10)));
            if (chance(20)) {
                scripts.get(to).add(new Op.Probe(wantedSource, context, wantedTag, pick(0, 1, 6, 60)));
            }
            if (chance(12)) {
                int decoy = registers++;
                scripts.get(to).add(new Op.Post(decoy, wantedSource, context, wantedTag));
                scripts.get(to).add(new Op.Post(receive, wantedSource, context, wantedTag));
                // One of the two must be left without a message, and cancelling both frees it.
                addLocalStep(to);
                scripts.get(to).add(new Op.Cancel(decoy));
                open.get(to).add(decoy);
                scripts.get(from).add(new Op.Send(registers++, to, context, tag, 8, false));
            } else {
                scripts.get(to).add(new Op.Post(receive, wantedSource, context, wantedTag));
            }
            finishLater(to, receive);
            finishLater(from, send);
        }

        private void finishLater(int rank, int register) {
            if (chance(55)) {
                scripts.get(rank).add(new Op.Wait(register));
            } else if (chance(8)) {
                scripts.get(rank).add(new Op.Release(register));
            } else {
                open.get(rank).add(register);
            }
        }

        private void addLocalStep(int rank) {
            List<Integer> some = open.get(rank).stream().filter(_ -> chance(70)).toList();
            Op op = switch (random.nextInt(12)) {
                case 0 -> new Op.Instructions(pick(1, 10, 3000));
                case 1 -> new Op.Compute(UNIT_PS * pick(1, 2, 40, 2000));
                case 2 -> new Op.Tick();
                case 3 -> new Op.Sleep(UNIT_PS * pick(0, 1, 20));
                case 4, 5 -> new Op.Clock();
                case 6 -> new Op.Turn();
                case 7, 8 -> new Op.Test(some, pick(0, 0, 1, 8, 60));
                case 9 -> new Op.Probe(pick(ANY, anyRank()), pick(0, 4), pick(ANY, 0), pick(1, 3));
                case 10 -> new Op.React();
                default -> hazard(some);
            };
            scripts.get(rank).add(op);
        }

        private Op hazard(List<Integer> some) {
            if (chance(5 * hazardPercent)) {
                return new Op.Fail();
            }
            return some.isEmpty() || hazardPercent == 0 ? new Op.React() : new Op.Cancel(some.getFirst());
        }

        private int anyRank() {
            return random.nextInt(scripts.size());
        }

        private boolean chance(int percent) {
            return random.nextInt(100) < percent;
        }

        @SafeVarargs
        private <T> T pick(T... choices) {
            return choices[random.nextInt(choices.length)];
        }
    }
}
