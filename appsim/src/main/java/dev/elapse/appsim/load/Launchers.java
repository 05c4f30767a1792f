package dev.elapse.appsim.load;

import dev.elapse.core.InputException;
import java.util.List;

/** Starts any of a program's main methods, for a {@link Director}. */
record Launchers(String mainClass, List<String> args, ClassFiles files, ProgramLoader loader)
        implements Director.Mains {
    @Override
    public boolean has(String className) {
        if (!className.matches("[\\p{javaJavaIdentifierPart}.]+") || files.parse(className.replace('.', '/')) == null) {
            return false;
        }
        try {
            LoadedProgram.launcherOf(className, loader);
            return true;
        } catch (InputException noMain) {
            return false;
        }
    }

    @Override
    public void run(String className, List<String> args) {
        Meters.timeMain(LoadedProgram.launcherOf(className, loader), args.toArray(String[]::new));
    }
}
