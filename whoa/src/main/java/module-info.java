/** Runs a message-passing program on a simulated machine. */
// tomlj and HdrHistogram have no module descriptors, and the modules named below are built after this one.
@SuppressWarnings({"requires-automatic", "module"})
module dev.elapse.whoa {
    requires transitive dev.elapse.core;
    requires dev.elapse.appsim;
    requires dev.elapse.network;
    requires HdrHistogram;
    requires java.management;
    requires org.jctools.core;
    requires org.tomlj;
    requires static org.jspecify;

    exports dev.elapse.whoa;
    exports dev.elapse.whoa.explore to
            dev.elapse.junit;
    exports dev.elapse.whoa.machine to
            dev.elapse.trace;
    exports dev.elapse.whoa.observe to
            dev.elapse.trace;
    exports dev.elapse.whoa.run to
            dev.elapse.trace;
}
