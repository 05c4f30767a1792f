package dev.elapse.core.machine;

import dev.elapse.core.time.Picos;
import dev.elapse.core.wire.Portable;

/** Opens this module's shared packages to the APIs, which are loaded with each program, outside any module. */
public final class Internals {
    private Internals() {}

    /** Only a module's own code may widen its exports. */
    public static void exportTo(Module api) {
        Module core = Internals.class.getModule();
        core.addExports(Internals.class.getPackageName(), api);
        core.addExports(Portable.class.getPackageName(), api);
        core.addExports(Picos.class.getPackageName(), api);
    }
}
