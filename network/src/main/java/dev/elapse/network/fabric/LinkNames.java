package dev.elapse.network.fabric;

/** Names links as results show them. */
record LinkNames(Routes routes, boolean severalPorts) {
    String of(Link link) {
        if (link.kind == Link.Kind.BETWEEN_SWITCHES) {
            return routes.name(link.first(), link.second());
        }
        String port = severalPorts ? " port " + link.second() : "";
        return "node " + link.first() + port + (link.kind == Link.Kind.FROM_NODE ? " out" : " in");
    }
}
