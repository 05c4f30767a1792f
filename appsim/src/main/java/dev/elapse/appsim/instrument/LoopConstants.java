package dev.elapse.appsim.instrument;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Instruction;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.ConstantInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.constant.ConstantDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a counted loop's floating-point constants in registers. A tick is a call, which no such register survives, and
 * the JIT then loads a constant afresh at every use, however rare the call: that cost a stencil 14%. So each strip gets
 * them through {@code Strand.opaque}, as values that the JIT cannot see through.
 */
final class LoopConstants {
    private static final int MOST = 6;

    private final List<Instruction> loop;
    private final int firstSlot;
    private final List<ConstantDesc> kept = new ArrayList<>();

    /** Takes two slots for each constant. A loop that calls more than {@code Math} loses its registers anyway. */
    LoopConstants(List<Instruction> loop, int firstSlot) {
        this.loop = loop;
        this.firstSlot = firstSlot;
        for (int i = 0; i < loop.size(); i++) {
            Instruction instruction = loop.get(i);
            if (instruction.opcode() == Opcode.INVOKEDYNAMIC
                    || (instruction instanceof InvokeInstruction call
                            && !call.owner().name().equalsString("java/lang/Math"))) {
                kept.clear();
                return;
            }
            if (gains(i) && instruction instanceof ConstantInstruction constant) {
                if (kept.size() < MOST && !kept.contains(constant.constantValue())) {
                    kept.add(constant.constantValue());
                }
            }
        }
    }

    /** The JIT does better for knowing a divisor or an exponent. */
    private boolean gains(int index) {
        if (index + 1 >= loop.size()
                || !(loop.get(index) instanceof ConstantInstruction constant)
                || (constant.typeKind() != TypeKind.DOUBLE && constant.typeKind() != TypeKind.FLOAT)
                || !(constant.constantValue() instanceof Number number && Math.abs(number.doubleValue()) > 0)) {
            return false;
        }
        Opcode next = loop.get(index + 1).opcode();
        return next != Opcode.DDIV
                && next != Opcode.FDIV
                && next.kind() != Opcode.Kind.INVOKE
                && next.kind() != Opcode.Kind.STORE;
    }

    void startStrip(CodeBuilder code) {
        for (int i = 0; i < kept.size(); i++) {
            TypeKind kind = kept.get(i) instanceof Double ? TypeKind.DOUBLE : TypeKind.FLOAT;
            code.loadConstant(kept.get(i))
                    .invokestatic(Names.STRAND, "opaque", MethodTypeDesc.of(kind.upperBound(), kind.upperBound()))
                    .storeLocal(kind, firstSlot + 2 * i);
        }
    }

    /** Writes the constant that stands at this index of the loop. */
    void write(CodeBuilder code, int index, ConstantInstruction constant) {
        int place = gains(index) ? kept.indexOf(constant.constantValue()) : -1;
        if (place < 0) {
            code.with(constant);
        } else {
            code.loadLocal(constant.typeKind(), firstSlot + 2 * place);
        }
    }
}
