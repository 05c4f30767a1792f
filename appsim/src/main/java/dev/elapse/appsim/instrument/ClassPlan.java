package dev.elapse.appsim.instrument;

import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeModel;
import java.lang.classfile.Instruction;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.instruction.ConstantInstruction;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.NewObjectInstruction;
import java.lang.reflect.AccessFlag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides how the calls within one class are made cheap. None of it changes a count.
 *
 * <ul>
 *   <li>A <em>quiet</em> call cannot reach the simulator, so its caller need not flush.
 *   <li>A <em>twin</em> is a private copy of a hot method that takes the strand as a last argument.
 *   <li>A <em>prepaid</em> twin has no branch and counts nothing: its caller does, so it inlines as if untouched.
 *   <li>The caller of a recursive twin counts its base case in <em>advance</em>, which halves the writes to the strand.
 * </ul>
 */
final class ClassPlan {
    /** The JIT inlines little that is longer, and finding the strand is then a small part of a call. */
    private static final int MOST_TWIN_INSTRUCTIONS = 200;

    private static final int MOST_TWIN_PARAMETERS = 120;

    final Hierarchy hierarchy;
    final Scheme scheme;

    private final String self;
    private final Map<String, Charge> charges = new HashMap<>();
    private final Map<String, MethodFlow> flows = new LinkedHashMap<>();

    /** The methods that a call from this class cannot be dispatched away from. */
    private final Set<String> exact = new HashSet<>();

    private final Set<String> quiet = new HashSet<>();
    private final Set<String> recursive = new HashSet<>();
    private final Set<String> twins = new HashSet<>();
    private @Nullable Charge newArray;

    ClassPlan(ClassModel model, Hierarchy hierarchy, Scheme scheme) {
        this.hierarchy = hierarchy;
        this.scheme = scheme;
        self = model.thisClass().asInternalName();
        for (MethodModel method : model.methods()) {
            CodeModel code = method.code().orElse(null);
            if (code != null) {
                flows.put(ClassFacts.keyOf(method), new MethodFlow(code));
                if (scheme.counts && isExact(method)) {
                    exact.add(ClassFacts.keyOf(method));
                }
            }
        }
        findQuietMethods();
        flows.forEach((key, flow) -> {
            for (int i = 0; i < flow.code.size(); i++) {
                if (flow.code.get(i) instanceof InvokeInstruction invoke) {
                    Call call = Call.of(invoke);
                    if (isOwnExact(call) && (flow.isInLoop(i) || call.key().equals(key))) {
                        addTwin(call.key());
                    }
                    if (isOwnExact(call) && call.key().equals(key)) {
                        recursive.add(key);
                    }
                }
            }
        });
    }

    private boolean isExact(MethodModel method) {
        return (method.flags().has(AccessFlag.STATIC) || method.flags().has(AccessFlag.PRIVATE))
                && !method.flags().has(AccessFlag.SYNCHRONIZED)
                && !method.methodName().stringValue().startsWith("<")
                && method.methodTypeSymbol().parameterCount() <= MOST_TWIN_PARAMETERS
                && !Enums.isValues(hierarchy.facts(self), ClassFacts.keyOf(method));
    }

    private boolean isOwnExact(Call call) {
        return call.owner().equals(self) && exact.contains(call.key());
    }

    private void findQuietMethods() {
        quiet.addAll(exact);
        List<String> loud = new ArrayList<>();
        do {
            loud.clear();
            for (String key : quiet) {
                if (!isQuiet(flowOf(key).code)) {
                    loud.add(key);
                }
            }
            loud.forEach(quiet::remove);
        } while (!loud.isEmpty());
    }

    private boolean isQuiet(List<Instruction> code) {
        for (Instruction instruction : code) {
            if (isLoudCall(instruction) || mayInitialiseOther(instruction)) {
                return false;
            }
        }
        return true;
    }

    private boolean mayInitialiseOther(Instruction instruction) {
        String other = null;
        if (instruction instanceof FieldInstruction field) {
            other = perRankOwner(field);
        } else if (instruction instanceof NewObjectInstruction made) {
            other = made.className().asInternalName();
        }
        return other != null && !other.equals(self) && hierarchy.needsInitialising(other);
    }

    private void addTwin(String key) {
        MethodFlow flow = flowOf(key);
        if (flow.code.size() <= MOST_TWIN_INSTRUCTIONS && twins.add(key)) {
            for (Instruction instruction : flow.code) {
                if (instruction instanceof InvokeInstruction invoke && isOwnExact(Call.of(invoke))) {
                    addTwin(Call.of(invoke).key());
                }
            }
        }
    }

    @Nullable
    String perRankOwner(FieldInstruction field) {
        return hierarchy.perRankOwner(
                field.owner().asInternalName(),
                field.name().stringValue(),
                field.type().stringValue());
    }

    MethodFlow flowOf(String key) {
        return Objects.requireNonNull(flows.get(key));
    }

    /** Returns whether an instruction is a call that may reach the simulator. */
    boolean isLoudCall(Instruction instruction) {
        if (instruction instanceof InvokeInstruction invoke) {
            Call call = Call.of(invoke);
            return call.owner().equals(self) ? !quiet.contains(call.key()) : !isQuietInJdk(call);
        }
        return instruction.opcode() == Opcode.INVOKEDYNAMIC;
    }

