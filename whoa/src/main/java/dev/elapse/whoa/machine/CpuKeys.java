package dev.elapse.whoa.machine;

import static dev.elapse.whoa.machine.ValueTypes.choice;
import static dev.elapse.whoa.machine.ValueTypes.timePer;

import dev.elapse.core.machine.Cpu;
import dev.elapse.core.machine.Metering;
import dev.elapse.core.machine.Metering.JdkCost;
import dev.elapse.core.time.Rate;
import java.math.BigDecimal;
import java.util.List;
import java.util.SequencedMap;

/** The keys of {@code [cpu]}. */
final class CpuKeys {
    static final Section SECTION = new Section("cpu");

    private enum Model {
        COUNTED,
        MEASURED
    }

    private enum Table {
        BUNDLED,
        NONE
    }

    private static final Key<Rate> INSTRUCTION_TIME =
            SECTION.key("instruction_time", timePer("instruction"), "0 ns", "of one bytecode instruction");
    private static final Key<Speeds> SPEEDS =
            SECTION.listKey("speeds", Speeds::parse, "[]", "of nodes that differ: [{ nodes = \"0-3\", speed = 2 }]");
    private static final Key<SequencedMap<String, Rate>> METHOD_TIMES = SECTION.listKey(
            "method_times", MethodLists::times, "[]", "instruction times that differ: [" + MethodLists.TIME + "]");
    private static final Key<Table> JDK_TABLE = SECTION.key(
            "jdk_table", choice(List.of(Table.values())), "bundled", "what calls on the JDK cost: bundled or none");
    private static final Key<List<JdkCost>> JDK_COSTS =
            SECTION.listKey("jdk_costs", MethodLists::costs, "[]", "in instructions: [" + MethodLists.COST + "]");
    private static final Key<Model> MODEL = SECTION.key(
            "model", choice(List.of(Model.values())), "counted", "or measured on the host, which does not repeat");
    private static final Key<Rate> MEASURED_SCALE = SECTION.key(
            "measured_scale", CpuKeys::scale, "1", "how many times longer than on the host a measured burst takes");

    private CpuKeys() {}

    static Cpu read(Settings set, int nodes) {
        SequencedMap<String, Rate> times = set.get(METHOD_TIMES);
        Metering metering = new Metering(
                set.get(MODEL) == Model.MEASURED,
                List.copyOf(times.keySet()),
                set.get(JDK_TABLE) == Table.BUNDLED,
                set.get(JDK_COSTS));
        Cpu.Pace pace = new Cpu.Pace(set.get(INSTRUCTION_TIME), List.copyOf(times.values()), set.get(MEASURED_SCALE));
        return new Cpu(metering, pace, set.blaming(SPEEDS, () -> set.get(SPEEDS).applyTo(pace, nodes)));
    }

    /** Returns the time that a nanosecond of the host's stands for. */
    private static Value<Rate> scale(String text) throws BadValue {
        BigDecimal factor = Speeds.factor(text, "the scale is a plain factor above 0: 2 is half as fast as the host");
        return Value.quoted(ValueTypes.rate(factor.movePointRight(3), BigDecimal.ONE), factor.toPlainString());
    }
}
