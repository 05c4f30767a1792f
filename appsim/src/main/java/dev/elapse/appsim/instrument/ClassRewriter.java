package dev.elapse.appsim.instrument;

import static java.lang.classfile.ClassFile.ACC_PRIVATE;
import static java.lang.classfile.ClassFile.ACC_PUBLIC;
import static java.lang.classfile.ClassFile.ACC_STATIC;
import static java.lang.classfile.ClassFile.ACC_STRICT;
import static java.lang.classfile.ClassFile.ACC_SYNCHRONIZED;
import static java.lang.classfile.ClassFile.ACC_SYNTHETIC;
import static java.lang.constant.ConstantDescs.CLASS_INIT_NAME;
import static java.lang.constant.ConstantDescs.INIT_NAME;

import dev.elapse.appsim.runtime.MonitorHooks;
import dev.elapse.appsim.runtime.ReflectionHooks;
import dev.elapse.appsim.runtime.UserFrames;
import java.lang.classfile.AccessFlags;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassElement;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeModel;
import java.lang.classfile.Label;
import java.lang.classfile.MethodElement;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.attribute.SourceFileAttribute;
import java.lang.classfile.constantpool.NameAndTypeEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.AccessFlag;
import java.util.Set;
import java.util.function.Consumer;

/** Writes the instrumented form of one class. Its static fields stay declared, for reflection, but unused. */
final class ClassRewriter implements ClassTransform {
    final Hierarchy hierarchy;
    final ClassFacts facts;
    final ClassPlan plan;
    final CallRewriter calls;
    final MethodReferences references;
    final ChargeWriter charges;
    final boolean splitsEnum;

    /** The methods that counting makes too long for the JIT. */
    final Set<String> tooLong;

    /** The names of the methods that the costs of their calls would make too long for the JVM. */
    final Set<String> unpriced;

    private final ClassModel model;
    private final ClassDesc self;

    ClassRewriter(
            ClassModel model,
            Hierarchy hierarchy,
            CallSites sites,
            Scheme scheme,
            Set<String> tooLong,
            Set<String> unpriced) {
        this.unpriced = unpriced;
        this.tooLong = tooLong;
        this.model = model;
        this.hierarchy = hierarchy;
        self = model.thisClass().asSymbol();
        facts = hierarchy.facts(model.thisClass().asInternalName());
        splitsEnum = hierarchy.isSplitEnum(facts);
        plan = new ClassPlan(model, hierarchy, scheme);
        charges = new ChargeWriter(hierarchy, facts);
        SourceFileAttribute source =
                model.findAttribute(Attributes.sourceFile()).orElse(null);
        calls = new CallRewriter(
                plan,
                new JdkHooks(hierarchy, keepsThreadLocalRandom(model)),
                charges,
                source == null
                        ? facts.name().replace('/', '.')
                        : source.sourceFile().stringValue(),
                sites);
        references = new MethodReferences(facts, plan, calls);
    }

    private static boolean keepsThreadLocalRandom(ClassModel model) {
        String type = "L" + JdkHooks.THREAD_LOCAL_RANDOM + ";";
        boolean declared = false;
        for (PoolEntry entry : model.constantPool()) {
            if (entry instanceof NameAndTypeEntry member && !member.name().equalsString("current")) {
                declared |= member.type().stringValue().contains(type);
            }
        }
        for (MethodModel method : model.methods()) {
            declared |= method.methodType().stringValue().contains(type);
        }
        return declared;
    }

    @Override
    public void accept(ClassBuilder builder, ClassElement element) {
        if (element instanceof ClassFileVersion version) {
            // An interface needs Java 8 for a static method, and any class needs Java 5 for a class literal.
            int least = facts.isInterface() ? ClassFile.JAVA_8_VERSION : ClassFile.JAVA_5_VERSION;
            builder.with(version.majorVersion() < least ? ClassFileVersion.of(least, 0) : version);
        } else if (element instanceof MethodModel method && method.code().isPresent()) {
            rewrite(builder, method);
        } else {
            builder.with(element);
        }
    }

    @Override
    public void atEnd(ClassBuilder builder) {
        references.addBridges(builder);
        charges.addHelpers(builder);
        if (splitsEnum) {
            Enums.addBareConstants(
                    builder, facts, model.superclass().orElseThrow().asSymbol());
        }
        IdentityHash.add(builder, model, hierarchy);
        SerialVersion.add(builder, model, hierarchy);
    }

