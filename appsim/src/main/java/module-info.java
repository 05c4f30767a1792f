/** Programs, their ranks and the application simulator. Nothing here is for users. */
@SuppressWarnings("module") // The modules named below are built after this one.
module dev.elapse.appsim {
    requires transitive dev.elapse.core;
    requires java.management;
    requires org.jctools.core;
    requires static org.jspecify;

    exports dev.elapse.appsim.match to
            dev.elapse.trace,
            dev.elapse.whoa,
            dev.elapse.mpj,
            dev.elapse.ompi,
            dev.elapse.nx,
            dev.elapse.pvm;
    exports dev.elapse.appsim.noise to
            dev.elapse.whoa;
    exports dev.elapse.appsim.observe to
            dev.elapse.whoa;
    exports dev.elapse.appsim.report to
            dev.elapse.whoa;
    exports dev.elapse.appsim.timeline to
            dev.elapse.whoa;
    exports dev.elapse.appsim.timing to
            dev.elapse.whoa;
    exports dev.elapse.appsim.load to
            dev.elapse.whoa,
            dev.elapse.pvm;
    exports dev.elapse.appsim.mpi to
            dev.elapse.trace,
            dev.elapse.junit,
            dev.elapse.mpj,
            dev.elapse.ompi,
            dev.elapse.nx,
            dev.elapse.pvm;
    exports dev.elapse.appsim.mpi.collective to
            dev.elapse.trace,
            dev.elapse.mpj,
            dev.elapse.ompi,
            dev.elapse.nx,
            dev.elapse.pvm;
    exports dev.elapse.appsim.mpi.data to
            dev.elapse.trace,
            dev.elapse.mpj,
            dev.elapse.ompi,
            dev.elapse.nx,
            dev.elapse.pvm;
    exports dev.elapse.appsim.mpi.error to
            dev.elapse.trace,
            dev.elapse.mpj,
            dev.elapse.ompi,
            dev.elapse.nx,
            dev.elapse.pvm;
    exports dev.elapse.appsim.mpi.group to
            dev.elapse.trace,
            dev.elapse.mpj,
            dev.elapse.ompi,
            dev.elapse.nx,
            dev.elapse.pvm;
    exports dev.elapse.appsim.mpi.reduce to
            dev.elapse.trace,
            dev.elapse.mpj,
            dev.elapse.ompi,
            dev.elapse.nx,
            dev.elapse.pvm;
    exports dev.elapse.appsim.mpi.request to
            dev.elapse.trace,
            dev.elapse.mpj,
            dev.elapse.ompi,
            dev.elapse.nx,
            dev.elapse.pvm;
    exports dev.elapse.appsim.mpi.tape to
            dev.elapse.trace;
    exports dev.elapse.appsim.rank to
            dev.elapse.trace,
            dev.elapse.junit,
            dev.elapse.whoa,
            dev.elapse.api,
            dev.elapse.mpj,
            dev.elapse.ompi,
            dev.elapse.nx,
            dev.elapse.pvm;
    exports dev.elapse.appsim.runtime to
            dev.elapse.trace,
            dev.elapse.junit,
            dev.elapse.whoa,
            dev.elapse.api,
            dev.elapse.mpj,
            dev.elapse.ompi,
            dev.elapse.nx,
            dev.elapse.pvm;
}
