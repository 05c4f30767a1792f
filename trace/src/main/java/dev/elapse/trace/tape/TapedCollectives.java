package dev.elapse.trace.tape;

import dev.elapse.appsim.mpi.Communicator;
import dev.elapse.appsim.mpi.data.Element;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.reduce.UserOperator;
import dev.elapse.appsim.mpi.tape.Form;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Writes one rank's collectives. A form is written after its call, because only then is the size of its objects known:
 * serialising them once more to learn it could run the program's code twice.
 */
final class TapedCollectives {
    private record Place(int offset, long length) {
        Place(Region region) {
            this(region.offset(), region.length());
        }
    }

    private final Taping taping;
    private final Logbook log;
    private final Map<Communicator, Integer> communicators = new WeakHashMap<>(2);
    private final Map<UserOperator.Body, Integer> operatorSites = new WeakHashMap<>(2);
    private final Map<Place, Long> objectBytes = new HashMap<>(2);
    private int defined;

    TapedCollectives(Taping taping, Logbook log) {
        this.taping = taping;
        this.log = log;
    }

    void begin(Communicator comm, Form form, int site) {
        if (!communicators.containsKey(comm)) {
            communicators.put(comm, defined++);
            taping.communicators.write(comm, log.entry(Op.COMMUNICATOR));
        }
        log.catchUp();
        objectBytes.clear();
        if (form.operator() instanceof UserOperator operator) {
            operatorSites.put(operator.body(), site);
            if (form.own() != null && form.own().type().element() == Element.OBJECT) {
                taping.meet(Hazard.REDUCES_OBJECTS);
            }
        }
    }

    /** Writes the fields that both kinds of entry have. */
    void end(Communicator comm, Form form) {
        log.tape.put(communicators.getOrDefault(comm, -1));
        Forms.write(form, comm, region -> objectBytes.getOrDefault(new Place(region), 0L), log.tape);
        long[] inside = log.takeWork();
        if (!Logbook.isNothing(inside)) {
            taping.meet(Hazard.SERIALIZES_IN_COLLECTIVE);
        }
        log.putBack(inside);
    }

    void applied(UserOperator operator, long length, long[] work) {
        taping.operatorCosts.add(operatorSites.getOrDefault(operator.body(), 0), length, work);
    }

    void serialized(Region region, long sizeBytes) {
        objectBytes.put(new Place(region), sizeBytes);
    }
}
