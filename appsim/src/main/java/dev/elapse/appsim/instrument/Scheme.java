package dev.elapse.appsim.instrument;

import dev.elapse.core.machine.Metering;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What instrumented code is to keep track of. Any thread may use it. */
public final class Scheme {
    static {
        // The table takes a cold JVM some tens of milliseconds, which can pass while the program is found and checked.
        Thread reader = new Thread(null, () -> JdkRows.named(JdkRows.ANY), "elapse-jdk-table", 0, false);
        reader.setDaemon(true);
        reader.start();
    }

    final boolean counts;
    final boolean timesBursts;
    final JdkTable table;

    private final boolean opensAccounts;
    private final List<String> methods = new ArrayList<>();
    private final Map<String, Integer> accounts = new HashMap<>();

    private Scheme(Metering metering, boolean counts, boolean opensAccounts) {
        this.counts = counts;
        this.opensAccounts = opensAccounts;
        timesBursts = !opensAccounts && (!counts || metering.measured());
        // A stopwatch sees the JDK's work for itself, and would see the working out of its cost too.
        table = timesBursts ? new JdkTable(false, List.of()) : new JdkTable(metering.jdkTable(), metering.jdkCosts());
        if (!timesBursts && !opensAccounts) {
            metering.timedMethods().forEach(this::open);
        }
    }

    /** Returns what a machine asks for. The timed methods have the accounts from 1, in their order. */
    public static Scheme of(Metering metering) {
        return new Scheme(metering, true, false);
    }

    /** Returns a scheme that gives every method an account. */
    public static Scheme countingEachMethod(Metering metering) {
        return new Scheme(metering, true, true);
    }

    /** Returns a scheme that times bursts and counts nothing, so that code runs as fast as on a plain JVM. */
    public static Scheme timingOnly() {
        return new Scheme(Metering.DEFAULT, false, false);
    }

    public boolean timesBursts() {
        return timesBursts;
    }

    /** Returns the methods that have accounts so far, in the order of those. */
    public synchronized List<String> methods() {
        return List.copyOf(methods);
    }

    synchronized int accountOf(String className, String methodName) {
        if (!opensAccounts && accounts.isEmpty()) {
            return 0;
        }
        String method = className.replace('/', '.') + "." + methodName;
        if (opensAccounts && !accounts.containsKey(method)) {
            open(method);
        }
        return accounts.getOrDefault(method, 0);
    }

    private synchronized void open(String method) {
        methods.add(method);
        accounts.put(method, methods.size());
    }
}
