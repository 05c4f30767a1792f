package dev.elapse.appsim.instrument;

import dev.elapse.appsim.instrument.Charge.Case;
import dev.elapse.appsim.instrument.ClassFacts.Origin;
import dev.elapse.appsim.instrument.JdkRows.Row;
import dev.elapse.core.machine.Metering.JdkCost;
import java.lang.classfile.ClassFile;
import java.lang.classfile.Opcode;
import java.lang.constant.ClassDesc;
import java.util.ArrayList;
import java.util.List;

/**
 * Says what each call on the JDK costs, by the bundled rows and a machine's own costs.
 *
 * @param bundled whether the bundled costs apply. Their sizes always do
 */
record JdkTable(boolean bundled, List<JdkCost> own) {
    /** What the JVM does for an instruction is listed as if it were a method. */
    static final Call NEW_ARRAY = pseudo("array", "new", "()[J");

    private static final Call CLONE_ARRAY = pseudo("array", "clone", "()[J");
    static final Call CONCAT = pseudo("string", "concat", "()Ljava/lang/String;");

    /** So many elements of an array count as one more use of a method that has no entry. */
    private static final long USES_PER_THOUSAND_ELEMENTS = 50;

    private static Call pseudo(String owner, String name, String descriptor) {
        return new Call(Opcode.INVOKESTATIC, owner, name, descriptor, false);
    }

    Charge on(Call call, Hierarchy hierarchy) {
        if (!bundled && own.isEmpty()) {
            return Charge.NONE;
        }
        if (call.owner().startsWith("[")) {
            return call.name().equals("clone") ? on(CLONE_ARRAY, "array", hierarchy) : Charge.NONE;
        }
        ClassFacts declarer =
                call.isConstructor() ? hierarchy.facts(call.owner()) : hierarchy.declarerOf(call.owner(), call.key());
        return declarer.origin() == Origin.SHARED && declarer.name().startsWith("java")
                ? on(call, declarer.name(), hierarchy)
                : Charge.NONE;
    }

    /** The fixed part stands apart, for arrays that are known to be small. */
    Charge onNewArray(Hierarchy hierarchy) {
        Charge whole = on(NEW_ARRAY, "array", hierarchy);
        if (whole.cases().isEmpty()) {
            return whole;
        }
        Case only = whole.cases().getFirst();
        return new Charge(only.perCall(), List.of(new Case(null, 0, only.perThousandUnits(), only.size())), null);
    }

    /** A concatenation also turns each number into text. */
    Charge onConcat(List<ClassDesc> parts, Hierarchy hierarchy) {
        long fixed = 0;
        for (ClassDesc part : parts) {
            if (part.isPrimitive() && "IJFD".contains(part.descriptorString())) {
                String descriptor = "(" + part.descriptorString() + ")Ljava/lang/String;";
                fixed += on(pseudo("java/lang/String", "valueOf", descriptor), hierarchy)
                        .fixed();
            }
        }
        Charge joining = on(CONCAT, "string", hierarchy);
        return new Charge(fixed + joining.fixed(), joining.cases(), null);
    }

    private Charge on(Call call, String declarer, Hierarchy hierarchy) {
        List<Case> cases = new ArrayList<>();
        for (JdkCost cost : own) {
            if (cost.method().endsWith("." + call.name())) {
                String owner = cost.method()
                        .substring(0, cost.method().lastIndexOf('.'))
                        .replace('.', '/');
                Row row = new Row(
                        owner, true, "", cost.perCall(), cost.perThousandUnits(), sizeOn(owner, call, hierarchy));
                if (addCase(cases, row, call, declarer, hierarchy)) {
                    return chargeOf(cases);
                }
            }
        }
        if (bundled && addBundled(cases, call, declarer, hierarchy)) {
            return chargeOf(cases);
        }
        return bundled && cases.isEmpty() ? unlisted(call, declarer, hierarchy) : chargeOf(cases);
    }

