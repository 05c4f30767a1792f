package dev.elapse.appsim.instrument;

import static java.lang.constant.ConstantDescs.CD_Throwable;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.CLASS_INIT_NAME;
import static java.lang.constant.ConstantDescs.INIT_NAME;

import dev.elapse.appsim.runtime.MonitorHooks;
import dev.elapse.appsim.runtime.Remarks;
import dev.elapse.appsim.runtime.Sizes;
import dev.elapse.appsim.runtime.UserFrames;
import java.lang.classfile.Attributes;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeElement;
import java.lang.classfile.Instruction;
import java.lang.classfile.Label;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.classfile.PseudoInstruction;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.BranchInstruction;
import java.lang.classfile.instruction.ConstantInstruction;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.LineNumber;
import java.lang.classfile.instruction.NewObjectInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.AccessFlag;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes one method's instrumented body. Each block is counted as it is entered. A method with no loop, handler or
 * recursion counts straight on the strand. Any other holds its count in a local, which it flushes in a block that ends
 * with a loud call or a return, and in a handler of last resort.
 */
final class MethodRewriter {
    private static final int NEVER = -1;

    /** What a call or a trip counts as in a method that is too long to compile. */
    private static final int USES_IF_INTERPRETED = 20;

    private final ClassRewriter owner;
    private final MethodModel method;
    private final boolean twin;
    private final CodeBuilder code;
    private final MethodFlow flow;
    private final Scheme scheme;
    private final Tally tally;
    private final StaticAccess statics;
    private final int strandSlot;
    private final int limitSlot;
    private final int scratchSlot;
    private final boolean counts;

    /** What the caller has counted on this method's behalf. */
    private final long advance;

    /** The first instruction from which a count may be held. No handler may cover a constructor's call to super. */
    private final int holdsFrom;

    private int line = -1;
    private @Nullable Strip strip;

    /** Where the handler of last resort starts and stops covering, in turn. */
    private final List<Label> covered = new ArrayList<>();

    /** The counted loop that is being written, with the start of a trip and the end of a strip. */
    private record Strip(CountedLoop loop, LoopConstants constants, Label trip, Label ended) {}

    MethodRewriter(ClassRewriter owner, MethodModel method, boolean twin, CodeBuilder code) {
        this.owner = owner;
        this.method = method;
        this.twin = twin;
        this.code = code;
        flow = owner.plan.flowOf(ClassFacts.keyOf(method));
        strandSlot = method.findAttribute(Attributes.code()).orElseThrow().maxLocals();
        scheme = owner.plan.scheme;
        int account = owner.plan.accountOf(method.methodName().stringValue());
        tally = new Tally(code, scheme.counts ? strandSlot : Tally.NO_SLOT, account);
        limitSlot = strandSlot + 3;
        statics = new StaticAccess(owner, code, tally, limitSlot + 1);
        scratchSlot = limitSlot + 1 + StaticAccess.SLOTS;
        counts = scheme.counts && !(twin && owner.plan.isPrepaid(ClassFacts.keyOf(method)));
        advance = twin ? owner.plan.advanceFor(ClassFacts.keyOf(method)) : 0;
        int first = isNamed(INIT_NAME) ? flow.superCall() + 1 : 0;
        holdsFrom = counts && first < flow.code.size() && gainsFromHolding() ? first : NEVER;
    }

    private String fullName() {
        return owner.facts.name().replace('/', '.') + "." + method.methodName();
    }

    private boolean isNamed(String name) {
        return method.methodName().equalsString(name);
    }

    /** With handlers it must hold: the JIT's first tier refuses a call in a handler that covers itself. */
    private boolean gainsFromHolding() {
        for (Instruction instruction : flow.code) {
            if (instruction instanceof InvokeInstruction call && owner.plan.goesToTwin(Call.of(call), tally.account)) {
                return true;
            }
        }
        return flow.nextLoopHead(0) >= 0 || !flow.catches.isEmpty();
    }

    private boolean mayHold(int index) {
        return holdsFrom != NEVER && index >= holdsFrom;
    }

