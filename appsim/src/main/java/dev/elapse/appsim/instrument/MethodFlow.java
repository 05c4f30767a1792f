package dev.elapse.appsim.instrument;

import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeModel;
import java.lang.classfile.Instruction;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.instruction.BranchInstruction;
import java.lang.classfile.instruction.ConstantInstruction;
import java.lang.classfile.instruction.DiscontinuedInstruction.JsrInstruction;
import java.lang.classfile.instruction.ExceptionCatch;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.LabelTarget;
import java.lang.classfile.instruction.LookupSwitchInstruction;
import java.lang.classfile.instruction.SwitchCase;
import java.lang.classfile.instruction.TableSwitchInstruction;
import java.lang.constant.ConstantDescs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The basic blocks and jumps of one method, by instruction index. A block starts where control can arrive by a jump or
 * an exception, and ends with a jump, a return, a throw or a call.
 */
final class MethodFlow {
    /** A way in which control passes from one instruction to another that need not be the next. */
    record Jump(int from, int to) {}

    final List<CodeElement> elements;
    final List<Instruction> code = new ArrayList<>();
    final List<Jump> jumps = new ArrayList<>();

    /** Jumps to a handler, from the first and the last instruction that it covers. */
    final List<Jump> catches = new ArrayList<>();

    private final Map<Label, Integer> indexes = new HashMap<>();
    private final BitSet blockStarts = new BitSet();
    private final BitSet targets = new BitSet();
    private final BitSet loopHeads = new BitSet();
    private final BitSet inLoops = new BitSet();
    private final BitSet reentries = new BitSet();
    private final BitSet catchingStops = new BitSet();

    MethodFlow(CodeModel model) {
        elements = model.elementList();
        for (CodeElement element : elements) {
            if (element instanceof Instruction instruction) {
                code.add(instruction);
            } else if (element instanceof LabelTarget target) {
                indexes.put(target.label(), code.size());
            }
        }
        blockStarts.set(0);
        blockStarts.set(code.size());
        for (int i = 0; i < code.size(); i++) {
            follow(i, code.get(i));
        }
        for (ExceptionCatch handler : model.exceptionHandlers()) {
            follow(handler);
        }
        blockStarts.or(targets);
    }

    static List<Instruction> instructionsOf(CodeModel model) {
        return new MethodFlow(model).code;
    }

    private void follow(int index, Instruction instruction) {
        if (instruction instanceof BranchInstruction branch) {
            jump(index, branch.target());
        } else if (instruction instanceof JsrInstruction call) {
            jump(index, call.target());
            targets.set(index + 1);
        } else if (instruction instanceof TableSwitchInstruction table) {
            jumps(index, table.defaultTarget(), table.cases());
        } else if (instruction instanceof LookupSwitchInstruction lookup) {
            jumps(index, lookup.defaultTarget(), lookup.cases());
        }
        switch (instruction.opcode().kind()) {
            case BRANCH,
                    TABLE_SWITCH,
                    LOOKUP_SWITCH,
                    RETURN,
                    THROW_EXCEPTION,
                    INVOKE,
                    INVOKE_DYNAMIC,
                    DISCONTINUED_JSR,
                    DISCONTINUED_RET -> blockStarts.set(index + 1);
            default -> {}
        }
    }

    private void jumps(int from, Label otherwise, List<SwitchCase> cases) {
        jump(from, otherwise);
        for (SwitchCase each : cases) {
            jump(from, each.target());
        }
    }

    private void jump(int from, Label label) {
        int to = indexOf(label);
        jumps.add(new Jump(from, to));
        targets.set(to);
        if (to <= from) {
            loopHeads.set(to);
            inLoops.set(to, from + 1);
        }
    }

    private void follow(ExceptionCatch handler) {
        int to = indexOf(handler.handler());
        int first = indexOf(handler.tryStart());
        int last = indexOf(handler.tryEnd()) - 1;
        targets.set(to);
        catches.add(new Jump(first, to));
        catches.add(new Jump(last, to));
        if (to < first) {
            loopHeads.set(to);
        }
        ClassEntry caught = handler.catchType().orElse(null);
        if (caught == null) {
            for (Jump jump : jumps) {
                if (first <= jump.to && jump.to <= last && jump.from > last) {
                    reentries.set(jump.from);
                }
            }
        }
        boolean coversItself = first <= to && to <= last;
        if (caught != null
                && !coversItself
                && (caught.name().equalsString("java/lang/Throwable")
                        || caught.name().equalsString("java/lang/Error"))) {
            catchingStops.set(to);
        }
    }

