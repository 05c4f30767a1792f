package dev.elapse.appsim.instrument;

import dev.elapse.appsim.runtime.UserFrames;
import dev.elapse.core.InputException;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.attribute.CodeAttribute;
import java.lang.constant.ConstantDescs;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Instruments the classes of one program. Any number of threads may use it. */
public final class Instrumenter {
    /** HotSpot's {@code HugeMethodLimit}: a longer method is only ever interpreted. */
    private static final int MOST_COMPILED_BYTES = 8000;

    private final Hierarchy hierarchy;
    private final CallSites sites;
    private final Scheme scheme;

    public Instrumenter(Hierarchy hierarchy, CallSites sites, Scheme scheme) {
        this.scheme = scheme;
        this.hierarchy = hierarchy;
        this.sites = sites;
    }

    /**
     * Returns the instrumented form of a class file.
     *
     * @throws InputException if a method would outgrow the JVM's limit, or the file is malformed
     */
    public byte[] instrument(byte[] original) {
        ClassFile files = ClassFile.of(ClassFile.ClassHierarchyResolverOption.of(hierarchy));
        ClassModel model = files.parse(original);
        Set<String> unpriced = new HashSet<>();
        while (true) {
            try {
                return rewrite(files, model, unpriced);
            } catch (InputException e) {
                throw e;
            } catch (IllegalArgumentException e) {
                Matcher tooLong = tooLongIn(e);
                if (!tooLong.find() || !unpriced.add(asWritten(tooLong.group(2)))) {
                    throw explain(model.thisClass().asInternalName().replace('/', '.'), e);
                }
            }
        }
    }

    private byte[] rewrite(ClassFile files, ClassModel model, Set<String> unpriced) {
        byte[] rewritten =
                files.transformClass(model, new ClassRewriter(model, hierarchy, sites, scheme, Set.of(), unpriced));
        if (rewritten.length <= MOST_COMPILED_BYTES || !scheme.counts) {
            return rewritten;
        }
        Set<String> tooLong = hugeMethodsOf(files.parse(rewritten));
        if (!tooLong.isEmpty()) {
            tooLong.removeAll(hugeMethodsOf(model));
        }
        return tooLong.isEmpty()
                ? rewritten
                : files.transformClass(model, new ClassRewriter(model, hierarchy, sites, scheme, tooLong, unpriced));
    }

    private static Matcher tooLongIn(IllegalArgumentException refusal) {
        return Pattern.compile("Code length (\\d+) is outside the allowed range in ([^(]+)")
                .matcher(String.valueOf(refusal.getMessage()));
    }

    private static String asWritten(String methodName) {
        return methodName
                .replace(UserFrames.STATIC_INITIALISER, ConstantDescs.CLASS_INIT_NAME)
                .replace(UserFrames.ENUM_CONSTRUCTOR, ConstantDescs.INIT_NAME);
    }

    /** Names them as the original class does. */
    private static Set<String> hugeMethodsOf(ClassModel model) {
        Set<String> huge = new HashSet<>();
        for (MethodModel method : model.methods()) {
            CodeAttribute code = method.findAttribute(Attributes.code()).orElse(null);
            if (code != null && code.codeLength() > MOST_COMPILED_BYTES) {
                huge.add(ClassFacts.keyOf(method)
                        .replace(UserFrames.STATIC_INITIALISER, ConstantDescs.CLASS_INIT_NAME)
                        .replace(Names.STRAND.descriptorString(), ""));
            }
        }
        return huge;
    }

    /** Returns the class file of the class that holds a class's statics. */
    public byte[] staticsOf(String className) {
        return StaticsClass.generate(hierarchy, className);
    }

    private static InputException explain(String className, IllegalArgumentException refusal) {
        String reason = String.valueOf(refusal.getMessage());
        Matcher tooLong = tooLongIn(refusal);
        if (!tooLong.find()) {
            return new InputException(
                    "The class " + className + " cannot be instrumented ("
                            + reason.lines().findFirst().orElse("") + "). Compile it again.",
                    refusal);
        }
        String method = switch (tooLong.group(2)) {
            case UserFrames.STATIC_INITIALISER -> "The static initialiser of " + className;
            case "<init>", UserFrames.ENUM_CONSTRUCTOR -> "A constructor of " + className;
            default -> "The method " + className + "." + tooLong.group(2);
        };
        return new InputException(
                method + " is too long to count: it would grow to " + tooLong.group(1)
                        + " bytes, and the JVM allows 65535. Split it into smaller methods.",
                refusal);
    }
}
