package dev.elapse.appsim.instrument;

import static java.lang.constant.ConstantDescs.CD_String;

import dev.elapse.appsim.runtime.Sizes;
import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.util.List;
import java.util.Map;

/**
 * A size in the JDK's cost table, such as {@code nlogn(minus(arg2,arg1))}. Its functions are those of {@link Sizes}. Its
 * operands are {@code this}, {@code arg0} and up, or else {@code result} alone; each stands for its size.
 */
record SizeFormula(String text) {
    static final SizeFormula NONE = new SizeFormula("");
    static final String RECEIVER = "this";
    static final String RESULT = "result";

    private static final String ARGUMENT = "arg";
    private static final List<String> OF_OBJECTS =
            List.of("bytes", "width", "allocated", "serialRead", "serialOnce", "forgotten");

    /** Where an operand is, and its type. */
    record Local(int slot, ClassDesc type) {}

    static String argument(int index) {
        return ARGUMENT + index;
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    boolean usesResult() {
        return text.contains(RESULT);
    }

    boolean uses(String operand) {
        return text.equals(operand) || text.contains(operand + ",") || text.contains(operand + ")");
    }

    /** Returns whether a call has the arguments that this names. A row by name alone also meets overloads that do not. */
    boolean suits(Call call) {
        for (int at = text.indexOf(ARGUMENT); at >= 0; at = text.indexOf(ARGUMENT, at + 1)) {
            if (text.charAt(at + ARGUMENT.length()) - '0' >= call.type().parameterCount()) {
                return false;
            }
        }
        return true;
    }

    /** Pushes the size, as a long. */
    void write(CodeBuilder code, Map<String, Local> operands) {
        write(code, operands, 0, false);
    }

    /** Writes the term that starts here, and returns where it ends. */
    private int write(CodeBuilder code, Map<String, Local> operands, int start, boolean asObject) {
        int end = start;
        while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        String word = text.substring(start, end);
        Local operand = operands.get(word);
        if (operand != null) {
            load(code, operand, asObject);
            return end;
        }
        if (!text.startsWith("(", end)) {
            code.loadConstant(Long.parseLong(word));
            return end;
        }
        boolean ofObjects = OF_OBJECTS.contains(word);
        StringBuilder descriptor = new StringBuilder("(");
        while (text.charAt(end) != ')') {
            end = write(code, operands, end + 1, ofObjects);
            descriptor.append(ofObjects ? "Ljava/lang/Object;" : "J");
        }
        Names.callHook(code, Sizes.class, word, descriptor.append(")J").toString());
        return end + 1;
    }

    private static void load(CodeBuilder code, Local operand, boolean asObject) {
        if (operand.type.isPrimitive()) {
            Names.callHook(code.iload(operand.slot).i2l().lconst_0(), Math.class, "max", "(JJ)J");
            return;
        }
        code.aload(operand.slot);
        if (!asObject) {
            String parameter = operand.type.equals(CD_String) ? "Ljava/lang/String;" : "Ljava/lang/Object;";
            Names.callHook(code, Sizes.class, operand.type.isArray() ? "length" : "of", "(" + parameter + ")J");
        }
    }
}
