/** Topologies and network simulators. Nothing here is for users. */
@SuppressWarnings("module") // The module named below is built after this one.
module dev.elapse.network {
    requires transitive dev.elapse.core;
    requires static org.jspecify;

    exports dev.elapse.network to
            dev.elapse.whoa;
    exports dev.elapse.network.fabric to
            dev.elapse.whoa;
}
