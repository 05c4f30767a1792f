package dev.elapse.appsim.instrument;

import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_void;

import dev.elapse.appsim.runtime.Accounts;
import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;

/** Writes the code that counts within one method. A method holds its count in a local until it flushes it. */
final class Tally {
    /** In place of a slot: the method counts nothing, and looks the strand up only where it needs it. */
    static final int NO_SLOT = -1;

    private static final MethodTypeDesc TAKES_INT = MethodTypeDesc.of(CD_void, CD_int);
    private static final MethodTypeDesc REMARK = MethodTypeDesc.of(CD_void, Names.STRING, CD_int);

    final int account;

    private final CodeBuilder code;
    private final int strandSlot;
    private final int heldSlot;

    /** Whether the local is known to be 0 here, which allows shorter code. */
    private boolean empty = true;

    /** Takes three slots, from this one. The first must come to hold the strand. */
    Tally(CodeBuilder code, int strandSlot, int account) {
        this.code = code;
        this.strandSlot = strandSlot;
        this.account = account;
        heldSlot = strandSlot + 1;
    }

    /** Starts the local in debt, for what the caller has paid in advance. */
    void declareLocal(long advance) {
        code.loadConstant(-advance).lstore(heldSlot);
        empty = advance == 0;
    }

    /** Notes that control may arrive here from elsewhere. */
    void merge() {
        empty = false;
    }

    void loadStrand() {
        if (strandSlot == NO_SLOT) {
            Names.loadCurrentStrand(code);
        } else {
            code.aload(strandSlot);
        }
    }

    /** Pushes the strand, and what is held as a loan to a static initialiser. */
    void loadStrandAndLoan() {
        loadStrand();
        loadHeldPlus((long) account << Accounts.LOAN_SHIFT);
    }

    private void loadHeldPlus(long instructions) {
        if (empty) {
            code.loadConstant(instructions);
        } else if (instructions == 0) {
            code.lload(heldSlot);
        } else {
            code.lload(heldSlot).loadConstant(instructions).ladd();
        }
    }

    void hold(long instructions) {
        loadHeldPlus(instructions);
        code.lstore(heldSlot);
        empty = false;
    }

    void holdAndPoll(long instructions) {
        loadStrand();
        loadHeldPlus(instructions);
        call("poll", CD_long, account);
        code.lstore(heldSlot);
        empty = false;
    }

    /** Hands the strand what is held and some more, and has it check the budget if asked. */
    void flush(long instructions, boolean check) {
        if (empty && !check) {
            add(instructions, account);
        } else {
            handOver(instructions, check ? "check" : "add");
        }
    }

    /** Counts straight on the strand, into any account. */
    void add(long instructions, int into) {
        loadStrand();
        if (into == 0 && instructions <= Integer.MAX_VALUE) {
            code.loadConstant((int) instructions).invokevirtual(Names.STRAND, "add", TAKES_INT);
        } else {
            code.loadConstant(instructions);
            call("add", CD_void, into);
        }
    }

    /** Counts what a local holds, straight on the strand. */
    void addFrom(int slot) {
        loadStrand();
        code.lload(slot);
        call("add", CD_void, account);
    }

    /** Flushes and checks, unless what is held comes to nothing. */
    void settle(long instructions) {
        handOver(instructions, "settle");
    }

    private void handOver(long instructions, String strandMethod) {
        loadStrand();
        loadHeldPlus(instructions);
        if (!empty) {
            code.lconst_0().lstore(heldSlot);
        }
        call(strandMethod, CD_void, account);
        empty = true;
    }

    private void call(String strandMethod, ClassDesc result, int into) {
        if (into == 0) {
            code.invokevirtual(Names.STRAND, strandMethod, MethodTypeDesc.of(result, CD_long));
        } else {
            MethodTypeDesc type = MethodTypeDesc.of(result, Names.STRAND, CD_long, CD_int);
            code.loadConstant(into).invokestatic(Names.desc(Accounts.class), strandMethod, type);
        }
    }

    /** Notes the site of the call into Elapse that follows. */
    void noteSite(int site) {
        loadStrand();
        code.loadConstant(site).invokevirtual(Names.STRAND, "at", TAKES_INT);
    }

    void remark(String method, int uses) {
        loadStrand();
        code.loadConstant(method).loadConstant(uses).invokevirtual(Names.STRAND, "remark", REMARK);
    }

    void remarkFrom(String method, int slot) {
        loadStrand();
        code.loadConstant(method).lload(slot).l2i().invokevirtual(Names.STRAND, "remark", REMARK);
    }

    /** Stops the rank's stopwatch, and keeps in a local whether it was running. */
    void pause(int slot) {
        loadStrand();
        code.invokevirtual(Names.STRAND, "pause", MethodTypeDesc.of(CD_boolean)).istore(slot);
    }

    /** Undoes a {@link #pause}. Given {@link #NO_SLOT}, starts the stopwatch in any case. */
    void resume(int slot) {
        loadStrand();
        if (slot == NO_SLOT) {
            code.iconst_1();
        } else {
            code.iload(slot);
        }
        code.invokevirtual(Names.STRAND, "resume", MethodTypeDesc.of(CD_void, CD_boolean));
    }
}
