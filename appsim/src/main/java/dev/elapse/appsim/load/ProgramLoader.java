package dev.elapse.appsim.load;

import dev.elapse.appsim.instrument.CallSites;
import dev.elapse.appsim.instrument.ClassFacts.Origin;
import dev.elapse.appsim.instrument.Hierarchy;
import dev.elapse.appsim.instrument.Instrumenter;
import dev.elapse.appsim.instrument.Launcher;
import dev.elapse.appsim.instrument.Scheme;
import dev.elapse.appsim.load.ClassFiles.Found;
import dev.elapse.appsim.runtime.ProgramClasses;
import dev.elapse.appsim.runtime.RankStatics;
import dev.elapse.appsim.runtime.StaticState;
import dev.elapse.appsim.runtime.Stopwatch;
import dev.elapse.appsim.runtime.UserFrames;
import dev.elapse.core.machine.Metering;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.net.URL;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.SecureClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Defines the classes of one program, for all its ranks. Any number of threads may use it. */
final class ProgramLoader extends SecureClassLoader implements ProgramClasses {
    static {
        registerAsParallelCapable();
    }

    final CallSites sites = new CallSites();
    final ClassFiles files;
    final Scheme scheme;

    private final ProgramSpec spec;
    private final Metering metering;
    private final @Nullable String apiAtStart;
    private final Hierarchy hierarchy;
    private final Instrumenter instrumenter;
    private final AtomicInteger staticsIds = new AtomicInteger();
    private volatile RankStatics staticsOfNoRank = new RankStatics();
    private volatile boolean keepsState;

    ProgramLoader(ProgramSpec spec, ClassFiles files, Metering metering, Scheme scheme) {
        super(UserFrames.LOADER, getPlatformClassLoader());
        this.spec = spec;
        this.files = files;
        this.metering = metering;
        this.scheme = scheme;
        apiAtStart = files.apiName();
        hierarchy = new Hierarchy(files::facts);
        instrumenter = new Instrumenter(hierarchy, sites, scheme);
    }

    /** Returns whether this loader's classes are those that a new one would define, if no file has changed. */
    boolean fits(ProgramSpec other, Metering otherMetering) {
        return !keepsState
                && metering.equals(otherMetering)
                && Objects.equals(apiAtStart, files.apiName())
                && spec.mainClass().equals(other.mainClass())
                && spec.classPath().equals(other.classPath())
                && Objects.equals(spec.resources(), other.resources())
                && Objects.equals(spec.api(), other.api());
    }

    void close() {
        files.close();
        staticsOfNoRank = new RankStatics();
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!scheme.timesBursts()) {
            return load(name);
        }
        // Instrumenting a class is no part of a measured burst.
        boolean timing = Stopwatch.pause();
        try {
            return load(name);
        } finally {
            Stopwatch.resume(timing);
        }
    }

    private Class<?> load(String name) throws ClassNotFoundException {
        Class<?> shared = SharedClasses.find(name);
        if (shared != null) {
            return shared;
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        String internal = name.replace('.', '/');
        if (internal.endsWith(StaticState.SUFFIX)) {
            return define(name, instrumenter.staticsOf(without(internal, StaticState.SUFFIX)), null);
        }
        if (internal.endsWith(Launcher.SUFFIX)) {
            return define(name, Launcher.generate(hierarchy, without(internal, Launcher.SUFFIX)), null);
        }
        Found found = name.indexOf('/') < 0 ? files.find(internal) : null;
        if (found == null) {
            throw new ClassNotFoundException(name);
        }
        if (found.origin() == Origin.PROGRAM && files.apiName() == null) {
            // A class that only reflection reaches may be the first to need an API.
            files.link(ApiNeed.of(found.parse()).candidates);
            found = Objects.requireNonNull(files.find(internal));
        }
        if (hierarchy.hasSharedState(internal)) {
            keepsState = true;
        }
        byte[] bytes = found.origin() == Origin.API ? found.bytes() : instrumenter.instrument(found.bytes());
        // With no signers: the bytes are no longer those that were signed.
        return define(name, bytes, new CodeSource(Resources.rootOf(found.url(), internal), (CodeSigner[]) null));
    }

    private Class<?> define(String name, byte[] bytes, @Nullable CodeSource source) {
        return defineClass(name, bytes, 0, bytes.length, source);
    }

    private static String without(String name, String suffix) {
        return name.substring(0, name.length() - suffix.length());
    }

    @Override
    protected @Nullable URL findResource(String name) {
        return files.resources().find(name);
    }

    @Override
    protected Enumeration<URL> findResources(String name) throws IOException {
        return Collections.enumeration(files.resources().findAll(name));
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        URL url = getResource(name);
        try {
            return url == null ? null : Resources.open(url);
        } catch (IOException e) {
            return null;
        }
    }

    @Override
    public int nextStaticsId() {
        return staticsIds.getAndIncrement();
    }

    @Override
    public RankStatics staticsOfNoRank() {
        return staticsOfNoRank;
    }

    @Override
    public boolean isApi(String className) {
        return files.isKnownApi(className.replace('.', '/'));
    }

    @Override
    public boolean hasStaticState(Class<?> type) {
        return hierarchy.hasStaticState(type.getName().replace('.', '/'));
    }

    @Override
    public boolean inheritsFromJdk(Class<?> type, String methodKey) {
        return hierarchy.inheritsFromJdk(type.getName().replace('.', '/'), methodKey);
    }

    @Override
    public boolean isPerRank(Field field) {
        String owner = field.getDeclaringClass().getName().replace('.', '/');
        return owner.equals(
                hierarchy.perRankOwner(owner, field.getName(), field.getType().descriptorString()));
    }
}
