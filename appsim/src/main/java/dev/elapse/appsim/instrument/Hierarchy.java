package dev.elapse.appsim.instrument;

import dev.elapse.appsim.instrument.ClassFacts.Field;
import dev.elapse.appsim.instrument.ClassFacts.Origin;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.constant.ClassDesc;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers questions on a program's classes without loading them. Any number of threads may use it. */
public final class Hierarchy implements ClassHierarchyResolver {
    private final Function<String, ClassFacts> source;

    public Hierarchy(Function<String, ClassFacts> source) {
        this.source = source;
    }

    ClassFacts facts(String name) {
        return name.startsWith("[") ? ClassFacts.ofMissing(name) : source.apply(name);
    }

    @Override
    public ClassHierarchyInfo getClassInfo(ClassDesc type) {
        String descriptor = type.descriptorString();
        ClassFacts facts = facts(descriptor.substring(1, descriptor.length() - 1));
        if (facts.isInterface()) {
            return ClassHierarchyInfo.ofInterface();
        }
        return ClassHierarchyInfo.ofClass(facts.superName() == null ? null : Names.desc(facts.superName()));
    }

    boolean isSubtype(String name, String ancestor) {
        if (name.equals(ancestor) || ancestor.equals(Names.OBJECT)) {
            return true;
        }
        ClassFacts facts = facts(name);
        for (String implemented : facts.interfaces()) {
            if (isSubtype(implemented, ancestor)) {
                return true;
            }
        }
        return facts.superName() != null && isSubtype(facts.superName(), ancestor);
    }

    /** Returns the class itself or the first superclass that is not the program's, unless one on the way has the method. */
    ClassFacts declarerOf(String owner, String methodKey) {
        ClassFacts facts = facts(owner);
        while (facts.origin() == Origin.PROGRAM
                && !facts.methods().containsKey(methodKey)
                && facts.superName() != null) {
            facts = facts(facts.superName());
        }
        return facts;
    }

    /** Returns whether a class of the program's leaves a method to the JDK. */
    public boolean inheritsFromJdk(String name, String methodKey) {
        return declarerOf(name, methodKey).origin() == Origin.SHARED;
    }

    /** Resolves a field as JVMS 5.4.3.2 does. Returns the class that declares it, if each rank has its own copy. */
    public @Nullable String perRankOwner(String owner, String name, String descriptor) {
        ClassFacts declarer = declarerOfField(owner, name, descriptor);
        Field field = declarer == null ? null : declarer.field(name, descriptor);
        return declarer != null && field != null && isPerRank(declarer, field) ? declarer.name() : null;
    }

    private @Nullable ClassFacts declarerOfField(String owner, String name, String descriptor) {
        ClassFacts facts = facts(owner);
        if (facts.origin() != Origin.PROGRAM) {
            return null;
        }
        if (facts.field(name, descriptor) != null) {
            return facts;
        }
        for (String implemented : facts.interfaces()) {
            ClassFacts found = declarerOfField(implemented, name, descriptor);
            if (found != null) {
                return found;
            }
        }
        return facts.superName() == null ? null : declarerOfField(facts.superName(), name, descriptor);
    }

    boolean isPerRank(ClassFacts owner, Field field) {
        if (!field.is(ClassFile.ACC_STATIC)) {
            return isSplitEnum(owner);
        }
        return !isSharedEnum(owner) && !(field.is(ClassFile.ACC_FINAL) && field.constant() != null);
    }

    /** Returns whether a class is an enum, or the body of one's constant, whose fields each rank has to itself. */
    boolean isSplitEnum(ClassFacts facts) {
        if (!facts.isEnum() || facts.origin() != Origin.PROGRAM) {
            return false;
        }
        return !facts.enumConstants().isEmpty() || (facts.superName() != null && isSplitEnum(facts(facts.superName())));
    }

    /** Returns whether a class keeps state that all ranks share. */
    public boolean hasSharedState(String name) {
        return isSharedEnum(facts(name));
    }

    /** Returns whether a class is an enum whose constants only its own initialiser can make. */
    boolean isSharedEnum(ClassFacts facts) {
        if (facts.isEnum() && facts.enumConstants().isEmpty()) {
            for (Field field : facts.fields()) {
                if (field.is(ClassFile.ACC_ENUM)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns whether initialising a class runs any of the program's code. */
    boolean needsInitialising(String name) {
        ClassFacts facts = facts(name);
        return facts.origin() == Origin.PROGRAM
                && !isSharedEnum(facts)
                && (facts.hasInitialiser() || !initialisedBefore(facts).isEmpty());
    }

    /** Returns whether a class has a generated class for its statics. */
    public boolean hasStaticState(String name) {
        ClassFacts facts = facts(name);
        for (Field field : facts.fields()) {
            if (isPerRank(facts, field)) {
                return true;
            }
        }
        return needsInitialising(name);
    }

    /** Lists the supertypes to initialise first, in the order of JVMS 5.5, step 7. */
    List<String> initialisedBefore(ClassFacts facts) {
        List<String> first = new ArrayList<>();
        if (!facts.isInterface()) {
            if (facts.superName() != null && needsInitialising(facts.superName())) {
                first.add(facts.superName());
            }
            addInterfacesWithDefaults(facts, first);
        }
        return first;
    }

    private void addInterfacesWithDefaults(ClassFacts facts, List<String> first) {
        for (String name : facts.interfaces()) {
            ClassFacts implemented = facts(name);
            if (implemented.origin() == Origin.PROGRAM) {
                addInterfacesWithDefaults(implemented, first);
                if (implemented.hasInitialiser() && implemented.hasDefaultMethods()) {
                    first.add(name);
                }
            }
        }
    }
}
