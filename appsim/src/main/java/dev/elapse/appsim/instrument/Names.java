package dev.elapse.appsim.instrument;

import dev.elapse.appsim.runtime.StaticState;
import dev.elapse.appsim.runtime.Strand;
import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;

/** The names that generated code links against. */
final class Names {
    static final String OBJECT = "java/lang/Object";
    static final ClassDesc STRAND = desc(Strand.class);
    static final ClassDesc STATIC_STATE = desc(StaticState.class);
    static final ClassDesc STRING = desc(String.class);

    private static final MethodTypeDesc GIVES_STRAND = MethodTypeDesc.of(STRAND);

    private Names() {}

    static String internal(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    static ClassDesc desc(Class<?> type) {
        return ClassDesc.ofDescriptor(type.descriptorString());
    }

    static ClassDesc desc(String internalName) {
        return internalName.startsWith("[")
                ? ClassDesc.ofDescriptor(internalName)
                : ClassDesc.ofInternalName(internalName);
    }

    static ClassDesc staticsOf(String className) {
        return desc(className + StaticState.SUFFIX);
    }

    static MethodTypeDesc append(MethodTypeDesc type, ClassDesc parameter) {
        return type.insertParameterTypes(type.parameterCount(), parameter);
    }

    static void loadCurrentStrand(CodeBuilder code) {
        code.invokestatic(STRAND, "current", GIVES_STRAND);
    }

    static void callHook(CodeBuilder code, Class<?> hooks, String name, String descriptor) {
        code.invokestatic(desc(hooks), name, MethodTypeDesc.ofDescriptor(descriptor));
    }
}