    /** Returns whether a call may run the program's code. */
    static boolean mayRunProgram(Instruction instruction) {
        return instruction instanceof InvokeInstruction invoke
                ? !isQuietInJdk(Call.of(invoke))
                : instruction.opcode() == Opcode.INVOKEDYNAMIC;
    }

    private static boolean isQuietInJdk(Call call) {
        return switch (call.owner()) {
            case "java/lang/Math", "java/lang/StrictMath" -> true;
            case "java/lang/Double", "java/lang/Float", "java/lang/Long", "java/lang/Integer", "java/lang/String" ->
                call.descriptor().lastIndexOf('L', call.descriptor().indexOf(')')) < 0;
            case "java/lang/System" -> call.name().equals("arraycopy");
            case Names.OBJECT -> call.isConstructor();
            default -> false;
        };
    }

    boolean hasTwin(String key) {
        return twins.contains(key);
    }

    /** An advance is paid back out of the callee's account, so only a caller that shares that can make one. */
    boolean goesToTwin(Call call, int callersAccount) {
        return call.owner().equals(self)
                && twins.contains(call.key())
                && (accountOf(call.name()) == callersAccount || isPrepaid(call.key()) || advanceFor(call.key()) == 0);
    }

    int accountOf(String methodName) {
        return scheme.accountOf(self, methodName);
    }

    Charge chargeOf(Call call) {
        String key = call.opcode() + call.owner() + "." + call.key();
        Charge charge = charges.get(key);
        if (charge == null) {
            charge = scheme.table.on(call, hierarchy);
            charges.put(key, charge);
        }
        return charge;
    }

    Charge chargeOf(InvokeDynamicInstruction site) {
        MemberRefEntry factory =
                site.invokedynamic().bootstrap().bootstrapMethod().reference();
        return factory.owner().name().equalsString("java/lang/invoke/StringConcatFactory")
                ? scheme.table.onConcat(site.typeSymbol().parameterList(), hierarchy)
                : Charge.NONE;
    }

    static boolean makesArray(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        return opcode == Opcode.NEWARRAY || opcode == Opcode.ANEWARRAY || opcode == Opcode.MULTIANEWARRAY;
    }

    Charge chargeOfNewArray() {
        if (newArray == null) {
            newArray = scheme.table.onNewArray(hierarchy);
        }
        return newArray;
    }

    /** Returns what some instructions count as: one each, and the fixed costs of their calls and arrays. */
    long weightOf(List<Instruction> instructions) {
        long weight = instructions.size();
        for (int i = 0; i < instructions.size(); i++) {
            if (instructions.get(i) instanceof InvokeInstruction call) {
                weight += i > 0 && isSquare(instructions.get(i - 1), call)
                        ? 0
                        : chargeOf(Call.of(call)).fixed();
            } else if (instructions.get(i) instanceof InvokeDynamicInstruction site) {
                weight += chargeOf(site).fixed();
            } else if (makesArray(instructions.get(i))) {
                weight += chargeOfNewArray().fixed();
            }
        }
        return weight;
    }

    /** The JIT turns {@code Math.pow(x, 2)} into a multiplication. */
    private static boolean isSquare(Instruction before, InvokeInstruction call) {
        return call.name().equalsString("pow")
                && call.owner().name().equalsString("java/lang/Math")
                && before instanceof ConstantInstruction exponent
                && exponent.constantValue().equals(2.0);
    }

    /** Returns what a caller counts on behalf of a method's twin. */
    long advanceFor(String key) {
        MethodFlow flow = flowOf(key);
        if (isPrepaid(key)) {
            return weightOf(flow.code);
        }
        return recursive.contains(key) && quiet.contains(key) ? flow.shortestRunWithoutCalls() : 0;
    }

    boolean isPrepaid(String key) {
        MethodFlow flow = flowOf(key);
        if (!twins.contains(key) || !quiet.contains(key) || !flow.isStraight()) {
            return false;
        }
        // The method must be certain to enter all its blocks, so nothing before the last may be able to throw.
        boolean mayHaveThrown = false;
        for (int i = 0; i < flow.code.size(); i++) {
            Instruction instruction = flow.code.get(i);
            if ((i > 0 && flow.startsBlock(i) && mayHaveThrown) || mayRunProgram(instruction)) {
                return false;
            }
            mayHaveThrown |= !cannotThrow(instruction);
        }
        return true;
    }

    private static boolean cannotThrow(Instruction instruction) {
        return switch (instruction.opcode().kind()) {
            case LOAD, STORE, CONSTANT, STACK, CONVERT, INCREMENT -> true;
            case OPERATOR ->
                switch (instruction.opcode()) {
                    case IDIV, IREM, LDIV, LREM, ARRAYLENGTH -> false;
                    default -> true;
                };
            case INVOKE ->
                instruction instanceof InvokeInstruction call
                        && call.owner().name().equalsString("java/lang/Math")
                        && (call.type().equalsString("(D)D") || call.type().equalsString("(DD)D"));
            default -> false;
        };
    }
}
