package dev.elapse.cli.report;

import dev.elapse.core.InputException;
import dev.elapse.trace.file.Spool;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;

/** A file that a run will write: checked before the run, and then replaced whole or not at all. */
public final class OutputFile {
    private static final int MAX_LINKS = 40;

    private final String option;
    private final Path path;

    /** Writes a file's content. */
    public interface Content {
        /** Writes to a stream, and leaves it open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile(String option, Path path) {
        this.option = option;
        this.path = path;
    }

    /** Refuses a path that cannot be written, or that is one of the run's inputs. Changes nothing. */
    public static OutputFile claim(String option, String name, List<String> inputs) {
        OutputFile file = new OutputFile(option, Path.of(name.equals("-") ? "/dev/stdout" : name));
        try {
            file.check(inputs);
        } catch (IOException e) {
            throw file.refusal(e);
        }
        return file;
    }

    /** Writes the file. If that fails, what was there before is kept. */
    public void write(Content content) {
        try {
            if (isStream()) {
                try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.APPEND)) {
                    content.writeTo(out);
                }
            } else {
                replace(target(), content);
            }
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    /** Refuses a file that another option has named. */
    public void requireOtherThan(OutputFile other) {
        try {
            if (!isStream() && !other.isStream() && place().equals(other.place())) {
                throw new IOException(other.option + " names it too");
            }
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    /** Opens a scratch file on the disk that must hold the real one too. The system's own may be small, or in memory. */
    public Spool openSpool() {
        try {
            return new Spool(isStream() ? Spool.systemFolder() : place().resolveSibling(""));
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }

    private Path place() throws IOException {
        Path target = target().toAbsolutePath();
        return target.resolveSibling("").toRealPath().resolve(target.getFileName());
    }

    private void check(List<String> inputs) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder; name a file");
        }
        if (Files.exists(path)) {
            if (!Files.isWritable(path)) {
                throw new AccessDeniedException(path.toString());
            }
            for (String input : inputs) {
                if (Files.exists(Path.of(input)) && Files.isSameFile(path, Path.of(input))) {
                    throw new IOException("it is an input of this run; name another file");
                }
            }
        }
        if (!isStream()) {
            Path folder = target().resolveSibling("");
            if (!Files.isDirectory(folder)) {
                throw new IOException("there is no folder " + folder + "; make it first");
            }
            Files.delete(Files.createFile(Files.exists(path) ? draftOf(target()) : target()));
        }
    }

    /** Pipes, devices and open descriptors cannot be replaced, only written to. */
    private boolean isStream() {
        return Files.exists(path)
                && (!Files.isRegularFile(path) || path.toString().matches("/dev/std.*|/dev/fd/.*|/proc/.*"));
    }

    /** Follows symbolic links, so that they stay links. */
    private Path target() throws IOException {
        Path target = path;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = draftOf(target);
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (old != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
                }
                content.writeTo(out);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static Path draftOf(Path target) {
        return target.resolveSibling(".elapse-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part");
    }

    private InputException refusal(IOException cause) {
        String reason = switch (cause) {
            case AccessDeniedException _ -> "permission denied";
            case FileSystemException failure ->
                failure.getReason() == null ? "no file can be made there" : failure.getReason();
            default -> cause.getMessage();
        };
        return new InputException(option + " " + path + " cannot be written: " + reason + ".", cause);
    }
}
