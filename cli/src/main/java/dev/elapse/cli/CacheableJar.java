package dev.elapse.cli;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Copies a jar's classes with the stack maps that the start-up cache demands. picocli is built for Java 5, and loading it
 * outside the cache was a fifth of a short run.
 */
public final class CacheableJar {
    private static final ClassTransform NEWER = ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL)
            .andThen((builder, element) -> builder.with(
                    element instanceof ClassFileVersion ? ClassFileVersion.of(ClassFile.JAVA_7_VERSION, 0) : element));

    private CacheableJar() {}

    /** Takes a jar that is on the class path, and the jar to write. */
    public static void main(String[] args) throws IOException {
        try (ZipFile from = new ZipFile(args[0]);
                ZipOutputStream to = new ZipOutputStream(Files.newOutputStream(Path.of(args[1])))) {
            for (ZipEntry entry : from.stream().toList()) {
                if (entry.getName().endsWith(".class")) {
                    try (InputStream bytes = from.getInputStream(entry)) {
                        copyIfOld(entry.getName(), ClassFile.of().parse(bytes.readAllBytes()), to);
                    }
                }
            }
        }
    }

    private static void copyIfOld(String name, ClassModel model, ZipOutputStream to) throws IOException {
        if (model.majorVersion() < ClassFile.JAVA_6_VERSION) {
            to.putNextEntry(new ZipEntry(name));
            to.write(ClassFile.of().transformClass(model, NEWER));
        }
    }
}
