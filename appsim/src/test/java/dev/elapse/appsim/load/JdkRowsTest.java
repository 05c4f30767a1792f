package dev.elapse.appsim.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.appsim.instrument.Scheme;
import dev.elapse.core.machine.Metering;
import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the cost table against the JDK: a row's size must suit every overload that the row can meet. */
class JdkRowsTest extends Fixture {
    @Test
    void everyRowNamesAMethodAndEveryCallOnItsClassesVerifies() throws Exception {
        Set<Class<?>> all = new LinkedHashSet<>();
        List<Class<?>> owners = new ArrayList<>();
        for (List<String> words : rows()) {
            if (words.getFirst().equals("class")) {
                owners.clear();
                for (String name : words) {
                    if (name.contains("java.") && !name.endsWith("*")) {
                        owners.add(Class.forName(name.replace("+", "")));
                    }
                }
                all.addAll(owners);
            } else if (!owners.isEmpty()) {
                assertThat(words.subList(2, words.size()))
                        .map(method -> method.replaceAll("\\(.*", ""))
                        .as("methods of %s", owners)
                        .allMatch(name -> name.equals("*")
                                || owners.stream()
                                        .flatMap(JdkRowsTest::membersOf)
                                        .anyMatch(m -> nameOf(m).equals(name)));
            }
        }

        Path classes = compile("""
                class Main {
                    public static void main(String[] args) throws Exception {
                        for (int i = 0; i < %d; i++) Class.forName("Calls" + i);
                    }
                }
                """.formatted(all.size()));
        int count = 0;
        for (Class<?> owner : all) {
            String name = "Calls" + count++;
            Files.write(classes.resolve(name + ".class"), ClassFile.of().build(ClassDesc.of(name), type -> {
                List<Executable> members = membersOf(owner).toList();
                for (int i = 0; i < members.size(); i++) {
                    addCall(type, "call" + i, owner, members.get(i));
                }
            }));
        }
        assertThat(run(Metering.DEFAULT, classes).thrown).isNull();
    }

    private static List<List<String>> rows() throws IOException {
        try (InputStream in = Scheme.class.getResourceAsStream("jdk-methods.txt")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split(" ", -1)))
                    .toList();
        }
    }

    private static Stream<Executable> membersOf(Class<?> type) {
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()));
    }

    private static String nameOf(Executable member) {
        return member instanceof Method ? member.getName() : ConstantDescs.INIT_NAME;
    }

    private static ClassDesc descOf(Class<?> type) {
        return type.describeConstable().orElseThrow();
    }

    /** Adds a method that passes its parameters on, and returns the result. */
    private static void addCall(ClassBuilder type, String name, Class<?> owner, Executable member) {
        List<ClassDesc> parameters =
                Stream.of(member.getParameterTypes()).map(JdkRowsTest::descOf).toList();
        ClassDesc result = descOf(member instanceof Method method ? method.getReturnType() : void.class);
        MethodTypeDesc called = MethodTypeDesc.of(result, parameters);
        boolean hasReceiver = member instanceof Method && !Modifier.isStatic(member.getModifiers());
        MethodTypeDesc own = hasReceiver ? called.insertParameterTypes(0, descOf(owner)) : called;
        type.withMethodBody(name, own, ClassFile.ACC_STATIC, code -> {
            Opcode opcode = owner.isInterface() ? Opcode.INVOKEINTERFACE : Opcode.INVOKEVIRTUAL;
            if (!(member instanceof Method)) {
                code.new_(descOf(owner)).dup();
                opcode = Opcode.INVOKESPECIAL;
            } else if (!hasReceiver) {
                opcode = Opcode.INVOKESTATIC;
            }
            for (int i = 0; i < own.parameterCount(); i++) {
                code.loadLocal(TypeKind.from(own.parameterType(i)), code.parameterSlot(i));
            }
            code.invoke(opcode, descOf(owner), nameOf(member), called, owner.isInterface())
                    .return_(TypeKind.from(result));
        });
    }
}
