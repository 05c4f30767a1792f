/** The vocabulary of Elapse. Only results are for users; the rest is shared among Elapse's own modules. */
@SuppressWarnings("module") // The modules named below are built after this one.
module dev.elapse.core {
    requires static org.jspecify;

    exports dev.elapse.core;
    exports dev.elapse.core.event to
            dev.elapse.network,
            dev.elapse.appsim,
            dev.elapse.whoa;
    exports dev.elapse.core.machine to
            dev.elapse.trace,
            dev.elapse.network,
            dev.elapse.appsim,
            dev.elapse.whoa,
            dev.elapse.mpj,
            dev.elapse.ompi,
            dev.elapse.nx,
            dev.elapse.pvm;
    exports dev.elapse.core.observe to
            dev.elapse.appsim,
            dev.elapse.whoa,
            dev.elapse.trace;
    exports dev.elapse.core.wire to
            dev.elapse.appsim,
            dev.elapse.whoa,
            dev.elapse.nx,
            dev.elapse.pvm;
    exports dev.elapse.core.time to
            dev.elapse.trace,
            dev.elapse.network,
            dev.elapse.appsim,
            dev.elapse.whoa,
            dev.elapse.api,
            dev.elapse.mpj,
            dev.elapse.ompi,
            dev.elapse.nx,
            dev.elapse.pvm;
}
