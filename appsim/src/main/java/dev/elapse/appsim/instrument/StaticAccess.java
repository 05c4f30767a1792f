package dev.elapse.appsim.instrument;

import static java.lang.constant.ConstantDescs.CD_Enum;

import dev.elapse.appsim.runtime.ConsoleHooks;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Instruction;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.List;

/**
 * Leads one method's uses of static fields to the rank's copies. The statics of its own class are found once, on entry.
 * Those of others are found at each use, since the use may be what initialises them; but a tight loop peeks beforehand.
 */
final class StaticAccess {
    /** The slots that it takes: one for its own class's statics, and the rest for those that a loop has peeked at. */
    static final int SLOTS = 5;

    private static final MethodTypeDesc FIELDS_OF = MethodTypeDesc.of(Names.STATIC_STATE, CD_Enum);

    private final ClassRewriter owner;
    private final CodeBuilder code;
    private final Tally tally;
    private final int ownSlot;
    private final List<String> peeked = new ArrayList<>();
    private boolean ownFound;

    StaticAccess(ClassRewriter owner, CodeBuilder code, Tally tally, int firstSlot) {
        this.owner = owner;
        this.code = code;
        this.tally = tally;
        ownSlot = firstSlot;
    }

    /** Finds the class's own statics if the method uses them, and initialises the class if the method is a way in. */
    void enter(List<Instruction> body, boolean initialises) {
        String self = owner.facts.name();
        boolean uses = false;
        for (Instruction instruction : body) {
            uses |= instruction instanceof FieldInstruction field && self.equals(owner.plan.perRankOwner(field));
        }
        if (uses) {
            load(self);
            code.astore(ownSlot);
            ownFound = true;
            // So that a NullPointerException speaks of "Ring.buffer".
            code.localVariable(
                    ownSlot,
                    self.substring(self.lastIndexOf('/') + 1),
                    Names.staticsOf(self),
                    code.newBoundLabel(),
                    code.endLabel());
        } else if (initialises) {
            initialise(self);
        }
    }

    void initialise(String className) {
        if (owner.hierarchy.needsInitialising(className)) {
            load(className);
            code.pop();
        }
    }

    void enterLoop(List<Instruction> loop) {
        for (Instruction instruction : loop) {
            String other = instruction instanceof FieldInstruction field ? owner.plan.perRankOwner(field) : null;
            if (other != null
                    && !other.equals(owner.facts.name())
                    && !peeked.contains(other)
                    && peeked.size() + 1 < SLOTS) {
                peeked.add(other);
                tally.loadStrand();
                StaticsClass.callPeek(code, Names.staticsOf(other));
                code.astore(ownSlot + peeked.size());
            }
        }
    }

    void leaveLoop() {
        peeked.clear();
    }

    void rewrite(FieldInstruction field) {
        String declarer = owner.plan.perRankOwner(field);
        if (declarer == null) {
            rewriteShared(field);
            return;
        }
        ClassDesc statics = Names.staticsOf(declarer);
        boolean stores = field.opcode() == Opcode.PUTSTATIC || field.opcode() == Opcode.PUTFIELD;
        boolean wide = TypeKind.from(field.typeSymbol()).slotSize() == 2;
        if (field.opcode() == Opcode.GETSTATIC || field.opcode() == Opcode.PUTSTATIC) {
            load(declarer);
        } else {
            if (stores) {
                raiseAboveValue(wide);
            }
            load(declarer);
            code.swap().invokevirtual(Names.STATIC_STATE, "fieldsOf", FIELDS_OF).checkcast(statics);
        }
        if (stores) {
            sinkBelowValue(wide);
        }
        code.fieldAccess(
                stores ? Opcode.PUTFIELD : Opcode.GETFIELD,
                statics,
                field.name().stringValue(),
                field.typeSymbol());
    }

    private void rewriteShared(FieldInstruction field) {
        if (field.opcode() == Opcode.GETSTATIC && field.owner().name().equalsString("java/lang/System")) {
            Names.callHook(
                    code,
                    ConsoleHooks.class,
                    field.name().stringValue(),
                    "()" + field.type().stringValue());
        } else {
            code.with(field);
        }
    }

    private void raiseAboveValue(boolean wide) {
        if (wide) {
            code.dup2_x1().pop2();
        } else {
            code.swap();
        }
    }

    private void sinkBelowValue(boolean wide) {
        if (wide) {
            code.dup_x2().pop();
        } else {
            code.swap();
        }
    }

    private void load(String className) {
        if (ownFound && className.equals(owner.facts.name())) {
            code.aload(ownSlot);
        } else if (peeked.contains(className)) {
            code.aload(ownSlot + 1 + peeked.indexOf(className));
            tally.loadStrandAndLoan();
            StaticsClass.callOfPeeked(code, Names.staticsOf(className));
        } else {
            tally.loadStrandAndLoan();
            StaticsClass.callOf(code, Names.staticsOf(className));
        }
    }
}
