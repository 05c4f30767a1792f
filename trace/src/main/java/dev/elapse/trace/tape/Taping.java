package dev.elapse.trace.tape;

import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.runtime.CallSite;
import dev.elapse.appsim.runtime.Program;
import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.core.Outcome;
import dev.elapse.core.Result;
import dev.elapse.core.machine.Metering;
import dev.elapse.trace.file.Spool;
import dev.elapse.trace.format.Trace;
import dev.elapse.whoa.run.RunSettings;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.zip.GZIPOutputStream;

/** The making of one recording. The ranks' threads share it. */
public final class Taping implements Trace {
    final Communicators communicators = new Communicators();
    final OperatorCosts operatorCosts = new OperatorCosts();

    private final Spool spool;
    private final String title;
    private final NavigableMap<Integer, TapedRank> ranks = new ConcurrentSkipListMap<>();
    private final Map<Integer, CallSite> sites = new ConcurrentHashMap<>();
    private final Set<Hazard> hazards = ConcurrentHashMap.newKeySet();
    private long timingSeed;
    private volatile boolean secondCaller;

    public Taping(Spool spool, String title) {
        this.spool = spool;
        this.title = title;
    }

    @Override
    public void attachTo(RunSettings settings) {
        timingSeed = settings.timingSeed == null ? settings.seed : settings.timingSeed;
        settings.prelude = this::begin;
    }

    private void begin(Program program, RankContext context) {
        Rank rank = (Rank) context.host();
        int accounts = 1 + rank.machine().cpu().metering().timedMethods().size();
        Logbook log = new Logbook(new TapeWriter(spool), context, accounts, site -> {
            if (!sites.containsKey(site)) {
                sites.put(site, program.site(site));
            }
        });
        TapedRank taped = new TapedRank(this, context, log);
        ranks.put(rank.id(), taped);
        context.interpose(taped);
    }

    void meet(Hazard hazard) {
        if (!hazards.contains(hazard)) {
            hazards.add(hazard);
        }
    }

    void meetSecondCaller() {
        secondCaller = true;
    }

    @Override
    public Optional<String> whyMissing(Result result) {
        if (result.outcome() != Outcome.COMPLETED) {
            return Optional.of("only a run that completes can be recorded");
        }
        return secondCaller
                ? Optional.of("a rank communicated from more than its main thread, and such calls have no one order")
                : Optional.empty();
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        List<TapeWriter> tapes = ranks.values().stream().map(TapedRank::end).toList();
        TapeWriter head = new TapeWriter(spool);
        header().write(head);
        tapes.forEach(tape -> head.put(tape.length()));
        out.write(Recording.magic());
        out.write(Recording.VERSION);
        try (OutputStream body = new BufferedOutputStream(new Packer(out), 1 << 16)) {
            head.writeTo(body);
            for (TapeWriter tape : tapes) {
                tape.writeTo(body);
            }
        }
    }

    private Header header() {
        long wildcards =
                ranks.values().stream().mapToLong(rank -> rank.wildcards).sum();
        if (2
                        * ranks.values().stream()
                                .mapToLong(rank -> rank.answeredWildcards)
                                .sum()
                > wildcards) {
            meet(Hazard.ANSWERS_SENDERS);
        }
        Rank first = ranks.firstEntry().getValue().real;
        Metering metering = first.machine().cpu().metering();
        return new Header(
                title,
                first.machine().name(),
                first.size(),
                ranks.lastKey() == first.size(),
                timingSeed,
                metering.timedMethods(),
                Header.digestOfJdkCosts(metering),
                Header.digestOf(first.placement(), first.size()),
                hazards,
                sites,
                communicators,
                operatorCosts);
    }

    /** Leaves the stream under it open. */
    private static final class Packer extends GZIPOutputStream {
        Packer(OutputStream out) throws IOException {
            super(out, 1 << 16);
        }

        @Override
        public void close() throws IOException {
            try {
                finish();
            } finally {
                def.end();
            }
        }
    }
}