    void write() {
        enter();
        owner.charges.muted = owner.unpriced.contains(method.methodName().stringValue());
        if (owner.charges.muted) {
            tally.remark(Remarks.UNPRICED + fullName(), Remarks.USES_PER_SAMPLE);
        }
        int index = 0;
        for (CodeElement element : flow.elements) {
            if (element instanceof Instruction instruction) {
                if (flow.startsBlock(index)) {
                    startBlock(index);
                }
                rewrite(index++, instruction);
            } else if (element instanceof PseudoInstruction) {
                line = element instanceof LineNumber number ? number.line() : line;
                code.with(element);
            }
        }
        owner.charges.muted = false;
        cover(false);
        if (!covered.isEmpty()) {
            Label handler = code.newBoundLabel();
            tally.merge();
            tally.flush(0, true);
            code.athrow();
            for (int i = 0; i < covered.size(); i += 2) {
                code.exceptionCatchAll(covered.get(i), covered.get(i + 1), handler);
            }
        }
    }

    private void cover(boolean fromHere) {
        if (fromHere == (covered.size() % 2 == 0)) {
            covered.add(code.newBoundLabel());
        }
    }

    private void enter() {
        for (CodeElement element : flow.elements) {
            if (element instanceof LineNumber first) {
                code.with(first);
                break;
            }
        }
        boolean isStatic = method.flags().has(AccessFlag.STATIC);
        if (twin) {
            // The original code may use the strand's slot for a local of its own.
            int slot = isStatic ? 0 : 1;
            for (ClassDesc parameter : method.methodTypeSymbol().parameterList()) {
                slot += TypeKind.from(parameter).slotSize();
            }
            code.aload(slot).astore(strandSlot);
        } else if (scheme.counts) {
            Names.loadCurrentStrand(code);
            code.astore(strandSlot);
        }
        statics.enter(flow.code, !twin && (isNamed(INIT_NAME) || (isStatic && !isNamed(CLASS_INIT_NAME))));
        if (counts && !flow.catches.isEmpty()) {
            // Outside every handler, or a finally block that recurses would outlast a stop.
            tally.flush(0, true);
        }
        if (holdsFrom != NEVER) {
            tally.declareLocal(advance);
        }
    }

    private void startBlock(int index) {
        List<Instruction> block = flow.code.subList(index, flow.blockEnd(index));
        Instruction last = block.getLast();
        // A block that returns holds nothing, and to cover its tick would keep every local alive across all calls.
        cover(mayHold(index) && last.opcode().kind() != Opcode.Kind.RETURN);
        if (mayHold(index) && flow.isTarget(index)) {
            tally.merge();
        }
        if (flow.catchesStop(index)) {
            code.dup().invokestatic(Names.STRAND, "rethrowStop", MethodTypeDesc.of(CD_void, CD_Throwable));
        }
        if (scheme.timesBursts && flow.isHandler(index)) {
            // The exception may have come out of a call for which the stopwatch stood.
            tally.resume(Tally.NO_SLOT);
        }
        if (counts) {
            count(index, owner.plan.weightOf(block), last);
        }
        if ((index == 0 || flow.isLoopHead(index)) && owner.tooLong.contains(ClassFacts.keyOf(method))) {
            tally.remark(Remarks.TOO_LONG + fullName(), USES_IF_INTERPRETED);
        }
    }

    private void count(int index, long size, Instruction last) {
        boolean polls = flow.isLoopHead(index) && !(mayHold(index) && startCountedLoop(index));
        if (!mayHold(index)) {
            tally.flush(size, polls || (index == 0 && mayRepeatUnchecked()));
        } else if (last.opcode().kind() == Opcode.Kind.RETURN) {
            flushToReturn(size);
        } else if (owner.plan.isLoudCall(last)) {
            tally.flush(size, polls);
        } else if (polls) {
            tally.holdAndPoll(size);
        } else {
            tally.hold(size);
        }
    }

    private void flushToReturn(long instructions) {
        if (advance > 0) {
            tally.settle(instructions);
        } else {
            tally.flush(instructions, true);
        }
    }

    /** A method that calls nothing is checked by its caller's loop, unless that loop is in the JDK, as a stream's is. */
    private boolean mayRepeatUnchecked() {
        for (Instruction instruction : flow.code) {
            if (ClassPlan.mayRunProgram(instruction)) {
                return true;
            }
        }
        for (String implemented : owner.facts.interfaces()) {
            if (implemented.startsWith("java/util/")) {
                return true;
            }
        }
        return method.methodName().stringValue().startsWith("lambda$");
    }

    private boolean startCountedLoop(int head) {
        CountedLoop loop = CountedLoop.at(flow, head);
        if (loop == null) {
            return false;
        }
        List<Instruction> body = flow.code.subList(head, loop.end());
        statics.enterLoop(body);
        loop.startStrip(code, limitSlot);
        LoopConstants constants = new LoopConstants(body, scratchSlot + ChargeWriter.SLOTS);
        constants.startStrip(code);
        strip = new Strip(loop, constants, code.newBoundLabel(), code.newLabel());
        return true;
    }

