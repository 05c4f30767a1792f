package dev.elapse.appsim.instrument;

import dev.elapse.appsim.runtime.CallSite;
import java.util.HashMap;
import java.util.Map;

/**
 * Numbers a program's call sites. An id is a hash, so that equal sites have one id, and it hardly ever depends on the
 * order in which classes load. Any thread may use it.
 */
public final class CallSites {
    private final Map<Integer, CallSite> sites = new HashMap<>();

    public CallSites() {}

    synchronized int idOf(CallSite site) {
        for (int id = 31 * site.location().hashCode() + 1_000_003 * site.call().hashCode(); ; id++) {
            id &= Integer.MAX_VALUE;
            CallSite known = id == 0 ? CallSite.UNKNOWN : sites.putIfAbsent(id, site);
            if (known == null
                    || (known.call().equals(site.call()) && known.location().equals(site.location()))) {
                return id;
            }
        }
    }

    public synchronized Map<Integer, CallSite> all() {
        return Map.copyOf(sites);
    }

    public synchronized CallSite site(int id) {
        return sites.getOrDefault(id, CallSite.UNKNOWN);
    }
}
