package dev.elapse.appsim.instrument;

import static java.lang.constant.ConstantDescs.CD_Object;

import dev.elapse.appsim.instrument.ClassFacts.Origin;
import dev.elapse.appsim.runtime.CallSite;
import dev.elapse.appsim.runtime.ReflectionHooks;
import dev.elapse.appsim.runtime.Stopwatch;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.util.List;

/** Writes one class's calls: it notes the site of those that enter Elapse, and applies the hooks on the JDK and its costs. */
final class CallRewriter {
    private static final String FIELD = "Ljava/lang/reflect/Field;";
    private static final String RUNNABLE = "Ljava/lang/Runnable;";

    private final Hierarchy hierarchy;
    private final JdkHooks hooks;
    private final String sourceFile;
    private final CallSites sites;
    private final ClassPlan plan;
    private final ChargeWriter charges;

    CallRewriter(ClassPlan plan, JdkHooks hooks, ChargeWriter charges, String sourceFile, CallSites sites) {
        this.plan = plan;
        this.charges = charges;
        hierarchy = plan.hierarchy;
        this.hooks = hooks;
        this.sourceFile = sourceFile;
        this.sites = sites;
    }

    boolean isHooked(Call call) {
        return isApi(call) || !hooks.on(call).isEmpty();
    }

    private boolean isApi(Call call) {
        return hierarchy.declarerOf(call.owner(), call.key()).origin() == Origin.API;
    }

    /** Writes a call whose operands are on the stack. Slots from {@code scratchSlot} up are free. */
    void write(CodeBuilder code, Call call, int line, Tally tally, int scratchSlot) {
        List<Hook> found = hooks.on(call);
        int hookSlot = scratchSlot + ChargeWriter.SLOTS;
        if (!isApi(call) && (found.isEmpty() || !found.getFirst().mayBlock())) {
            Charge charge = plan.chargeOf(call);
            charges.before(code, call, charge, scratchSlot);
            writeHooked(code, call, found, hookSlot);
            charges.after(code, call, charge, tally, scratchSlot);
            return;
        }
        String name = call.isConstructor()
                ? "new " + call.owner().substring(call.owner().lastIndexOf('/') + 1)
                : call.name();
        tally.noteSite(sites.idOf(new CallSite(name, line < 0 ? sourceFile : sourceFile + ":" + line)));
        if (!plan.scheme.timesBursts) {
            writeHooked(code, call, found, hookSlot);
            return;
        }
        if (call.descriptor().contains(RUNNABLE + ")")) {
            Names.callHook(code, Stopwatch.class, "timed", "(" + RUNNABLE + ")" + RUNNABLE);
        }
        tally.pause(scratchSlot);
        writeHooked(code, call, found, hookSlot);
        tally.resume(scratchSlot);
    }

    private static void writeHooked(CodeBuilder code, Call call, List<Hook> found, int scratchSlot) {
        Call made = call;
        for (Hook hook : found) {
            made = before(code, made, hook, scratchSlot);
        }
        made.write(code);
        for (Hook hook : found) {
            switch (hook.kind()) {
                case SEE_NEW -> hook.write(code);
                case SEE_RESULT -> hook.write(code.dup());
                case MAP_RESULT -> hook.write(code);
                default -> {}
            }
        }
    }

    /** Writes what a hook does before a call, and returns the call to make. */
    private static Call before(CodeBuilder code, Call call, Hook hook, int scratchSlot) {
        List<ClassDesc> parameters = call.type().parameterList();
        switch (hook.kind()) {
            case REPLACE -> {
                return hook.call();
            }
            case APPEND -> {
                hook.write(code);
                return call.withParameter(hook.parameter());
            }
            case MAP_LAST -> {
                hook.write(code);
                return call.as(
                        call.name(),
                        call.type()
                                .changeParameterType(
                                        parameters.size() - 1,
                                        hook.call().type().returnType())
                                .descriptorString());
            }
            case PACK -> {
                spill(code, parameters, scratchSlot);
                code.loadConstant(parameters.size()).anewarray(CD_Object);
                for (int i = 0; i < parameters.size(); i++) {
                    code.dup().loadConstant(i).aload(scratchSlot + 2 * i).aastore();
                }
                return hook.call();
            }
            case BEFORE -> hook.write(code);
            case NOT_PARALLEL -> code.pop().iconst_0();
            case SEE_RESULT, MAP_RESULT -> {}
            case SEE_NEW, SEE_RECEIVER, MAP_RECEIVER, FIELD_ACCESS, SEEDED_RECEIVER -> {
                spill(code, parameters, scratchSlot);
                onReceiver(code, hook, scratchSlot);
                for (int i = 0; i < parameters.size(); i++) {
                    code.loadLocal(TypeKind.from(parameters.get(i)), scratchSlot + 2 * i);
                }
                if (hook.kind() == Hook.Kind.SEEDED_RECEIVER) {
                    return new Call(Opcode.INVOKEVIRTUAL, "java/util/Random", call.name(), call.descriptor(), false);
                }
            }
        }
        return call;
    }

    private static void onReceiver(CodeBuilder code, Hook hook, int firstArgumentSlot) {
        switch (hook.kind()) {
            case SEE_NEW -> code.dup();
            case SEE_RECEIVER -> hook.write(code.dup());
            case FIELD_ACCESS -> {
                code.dup().aload(firstArgumentSlot);
                Names.callHook(
                        code, ReflectionHooks.class, "target", "(" + FIELD + "Ljava/lang/Object;)Ljava/lang/Object;");
                hook.write(code.astore(firstArgumentSlot));
            }
            default -> hook.write(code);
        }
    }

    private static void spill(CodeBuilder code, List<ClassDesc> parameters, int scratchSlot) {
        for (int i = parameters.size() - 1; i >= 0; i--) {
            code.storeLocal(TypeKind.from(parameters.get(i)), scratchSlot + 2 * i);
        }
    }
}
