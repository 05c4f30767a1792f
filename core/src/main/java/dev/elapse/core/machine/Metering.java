package dev.elapse.core.machine;

import java.util.List;

/**
 * The part of {@code [cpu]} that decides how a program is instrumented. A method is named as in a stack trace, such as
 * {@code org.acme.Solver.sweep}, and the name covers its overloads.
 *
 * @param measured whether bursts are timed on the host
 * @param timedMethods the methods that have an instruction time of their own
 * @param jdkTable whether the bundled costs of the JDK's methods apply
 * @param jdkCosts costs that add to those, or replace them
 */
public record Metering(boolean measured, List<String> timedMethods, boolean jdkTable, List<JdkCost> jdkCosts) {
    public static final Metering DEFAULT = new Metering(false, List.of(), true, List.of());

    /** The instructions that a method of the JDK costs: so many for a call, and so many more by its size. */
    public record JdkCost(String method, int perCall, long perThousandUnits) {}

    public Metering {
        timedMethods = List.copyOf(timedMethods);
        jdkCosts = List.copyOf(jdkCosts);
    }
}
