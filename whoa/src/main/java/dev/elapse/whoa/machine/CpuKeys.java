package dev.elapse.whoa.machine;

import static dev.elapse.whoa.machine.ValueTypes.timePer;

import dev.elapse.core.machine.Cpu;
import dev.elapse.core.time.Rate;

/** The keys of {@code [cpu]}. */
final class CpuKeys {
    static final Section SECTION = new Section("cpu");

    private static final Key<Rate> INSTRUCTION_TIME =
            SECTION.key("instruction_time", timePer("instruction"), "0 ns", "of one bytecode instruction");
    private static final Key<Speeds> SPEEDS =
            SECTION.listKey("speeds", Speeds::parse, "[]", "of nodes that differ: [{ nodes = \"0-3\", speed = 2 }]");

    private CpuKeys() {}

    static Cpu read(Settings set, int nodes) {
        Cpu usual = new Cpu(set.get(INSTRUCTION_TIME));
        return new Cpu(
                usual.metering(),
                usual.pace(),
                set.blaming(SPEEDS, () -> set.get(SPEEDS).applyTo(usual.pace(), nodes)));
    }
}