    int indexOf(Label label) {
        return Objects.requireNonNull(indexes.get(label));
    }

    boolean startsBlock(int index) {
        return blockStarts.get(index);
    }

    /** Returns the index after the last instruction of the block that has this one. */
    int blockEnd(int index) {
        return blockStarts.nextSetBit(index + 1);
    }

    boolean isTarget(int index) {
        return targets.get(index);
    }

    boolean isHandler(int index) {
        for (Jump caught : catches) {
            if (caught.to == index) {
                return true;
            }
        }
        return false;
    }

    /** Returns the int that is certain to be on top of the stack before an instruction, or else the largest int. */
    int constantBefore(int index) {
        return !isTarget(index)
                        && code.get(index - 1) instanceof ConstantInstruction constant
                        && constant.typeKind() == TypeKind.INT
                        && constant.constantValue() instanceof Integer value
                ? value
                : Integer.MAX_VALUE;
    }

    boolean isLoopHead(int index) {
        return loopHeads.get(index);
    }

    int nextLoopHead(int from) {
        return loopHeads.nextSetBit(from);
    }

    boolean isInLoop(int index) {
        return inLoops.get(index);
    }

    /** Returns whether a handler that starts here names a type that includes a rank's stop. */
    boolean catchesStop(int index) {
        return catchingStops.get(index);
    }

    /** Returns whether a jump goes back into a {@code try} whose {@code finally} could swallow a stop at the loop's head. */
    boolean reentersTry(int index) {
        return reentries.get(index);
    }

    /** Returns where a {@code goto} leads if that is straight to a return, as a conditional's arm does; or else -1. */
    int returnAfter(int index) {
        if (!catches.isEmpty()
                || !(code.get(index) instanceof BranchInstruction jump)
                || jump.opcode() != Opcode.GOTO) {
            return -1;
        }
        int target = indexOf(jump.target());
        // Some other way must still lead there, or the return would be dead code.
        Opcode.Kind before = target > index + 1 ? code.get(target - 1).opcode().kind() : Opcode.Kind.RETURN;
        boolean fallsThrough = switch (before) {
            case RETURN, BRANCH, THROW_EXCEPTION, TABLE_SWITCH, LOOKUP_SWITCH, DISCONTINUED_RET -> false;
            default -> true;
        };
        return fallsThrough && code.get(target).opcode().kind() == Opcode.Kind.RETURN ? target : -1;
    }

    boolean isStraight() {
        return targets.isEmpty();
    }

    /** Returns the fewest instructions that lead to a return with no call and no jump back, or 0 if none do. */
    int shortestRunWithoutCalls() {
        int none = Integer.MAX_VALUE / 2;
        int[] toReturn = new int[code.size() + 1];
        Arrays.fill(toReturn, none);
        for (int i = code.size() - 1; i >= 0; i--) {
            int next = code.get(i) instanceof BranchInstruction branch ? toReturn[indexOf(branch.target())] : none;
            toReturn[i] = switch (code.get(i).opcode().kind()) {
                case RETURN -> 1;
                case BRANCH -> 1 + (code.get(i).opcode() == Opcode.GOTO ? next : Math.min(next, toReturn[i + 1]));
                case INVOKE, INVOKE_DYNAMIC, THROW_EXCEPTION, TABLE_SWITCH, LOOKUP_SWITCH -> none;
                default -> 1 + toReturn[i + 1];
            };
        }
        return toReturn[0] < none ? toReturn[0] : 0;
    }

    /** Returns whether {@code dup; astore; monitorenter}, with which compilers start a synchronized block, is here. */
    boolean locksAt(int index) {
        return index + 2 < code.size()
                && code.get(index).opcode() == Opcode.DUP
                && code.get(index + 1).opcode().kind() == Opcode.Kind.STORE
                && code.get(index + 2).opcode() == Opcode.MONITORENTER;
    }

    /** In a constructor, returns the index of the last call to {@code super} or {@code this}, or the method's size. */
    int superCall() {
        int unconstructed = 0;
        int found = code.size();
        for (int i = 0; i < code.size(); i++) {
            if (code.get(i).opcode() == Opcode.NEW) {
                unconstructed++;
            } else if (code.get(i) instanceof InvokeInstruction call
                    && call.name().equalsString(ConstantDescs.INIT_NAME)) {
                if (unconstructed == 0) {
                    found = i;
                } else {
                    unconstructed--;
                }
            }
        }
        return found;
    }
}
