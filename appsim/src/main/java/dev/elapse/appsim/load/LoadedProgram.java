package dev.elapse.appsim.load;

import dev.elapse.appsim.instrument.Launcher;
import dev.elapse.appsim.instrument.Scheme;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.runtime.CallSite;
import dev.elapse.appsim.runtime.Program;
import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.appsim.runtime.UserFrames;
import dev.elapse.core.InputException;
import dev.elapse.core.machine.Cpu;
import dev.elapse.core.machine.Metering;
import dev.elapse.core.time.Rate;
import java.io.File;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A program that is ready to run on any number of ranks at once. Its classes are instrumented as they are first used, so
 * a rank too may meet an {@link InputException}.
 */
public final class LoadedProgram implements Program, AutoCloseable {
    private final ProgramLoader loader;
    private final @Nullable Meters meters;
    private final @Nullable Survey survey;
    private final Consumer<String[]> main;
    private final List<String> args;
    private final @Nullable Director director;
    private final Director.Mains mains;
    private final AtomicBoolean closed = new AtomicBoolean();

    /** Whether the arguments start as MPJ Express's launcher starts them. */
    private final boolean launcherArgs;

    private LoadedProgram(ProgramSpec spec, ProgramLoader loader, Cpu cpu, @Nullable Survey survey) {
        this.loader = loader;
        boolean metered = survey != null
                || loader.scheme.timesBursts()
                || !cpu.pace().methodTimes().isEmpty();
        meters = metered ? new Meters(loader, cpu, survey) : null;
        this.survey = survey;
        String mainClass = spec.mainClass().replace('/', '.');
        main = launcherOf(mainClass, loader);
        args = spec.args();
        launcherArgs = "mpj".equals(api()) && !spec.plainArgs();
        director = loader.files.directorClass().map(this::newDirector).orElse(null);
        mains = new Launchers(mainClass, args, loader.files, loader);
    }

    /** As {@link #load(ProgramSpec, Cpu)}, for a machine that sets no more than its instruction times. */
    public static LoadedProgram load(ProgramSpec spec) {
        return load(spec, new Cpu(Rate.FREE));
    }

    /**
     * Finds and checks a program, to run on these processors. None of its code runs.
     *
     * @throws InputException if it cannot be started
     */
    public static LoadedProgram load(ProgramSpec spec, Cpu cpu) {
        List<URL> classPath = Resources.urlsOf(spec.classPath());
        Survey survey = Survey.current();
        ProgramLoader idle = survey == null ? IdleLoaders.take(spec, cpu.metering()) : survey.loader();
        if (idle != null && idle.fits(spec, cpu.metering())) {
            if (idle.files.reopen(new Resources(classPath, spec.resources()))) {
                return new LoadedProgram(spec, idle, cpu, survey);
            }
            idle.close();
        }
        ClassFiles files = new ClassFiles(new Resources(classPath, spec.resources()));
        try {
            Scheme scheme = survey == null ? Scheme.of(cpu.metering()) : survey.schemeFor(cpu.metering());
            return new LoadedProgram(spec, newLoader(spec, files, cpu.metering(), scheme), cpu, survey);
        } catch (RuntimeException | Error e) {
            files.close();
            throw e;
        }
    }

    private static ProgramLoader newLoader(ProgramSpec spec, ClassFiles files, Metering metering, Scheme scheme) {
        String name = spec.mainClass().replace('.', '/');
        if (SharedClasses.find(spec.mainClass()) != null) {
            throw new InputException(spec.mainClass() + " is in a package of the JDK or of Elapse itself, whose classes"
                    + " are not simulated. Move the program to a package of its own.");
        }
        if (files.find(name) == null) {
            throw notFound(spec);
        }
        files.link(spec.api() != null ? List.of(spec.api()) : ApiNeed.reachableFrom(name, files::parse).candidates);
        ProgramLoader loader = new ProgramLoader(spec, files, metering, scheme);
        SharedClasses.exportTo(loader);
        return loader;
    }

    private static InputException notFound(ProgramSpec spec) {
        List<String> entries = new ArrayList<>();
        for (Path entry : spec.classPath()) {
            entries.add(Files.exists(entry) ? entry.toString() : entry + " (which does not exist)");
        }
        String where = entries.isEmpty() ? "the class path" : String.join(File.pathSeparator, entries);
        return new InputException(
                "The class " + spec.mainClass() + " is not in " + where
                        + ". Give its full name, with its package, and put its jar or the folder above that package on the class path.");
    }

    @SuppressWarnings("unchecked") // A launcher is generated as this type.
    static Consumer<String[]> launcherOf(String mainClass, ClassLoader loader) {
        try {
            // Verifies the class. Its static initialiser is no longer one to the JVM.
            Class.forName(mainClass, true, loader);
            return (Consumer<String[]>) loader.loadClass(mainClass + Launcher.SUFFIX)
                    .getConstructor()
                    .newInstance();
        } catch (NoClassDefFoundError e) {
            throw new InputException(
                    mainClass + " needs the class "
                            + String.valueOf(e.getMessage()).replace('/', '.')
                            + ", which is not on the class path. Add its jar or folder.",
                    e);
        } catch (LinkageError | SecurityException e) {
            String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new InputException(
                    "The JVM refuses the class " + mainClass + ": " + reason + ". Compile it again.", e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("No launcher was generated for " + mainClass, e);
        }
    }

    /** Returns the name of the API that the program is linked with, or null if it uses none. */
    public @Nullable String api() {
        return loader.files.apiName();
    }

    @Override
    public void run(RankContext context) {
        Thread thread = Thread.currentThread();
        thread.setContextClassLoader(loader);
        thread.setName("main");
        if (meters != null) {
            meters.run(context, () -> {
                if (director == null) {
                    Meters.timeMain(main, argumentsFor(context));
                } else {
                    director.direct((Rank) context.host(), mains);
                }
            });
        } else if (director == null) {
            main.accept(argumentsFor(context));
        } else {
            director.direct((Rank) context.host(), mains);
        }
    }

    @Override
    public boolean hasDaemon() {
        return director != null;
    }

    private Director newDirector(String className) {
        try {
            return loader.loadClass(className)
                    .asSubclass(Director.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The API's director cannot be made", e);
        }
    }

    private String[] argumentsFor(RankContext context) {
        List<String> all = new ArrayList<>(args);
        if (launcherArgs) {
            all.addAll(
                    0,
                    List.of(
                            Integer.toString(context.host().id()),
                            Integer.toString(context.host().size()),
                            "smpdev"));
        }
        return all.toArray(new String[0]);
    }

    @Override
    public CallSite site(int id) {
        return loader.sites.site(id);
    }

    @Override
    public Map<Integer, CallSite> sites() {
        return loader.sites.all();
    }

    @Override
    public ClassLoader loader() {
        return loader;
    }

    @Override
    public List<StackTraceElement> userFrames(StackTraceElement[] frames) {
        return UserFrames.of(frames, loader::isApi);
    }

    /** Closes the program's jars. Its classes go once nothing refers to this object or to one of theirs. */
    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            loader.close();
            if (survey == null) {
                IdleLoaders.add(loader);
            } else {
                survey.keep(loader);
            }
        }
    }
}
