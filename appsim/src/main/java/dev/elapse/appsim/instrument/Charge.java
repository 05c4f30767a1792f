package dev.elapse.appsim.instrument;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a call on the JDK costs beyond its instruction.
 *
 * @param fixed instructions that are known beforehand, and so are counted with the call's block
 * @param cases else what is worked out at each call, by the first case that fits the receiver
 * @param unlisted the method's name if the table has no entry for it; the cases then give its uses, not instructions
 */
record Charge(long fixed, List<Case> cases, @Nullable String unlisted) {
    static final Charge NONE = new Charge(0, List.of(), null);

    /**
     * The cost for one kind of receiver.
     *
     * @param receiver the class that it must be an instance of, or null if the case always fits
     */
    record Case(@Nullable String receiver, long perCall, long perThousandUnits, SizeFormula size) {
        boolean scales() {
            return perThousandUnits > 0 && !size.isEmpty();
        }

        boolean isFree() {
            return perCall == 0 && !scales();
        }
    }

    boolean costsTime() {
        return unlisted == null && (fixed > 0 || !cases.isEmpty());
    }

    boolean usesResult() {
        return cases.size() == 1 && cases.getFirst().size.usesResult();
    }
}
