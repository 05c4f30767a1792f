package dev.elapse.whoa.observe;

import dev.elapse.core.observe.Observer;
import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.run.RunSettings;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets Elapse's own modules observe a {@link Simulation}, whose public methods are promised to users. */
public final class Observing {
    private static @Nullable BiFunction<Simulation, Consumer<RunSettings>, Simulation> copier;

    private Observing() {}

    /** Called once, as {@link Simulation} is initialised, and so before there is one to observe. */
    public static void install(BiFunction<Simulation, Consumer<RunSettings>, Simulation> changedCopy) {
        copier = changedCopy;
    }

    /** Returns a copy of a simulation whose runs are told to an observer, after any that it has. */
    public static Simulation attach(Simulation simulation, Observer observer) {
        return with(simulation, settings -> settings.observeWith(observer));
    }

    /** Returns a copy of a simulation with changed settings. */
    public static Simulation with(Simulation simulation, Consumer<RunSettings> change) {
        return Objects.requireNonNull(copier).apply(simulation, change);
    }
}
