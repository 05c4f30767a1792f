package dev.elapse.cluster;

import dev.elapse.core.InputException;
import dev.elapse.whoa.machine.MachineLoader;
import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** All that the processes must agree on, fact by fact, so that an error can say which differs. Paths are no part of it. */
public final class Fingerprint {
    private final Map<String, String> facts = new LinkedHashMap<>();
    private int machines;

    /** Starts with the versions of Elapse, which has these jars, and of Java. */
    public Fingerprint(List<Path> ownJars) {
        CRC32 build = new CRC32();
        ownJars.forEach(jar -> addEntries(jar, build));
        String version = Fingerprint.class.getPackage().getImplementationVersion();
        add("the version of Elapse", version + " (build " + Long.toHexString(build.getValue()) + ")");
        add("the version of Java", Integer.toString(Runtime.version().feature()));
    }

    public Fingerprint add(String name, String value) {
        facts.put(name, value);
        return this;
    }

    /** Adds each key of a machine. */
    public Fingerprint addMachine(String nameOrFile, List<Map.Entry<String, String>> overrides) {
        machines++;
        MachineLoader.values(nameOrFile, overrides)
                .forEach((key, value) ->
                        add((machines == 1 ? "the machine's " : "machine number " + machines + "'s ") + key, value));
        return this;
    }

    /** Adds the classes that the main class leads to, and each jar as a whole. A folder may hold much else. */
    public Fingerprint addProgram(String mainClass, List<Path> classPath) {
        add("the program's main class", mainClass);
        try {
            List<URL> urls = new ArrayList<>();
            for (Path entry : classPath) {
                urls.add(entry.toUri().toURL());
            }
            try (URLClassLoader files = new URLClassLoader(urls.toArray(URL[]::new), null)) {
                addReachable(mainClass.replace('.', '/'), files);
            }
        } catch (IOException e) {
            throw new InputException("The program cannot be read: " + e.getMessage() + ".", e);
        }
        List<Path> jars = classPath.stream().filter(Files::isRegularFile).toList();
        for (int index = 0; index < jars.size(); index++) {
            CRC32 sum = new CRC32();
            addEntries(jars.get(index), sum);
            add("the program's jar number " + (index + 1), describe(sum));
        }
        return this;
    }

    Map<String, String> facts() {
        return facts;
    }

    private void addReachable(String main, URLClassLoader files) throws IOException {
        Set<String> seen = new HashSet<>(Set.of(main));
        for (Deque<String> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
            String name = open.removeFirst();
            URL file = files.findResource(name + ".class");
            if (file == null) {
                continue;
            }
            byte[] bytes;
            try (InputStream in = file.openStream()) {
                bytes = in.readAllBytes();
            }
            CRC32 sum = new CRC32();
            sum.update(bytes);
            add("the program's class " + name.replace('/', '.'), describe(sum));
            classesNamedIn(bytes).stream().filter(seen::add).forEach(open::addLast);
        }
    }

    private static List<String> classesNamedIn(byte[] classFile) {
        List<String> names = new ArrayList<>();
        try {
            for (PoolEntry entry : ClassFile.of().parse(classFile).constantPool()) {
                if (entry instanceof ClassEntry named) {
                    names.add(named.asInternalName());
                }
            }
        } catch (IllegalArgumentException damaged) {
            // Loading the program says so, and better.
        }
        return names;
    }

    /** By its entries' names and contents, so that the dates of a build do not count. */
    private static void addEntries(Path jar, CRC32 sum) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            zip.stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("META-INF/"))
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .forEach(entry -> sum.update((entry.getName() + entry.getCrc()).getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new InputException(jar + " cannot be read as a jar: " + e.getMessage() + ".", e);
        }
    }

    private static String describe(CRC32 sum) {
        return "a file with checksum " + Long.toHexString(sum.getValue());
    }
}
