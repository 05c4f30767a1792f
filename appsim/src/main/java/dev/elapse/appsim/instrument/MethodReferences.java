package dev.elapse.appsim.instrument;

import dev.elapse.appsim.runtime.UserFrames;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.constantpool.InterfaceMethodRefEntry;
import java.lang.classfile.constantpool.LoadableConstantEntry;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.constantpool.MethodHandleEntry;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.DirectMethodHandleDesc;
import java.lang.constant.DynamicCallSiteDesc;
import java.lang.constant.MethodHandleDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandleInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Deals with references such as {@code System::nanoTime}, whose call the JDK makes. Each is pointed at an added method
 * that counts only the JDK's cost, and makes the call as the class itself would.
 */
final class MethodReferences {
    private static final int IMPLEMENTATION = 1;
    private static final int FLAGS = 3;

    private record Bridge(String name, MethodTypeDesc type, Call call, int line, int account) {}

    private final ClassFacts self;
    private final ClassPlan plan;
    private final CallRewriter calls;
    private final List<Bridge> bridges = new ArrayList<>();

    MethodReferences(ClassFacts self, ClassPlan plan, CallRewriter calls) {
        this.plan = plan;
        this.self = self;
        this.calls = calls;
    }

    void rewrite(CodeBuilder code, InvokeDynamicInstruction site, int line, int account) {
        Call call = referredTo(site);
        if (call == null || !(calls.isHooked(call) || plan.chargeOf(call).costsTime())) {
            code.with(site);
            return;
        }
        MethodTypeDesc type = call.type();
        if (call.isConstructor()) {
            type = type.changeReturnType(Names.desc(call.owner()));
        } else if (!call.isStatic()) {
            // A captured receiver must have exactly the type of the parameter that takes it.
            List<ClassDesc> captured = site.typeSymbol().parameterList();
            type = type.insertParameterTypes(0, captured.isEmpty() ? Names.desc(call.owner()) : captured.getFirst());
        }
        String name = UserFrames.ADDED + "reference" + bridges.size();
        Bridge bridge = new Bridge(name, type, call, calls.isHooked(call) ? line : UserFrames.NO_LINE, account);
        bridges.add(bridge);
        ConstantDesc[] arguments = site.bootstrapArgs().toArray(new ConstantDesc[0]);
        arguments[IMPLEMENTATION] = MethodHandleDesc.ofMethod(
                self.isInterface() ? DirectMethodHandleDesc.Kind.INTERFACE_STATIC : DirectMethodHandleDesc.Kind.STATIC,
                Names.desc(self.name()),
                bridge.name,
                type);
        code.invokedynamic(DynamicCallSiteDesc.of(
                site.bootstrapMethod(), site.name().stringValue(), site.typeSymbol(), arguments));
    }

    private static @Nullable Call referredTo(InvokeDynamicInstruction site) {
        MemberRefEntry factory =
                site.invokedynamic().bootstrap().bootstrapMethod().reference();
        List<LoadableConstantEntry> arguments = site.invokedynamic().bootstrap().arguments();
        if (!factory.owner().name().equalsString("java/lang/invoke/LambdaMetafactory")
                || !(arguments.get(IMPLEMENTATION) instanceof MethodHandleEntry handle)) {
            return null;
        }
        // A serialised reference is read back by the name of its method, so that must stay.
        if (arguments.size() > FLAGS
                && arguments.get(FLAGS).constantValue() instanceof Integer flags
                && (flags & LambdaMetafactory.FLAG_SERIALIZABLE) != 0) {
            return null;
        }
        Opcode opcode = switch (handle.kind()) {
            case MethodHandleInfo.REF_invokeStatic -> Opcode.INVOKESTATIC;
            case MethodHandleInfo.REF_invokeVirtual -> Opcode.INVOKEVIRTUAL;
            case MethodHandleInfo.REF_invokeInterface -> Opcode.INVOKEINTERFACE;
            default -> Opcode.INVOKESPECIAL;
        };
        MemberRefEntry target = handle.reference();
        return new Call(
                opcode,
                target.owner().asInternalName(),
                target.name().stringValue(),
                target.type().stringValue(),
                target instanceof InterfaceMethodRefEntry);
    }

    void addBridges(ClassBuilder builder) {
        int flags = ClassFile.ACC_PRIVATE | ClassFile.ACC_STATIC | ClassFile.ACC_SYNTHETIC;
        for (Bridge bridge : bridges) {
            builder.withMethodBody(bridge.name, bridge.type, flags, code -> write(code, bridge));
        }
    }

    private void write(CodeBuilder code, Bridge bridge) {
        if (bridge.line >= 0) {
            code.lineNumber(bridge.line);
        }
        if (bridge.call.isConstructor()) {
            code.new_(bridge.type.returnType()).dup();
        } else if (!bridge.call.isStatic()) {
            // The JDK's own bridge would give no message, and the JVM's would name a local that the program lacks.
            Label present = code.newLabel();
            ClassDesc failure = Names.desc(NullPointerException.class);
            code.aload(0).ifnonnull(present).new_(failure).dup();
            code.invokespecial(failure, ConstantDescs.INIT_NAME, ConstantDescs.MTD_void);
            code.athrow().labelBinding(present);
        }
        int strandSlot = ClassRewriter.loadParameters(code, bridge.type);
        Names.loadCurrentStrand(code);
        Tally tally = new Tally(code.astore(strandSlot), strandSlot, bridge.account);
        long fixed = plan.chargeOf(bridge.call).fixed();
        if (fixed > 0) {
            tally.add(fixed, bridge.account);
        }
        calls.write(code, bridge.call, bridge.line, tally, strandSlot + 1);
        code.return_(TypeKind.from(bridge.type.returnType()));
    }
}