    private void rewrite(ClassBuilder builder, MethodModel method) {
        String key = ClassFacts.keyOf(method);
        MethodTypeDesc type = method.methodTypeSymbol();
        int flags = method.flags().flagsMask();
        Consumer<CodeBuilder> body = code -> new MethodRewriter(this, method, false, code).write();
        if (method.methodName().equalsString(CLASS_INIT_NAME)) {
            if (hierarchy.isSharedEnum(facts)) {
                replaceBody(builder, method, flags, code -> warnOfSharedEnum(code, body));
            } else {
                builder.withMethodBody(
                        UserFrames.STATIC_INITIALISER, type, ACC_PUBLIC | ACC_STATIC | ACC_SYNTHETIC, body);
            }
        } else if (splitsEnum && method.methodName().equalsString(INIT_NAME)) {
            builder.withMethodBody(
                    UserFrames.ENUM_CONSTRUCTOR, type.insertParameterTypes(0, self), ACC_STATIC | ACC_SYNTHETIC, body);
        } else if (Enums.isValues(facts, key) && !hierarchy.isSharedEnum(facts)) {
            replaceBody(builder, method, flags, code -> Enums.writeValues(code, facts));
        } else if (method.flags().has(AccessFlag.SYNCHRONIZED)
                && (method.flags().has(AccessFlag.STATIC) || facts.isEnum())) {
            replaceBody(builder, method, flags & ~ACC_SYNCHRONIZED, code -> lockAndCallTwin(code, method));
            addTwin(builder, method);
        } else {
            replaceBody(builder, method, flags, body);
            if (plan.hasTwin(key)) {
                addTwin(builder, method);
            }
        }
    }

    private static void replaceBody(ClassBuilder builder, MethodModel method, int flags, Consumer<CodeBuilder> body) {
        builder.withMethod(method.methodName(), method.methodType(), flags, rewritten -> {
            for (MethodElement element : method) {
                if (element instanceof CodeModel) {
                    rewritten.withCode(body);
                } else if (!(element instanceof AccessFlags)) {
                    rewritten.with(element);
                }
            }
        });
    }

    private void addTwin(ClassBuilder builder, MethodModel method) {
        builder.withMethodBody(
                method.methodName().stringValue(),
                Names.append(method.methodTypeSymbol(), Names.STRAND),
                ACC_PRIVATE | ACC_SYNTHETIC | (method.flags().flagsMask() & (ACC_STATIC | ACC_STRICT)),
                code -> new MethodRewriter(this, method, true, code).write());
    }

    private void warnOfSharedEnum(CodeBuilder code, Consumer<CodeBuilder> body) {
        code.loadConstant(facts.name().replace('/', '.'));
        Names.callHook(code, ReflectionHooks.class, "sharedEnum", "(Ljava/lang/String;)V");
        body.accept(code);
    }

    /** The method would lock its class, or an enum's constant, which all ranks share. */
    private void lockAndCallTwin(CodeBuilder code, MethodModel method) {
        MethodTypeDesc type = method.methodTypeSymbol();
        boolean isStatic = method.flags().has(AccessFlag.STATIC);
        int lockSlot = 2 * type.parameterCount() + 1;
        code.lineNumber(UserFrames.NO_LINE);
        if (hierarchy.needsInitialising(facts.name())) {
            Names.loadCurrentStrand(code);
            StaticsClass.callOf(code.lconst_0(), Names.staticsOf(facts.name()));
            code.pop();
        }
        Names.callHook(
                isStatic ? code.ldc(self) : code.aload(0),
                MonitorHooks.class,
                "lockFor",
                "(Ljava/lang/Object;)Ljava/lang/Object;");
        Label locked = code.dup().astore(lockSlot).monitorenter().newBoundLabel();
        loadParameters(code, isStatic ? type : type.insertParameterTypes(0, self));
        Names.loadCurrentStrand(code);
        Opcode call = isStatic ? Opcode.INVOKESTATIC : Opcode.INVOKESPECIAL;
        code.invoke(call, self, method.methodName().stringValue(), Names.append(type, Names.STRAND), false);
        Label unlocked = code.aload(lockSlot).monitorexit().newBoundLabel();
        Label handler = code.return_(TypeKind.from(type.returnType())).newBoundLabel();
        code.aload(lockSlot).monitorexit().athrow().exceptionCatchAll(locked, unlocked, handler);
    }

    /** Pushes a static method's parameters, and returns the first slot after them. */
    static int loadParameters(CodeBuilder code, MethodTypeDesc type) {
        int slot = 0;
        for (ClassDesc parameter : type.parameterList()) {
            TypeKind kind = TypeKind.from(parameter);
            code.loadLocal(kind, slot);
            slot += kind.slotSize();
        }
        return slot;
    }
}
