package dev.elapse.appsim.load;

import dev.elapse.core.machine.Metering;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The loaders of closed programs that the garbage collector has yet to take. All of a program's state is its ranks', so
 * the next run of the same program can use the same classes, already linked and compiled. The references are weak: this
 * keeps nothing alive. Any thread may use it.
 */
final class IdleLoaders {
    private static final int MOST = 64;
    private static final List<WeakReference<ProgramLoader>> IDLE = new ArrayList<>();

    private IdleLoaders() {}

    static synchronized void add(ProgramLoader loader) {
        if (IDLE.size() == MOST) {
            IDLE.removeLast();
        }
        IDLE.addFirst(new WeakReference<>(loader));
    }

    static synchronized @Nullable ProgramLoader take(ProgramSpec spec, Metering metering) {
        for (Iterator<WeakReference<ProgramLoader>> each = IDLE.iterator(); each.hasNext(); ) {
            ProgramLoader loader = each.next().get();
            if (loader != null && loader.fits(spec, metering)) {
                each.remove();
                return loader;
            }
        }
        return null;
    }
}
