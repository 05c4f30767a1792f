/** Traces and recordings. Only {@link dev.elapse.trace.Traces} is for users; the command runs on the class path. */
module dev.elapse.trace {
    requires transitive dev.elapse.whoa;
    requires com.fasterxml.jackson.core;
    requires dev.elapse.appsim;
    requires static org.jspecify;

    exports dev.elapse.trace;
}
