package dev.elapse.appsim.instrument;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_long;

import dev.elapse.appsim.instrument.Charge.Case;
import dev.elapse.appsim.instrument.SizeFormula.Local;
import dev.elapse.appsim.runtime.Receivers;
import dev.elapse.appsim.runtime.Sizes;
import dev.elapse.appsim.runtime.UserFrames;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes, for one class, the costs that must be worked out at each call. The call itself stays as it was, so it fails as
 * it did. An added method works the cost out from copies of its operands, and that is counted once the call returns.
 */
final class ChargeWriter {
    /** The slots that hold a cost across its call. */
    static final int SLOTS = 2;

    /** An added method, with the operands that it takes. */
    private record Helper(String name, MethodTypeDesc type, Map<String, Local> operands, Call call, Charge charge) {}

    private final Hierarchy hierarchy;
    private final ClassFacts self;
    private final Map<String, Helper> helpers = new LinkedHashMap<>();

    /** Set while a method is written that has no room for costs. */
    boolean muted;

    ChargeWriter(Hierarchy hierarchy, ClassFacts self) {
        this.hierarchy = hierarchy;
        this.self = self;
    }

    /** Goes before a call whose operands are on the stack. All slots from this one up are free. */
    void before(CodeBuilder code, Call call, Charge charge, int slot) {
        if (muted || charge.cases().isEmpty() || charge.usesResult() || isOneUse(charge)) {
            return;
        }
        Helper helper = helperOf(call, charge);
        List<ClassDesc> parameters = call.type().parameterList();
        boolean takesReceiver = helper.operands.containsKey(SizeFormula.RECEIVER);
        int first = 0;
        while (!takesReceiver
                && first < parameters.size()
                && !helper.operands.containsKey(SizeFormula.argument(first))) {
            first++;
        }
        for (int i = parameters.size() - 1; i >= first; i--) {
            code.storeLocal(TypeKind.from(parameters.get(i)), slot + SLOTS + 2 * i);
        }
        if (takesReceiver) {
            // It stays on the stack, where a NullPointerException can tell what it came from.
            code.dup();
        }
        for (int i = first; i < parameters.size(); i++) {
            if (helper.operands.containsKey(SizeFormula.argument(i))) {
                code.loadLocal(TypeKind.from(parameters.get(i)), slot + SLOTS + 2 * i);
            }
        }
        invoke(code, helper, slot);
        for (int i = first; i < parameters.size(); i++) {
            code.loadLocal(TypeKind.from(parameters.get(i)), slot + SLOTS + 2 * i);
        }
    }

    /** Goes after the call, with its result on the stack. */
    void after(CodeBuilder code, Call call, Charge charge, Tally tally, int slot) {
        if (muted || charge.cases().isEmpty()) {
            return;
        }
        if (charge.usesResult()) {
            invoke(code.dup(), helperOf(call, charge), slot);
        }
        String unlisted = charge.unlisted();
        if (unlisted == null) {
            tally.addFrom(slot);
        } else if (isOneUse(charge)) {
            tally.remark(unlisted, 1);
        } else {
            tally.remarkFrom(unlisted, slot);
        }
    }

    private static boolean isOneUse(Charge charge) {
        Case only = charge.cases().getFirst();
        return charge.unlisted() != null && only.receiver() == null && !only.scales();
    }

    private void invoke(CodeBuilder code, Helper helper, int slot) {
        code.invokestatic(Names.desc(self.name()), helper.name, helper.type, self.isInterface());
        code.lstore(slot);
    }

    private Helper helperOf(Call call, Charge charge) {
        String key = call.opcode() + call.owner() + "." + call.key();
        Helper helper = helpers.get(key);
        if (helper == null) {
            Map<String, Local> operands = operandsOf(call, charge);
            List<ClassDesc> parameters = new ArrayList<>();
            for (Local operand : operands.values()) {
                boolean kept = operand.type().isPrimitive() || operand.type().equals(Names.STRING);
                parameters.add(kept ? operand.type() : CD_Object);
            }
            String name = UserFrames.ADDED + "cost" + helpers.size();
            helper = new Helper(name, MethodTypeDesc.of(CD_long, parameters), operands, call, charge);
            helpers.put(key, helper);
        }
        return helper;
    }

    /** Every operand is an int or a reference, and so takes one slot. */
    private static Map<String, Local> operandsOf(Call call, Charge charge) {
        Map<String, ClassDesc> all = new LinkedHashMap<>();
        all.put(SizeFormula.RESULT, call.type().returnType());
        all.put(SizeFormula.RECEIVER, call.owner().equals("java/lang/String") ? Names.STRING : CD_Object);
        for (int i = 0; i < call.type().parameterCount(); i++) {
            all.put(SizeFormula.argument(i), call.type().parameterType(i));
        }
        Map<String, Local> used = new LinkedHashMap<>();
        for (Map.Entry<String, ClassDesc> operand : all.entrySet()) {
            for (Case each : charge.cases()) {
                if ((each.scales() && each.size().uses(operand.getKey()))
                        || (each.receiver() != null && operand.getKey().equals(SizeFormula.RECEIVER))) {
                    used.putIfAbsent(operand.getKey(), new Local(used.size(), operand.getValue()));
                }
            }
        }
        return used;
    }

    void addHelpers(ClassBuilder builder) {
        int flags = ClassFile.ACC_PRIVATE | ClassFile.ACC_STATIC | ClassFile.ACC_SYNTHETIC;
        for (Helper helper : helpers.values()) {
            builder.withMethodBody(helper.name, helper.type, flags, code -> write(code, helper));
        }
    }

    private void write(CodeBuilder code, Helper helper) {
        code.lineNumber(UserFrames.NO_LINE);
        Label programs = code.newLabel();
        for (Case each : helper.charge.cases()) {
            String receiver = each.receiver();
            Label next = code.newLabel();
            if (receiver != null) {
                code.aload(0).instanceOf(Names.desc(receiver)).ifeq(next).aload(0);
                if (receiver.equals(Names.OBJECT) || hierarchy.facts(receiver).isInterface()) {
                    Names.callHook(code, Receivers.class, "isJdk", "(Ljava/lang/Object;)Z");
                } else {
                    code.loadConstant(helper.call.key());
                    Names.callHook(code, Receivers.class, "runsJdk", "(Ljava/lang/Object;Ljava/lang/String;)Z");
                }
                code.ifeq(programs);
            }
            code.loadConstant(each.perCall());
            if (each.scales()) {
                each.size().write(code, helper.operands);
                Names.callHook(code.loadConstant(each.perThousandUnits()), Sizes.class, "cost", "(JJ)J");
                code.ladd();
            }
            code.lreturn().labelBinding(next);
        }
        if (helper.charge.cases().getFirst().receiver() != null) {
            code.labelBinding(programs).lconst_0().lreturn();
        }
    }
}