    /** Returns whether the cases now cover every receiver. */
    private static boolean addBundled(List<Case> cases, Call call, String declarer, Hierarchy hierarchy) {
        String shape = JdkRows.shapeOf(call.type().parameterList());
        for (Row row : JdkRows.named(call.name())) {
            if (row.fits(shape) && row.size().suits(call) && addCase(cases, row, call, declarer, hierarchy)) {
                return true;
            }
        }
        String wholePackage = declarer.substring(0, declarer.lastIndexOf('/') + 1) + JdkRows.ANY;
        for (Row row : JdkRows.named(JdkRows.ANY)) {
            if (row.owner().equals(declarer) || row.owner().equals(wholePackage)) {
                cases.add(new Case(null, row.perCall(), row.perThousandUnits(), row.size()));
                return true;
            }
        }
        return false;
    }

    /** Adds a row's case if the call may reach it, and returns whether no other can follow. */
    private static boolean addCase(List<Case> cases, Row row, Call call, String declarer, Hierarchy hierarchy) {
        boolean named = row.owner().equals(declarer);
        boolean inherits = row.dispatched() && !call.isStatic() && !call.isConstructor();
        boolean virtual = inherits && isVirtual(call, declarer, hierarchy);
        boolean covers = named || (inherits && hierarchy.isSubtype(declarer, row.owner()));
        // A result comes too late to ask the receiver's class.
        boolean asks = virtual && !row.size().usesResult();
        if (covers ? cases.isEmpty() || !row.size().usesResult() : asks && hierarchy.isSubtype(row.owner(), declarer)) {
            cases.add(new Case(asks ? row.owner() : null, row.perCall(), row.perThousandUnits(), row.size()));
        }
        return covers;
    }

    private static boolean isVirtual(Call call, String declarer, Hierarchy hierarchy) {
        return (call.opcode() == Opcode.INVOKEVIRTUAL || call.opcode() == Opcode.INVOKEINTERFACE)
                && (hierarchy.facts(declarer).flags() & ClassFile.ACC_FINAL) == 0;
    }

    private static Charge chargeOf(List<Case> cases) {
        while (!cases.isEmpty() && cases.getLast().isFree()) {
            cases.removeLast();
        }
        if (cases.size() == 1
                && cases.getFirst().receiver() == null
                && !cases.getFirst().scales()) {
            return new Charge(cases.getFirst().perCall(), List.of(), null);
        }
        return new Charge(0, List.copyOf(cases), null);
    }

    private static Charge unlisted(Call call, String declarer, Hierarchy hierarchy) {
        // To the JVM, a method of the program's own interface is one of Object's.
        if (declarer.equals(Names.OBJECT)) {
            return Charge.NONE;
        }
        String receiver = isVirtual(call, declarer, hierarchy) ? Names.OBJECT : null;
        // A stream does its work in a few calls, so only the collection that it starts from shows how much that is.
        boolean streams = call.name().endsWith("tream")
                && hierarchy.isSubtype(declarer, "java/util/Collection")
                && !call.isStatic();
        SizeFormula size = streams ? new SizeFormula(SizeFormula.RECEIVER) : arraySizeOf(call);
        return new Charge(
                0,
                List.of(new Case(size.usesResult() ? null : receiver, 1, USES_PER_THOUSAND_ELEMENTS, size)),
                declarer.replace('/', '.') + "." + call.name());
    }

    /** Returns the size by which a machine's own cost scales: the bundled one, if there is one. */
    private static SizeFormula sizeOn(String owner, Call call, Hierarchy hierarchy) {
        List<Case> bundled = new ArrayList<>();
        Call exact = new Call(
                call.isStatic() ? Opcode.INVOKESTATIC : Opcode.INVOKESPECIAL,
                owner,
                call.name(),
                call.descriptor(),
                false);
        addBundled(bundled, exact, owner, hierarchy);
        return bundled.isEmpty() || bundled.getFirst().size().isEmpty()
                ? arraySizeOf(call)
                : bundled.getFirst().size();
    }

    /** The size is the length of the first array, or of the part that an offset and a length after it give. */
    private static SizeFormula arraySizeOf(Call call) {
        List<ClassDesc> parameters = call.type().parameterList();
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).isArray()) {
                String rest = JdkRows.shapeOf(parameters.subList(i + 1, parameters.size()));
                return new SizeFormula(SizeFormula.argument(rest.startsWith("(II") ? i + 2 : i));
            }
        }
        return call.type().returnType().isArray() ? new SizeFormula(SizeFormula.RESULT) : SizeFormula.NONE;
    }
}