    private void endCountedLoop(Strip ending, BranchInstruction jumpBack) {
        code.goto_(ending.trip).labelBinding(ending.ended);
        flow.code.subList(ending.loop.step(), ending.loop.end()).forEach(code::with);
        tally.holdAndPoll(0);
        code.with(jumpBack);
        statics.leaveLoop();
        strip = null;
    }

    private void rewrite(int index, Instruction instruction) {
        if (strip != null && index == strip.loop.step()) {
            strip.loop.jumpIfStripEnded(code, limitSlot, strip.ended);
        }
        if (counts && flow.reentersTry(index)) {
            tally.flush(0, true);
        }
        if (flow.locksAt(index)) {
            Names.callHook(code, MonitorHooks.class, "lockFor", "(Ljava/lang/Object;)Ljava/lang/Object;");
        }
        if (strip != null && index == strip.loop.end()) {
            endCountedLoop(strip, (BranchInstruction) instruction);
        } else if (strip != null && instruction instanceof ConstantInstruction constant) {
            strip.constants.write(code, index - strip.loop.head(), constant);
        } else if (advance > 0 && mayHold(index) && flow.returnAfter(index) >= 0) {
            // With a return of its own, a base case is seen to owe nothing.
            cover(false);
            flushToReturn(1);
            code.with(flow.code.get(flow.returnAfter(index)));
        } else if (instruction instanceof FieldInstruction field) {
            statics.rewrite(field);
        } else if (instruction instanceof InvokeInstruction call) {
            rewrite(index, Call.of(call));
        } else if (instruction instanceof InvokeDynamicInstruction call) {
            owner.references.rewrite(code, call, line, tally.account);
            owner.charges.after(code, JdkTable.CONCAT, owner.plan.chargeOf(call), tally, scratchSlot);
        } else if (instruction instanceof NewObjectInstruction made) {
            rewrite(index, made);
        } else {
            code.with(instruction);
            chargeIfLargeArray(index, instruction);
        }
    }

    /** An array literal or a call's varargs is known to be small, and needs no code. */
    private void chargeIfLargeArray(int index, Instruction instruction) {
        if (ClassPlan.makesArray(instruction)
                && (instruction.opcode() == Opcode.MULTIANEWARRAY
                        || flow.constantBefore(index) > Sizes.FREE_ARRAY_BYTES / Long.BYTES)) {
            owner.charges.after(code, JdkTable.NEW_ARRAY, owner.plan.chargeOfNewArray(), tally, scratchSlot);
        }
    }

    private void rewrite(int index, NewObjectInstruction made) {
        String type = made.className().asInternalName();
        if (owner.hierarchy.isSplitEnum(owner.hierarchy.facts(type))) {
            ClassDesc self = Names.desc(owner.facts.name());
            String field = owner.facts
                    .enumConstants()
                    .get(Enums.ordinalMadeAt(flow.code, index))
                    .field();
            code.getstatic(self, field, self).checkcast(made.className());
            return;
        }
        // The JVM initialises a class before it evaluates the arguments of its constructor.
        if (!type.equals(owner.facts.name())) {
            statics.initialise(type);
        }
        code.with(made);
    }

    private void rewrite(int index, Call call) {
        if (owner.plan.goesToTwin(call, tally.account)) {
            long due = owner.plan.advanceFor(call.key());
            int account = owner.plan.accountOf(call.name());
            if (due > 0 && mayHold(index) && account == tally.account) {
                tally.hold(due);
            } else if (due > 0) {
                tally.add(due, account);
            }
            tally.loadStrand();
            call.withParameter(Names.STRAND.descriptorString()).write(code);
            return;
        }
        ClassFacts callee = owner.hierarchy.facts(call.owner());
        if (call.isConstructor() && owner.hierarchy.isSplitEnum(callee)) {
            ClassDesc type = Names.desc(call.owner());
            code.invokestatic(type, UserFrames.ENUM_CONSTRUCTOR, call.type().insertParameterTypes(0, type));
        } else if (call.isConstructor() && call.owner().equals("java/lang/Enum") && owner.splitsEnum) {
            code.pop2().pop();
        } else {
            if (Enums.isValues(callee, call.key())) {
                statics.initialise(call.owner());
            }
            owner.calls.write(code, call, line, tally, scratchSlot);
        }
    }
}
