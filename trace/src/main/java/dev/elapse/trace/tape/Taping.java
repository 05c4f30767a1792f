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
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The making of one recording. The ranks' threads share it. */
public final class Taping implements Trace {
    /** What the header says of the machine. */
    private record Setting(String machineName, int ranks, List<String> timedMethods, int jdkCosts, int placement) {
        static Setting of(Rank rank) {
            Metering metering = rank.machine().cpu().metering();
            return new Setting(
                    rank.machine().name(),
                    rank.size(),
                    metering.timedMethods(),
                    Header.digestOfJdkCosts(metering),
                    Header.digestOf(rank.placement(), rank.size()));
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // It only crosses to another process.
    private record Piece(int rank, byte[] bytes) {}

    @SuppressWarnings("ArrayRecordComponent") // As above.
    private record Findings(
            @Nullable String obstacle,
            @Nullable Setting setting,
            List<Hazard> hazards,
            Map<Integer, CallSite> sites,
            long wildcards,
            long answeredWildcards,
            int fileUsers,
            byte[] tables) {}

    final Communicators communicators = new Communicators();
    final OperatorCosts operatorCosts = new OperatorCosts();

    private final Spool spool;
    private final String title;
    private final Map<Integer, TapedRank> ranks = new ConcurrentHashMap<>();
    private final Map<Integer, CallSite> sites = new ConcurrentHashMap<>();
    private final Set<Hazard> hazards = ConcurrentHashMap.newKeySet();
    private long timingSeed;
    private volatile @Nullable Setting setting;
    private volatile @Nullable String obstacle;

    // Gathered once the run is over.
    private final Map<Integer, TapeWriter> tapes = new TreeMap<>();
    private final List<byte[]> otherTables = new ArrayList<>();
    private long wildcards;
    private long answeredWildcards;
    private int fileUsers;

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
        if (rank.id() == 0) {
            setting = Setting.of(rank);
        }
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
        obstacle = "a rank communicated from more than its main thread, and such calls have no one order";
    }

    @Override
    public Optional<String> whyMissing(Result result) {
        if (result.outcome() != Outcome.COMPLETED) {
            return Optional.of("only a run that completes can be recorded");
        }
        if (communicators.isConfused()) {
            return Optional.of("two of its communicators have one hash");
        }
        return Optional.ofNullable(obstacle);
    }

    /** Hands over what the ranks of this process have written, for the process that makes the file to {@link #take}. */
    public void give(Consumer<Record> send) {
        closeTapes();
        ByteArrayOutputStream tables = new ByteArrayOutputStream();
        try {
            for (Map.Entry<Integer, TapeWriter> tape : tapes.entrySet()) {
                tape.getValue().writeTo(bytes -> send.accept(new Piece(tape.getKey(), bytes)));
            }
            TapeWriter both = new TapeWriter(spool);
            communicators.writeLists(both);
            operatorCosts.write(both);
            both.writeTo(tables::write);
        } catch (IOException e) {
            obstacle = "a process could not keep its part in " + Spool.systemFolder() + " (" + e.getMessage() + ")";
        }
        send.accept(new Findings(
                obstacle,
                setting,
                List.copyOf(hazards),
                Map.copyOf(sites),
                wildcards,
                answeredWildcards,
                fileUsers,
                tables.toByteArray()));
    }

    /** Takes something that another process has {@linkplain #give given}. */
    public void take(Record given) {
        if (given instanceof Piece piece) {
            tapes.computeIfAbsent(piece.rank, _ -> new TapeWriter(spool)).putBytes(piece.bytes);
        } else if (given instanceof Findings findings) {
            obstacle = obstacle == null ? findings.obstacle : obstacle;
            setting = setting == null ? findings.setting : setting;
            hazards.addAll(findings.hazards);
            sites.putAll(findings.sites);
            wildcards += findings.wildcards;
            answeredWildcards += findings.answeredWildcards;
            fileUsers += findings.fileUsers;
            otherTables.add(findings.tables);
        }
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        closeTapes();
        TapeWriter head = new TapeWriter(spool);
        header().write(head);
        tapes.values().forEach(tape -> head.put(tape.length()));
        out.write(Recording.magic());
        out.write(Recording.VERSION);
        try (OutputStream body = new BufferedOutputStream(new Packer(out), 1 << 16)) {
            head.writeTo(body::write);
            for (TapeWriter tape : tapes.values()) {
                tape.writeTo(body::write);
            }
        }
    }

    private void closeTapes() {
        ranks.forEach((id, rank) -> {
            tapes.put(id, rank.end());
            wildcards += rank.wildcards;
            answeredWildcards += rank.answeredWildcards;
            fileUsers += rank.usedFiles() ? 1 : 0;
        });
        ranks.clear();
    }

    private Header header() {
        Setting run = Objects.requireNonNull(setting);
        if (2 * answeredWildcards > wildcards) {
            meet(Hazard.ANSWERS_SENDERS);
        }
        if (fileUsers > 1) {
            meet(Hazard.SHARES_FILES);
        }
        for (byte[] tables : otherTables) {
            long start = spool.append(tables, 0, tables.length);
            TapeReader in = new TapeReader("A part of the recording", spool, start, start + tables.length);
            communicators.readLists(in, run.ranks);
            operatorCosts.read(in, run.timedMethods.size() + 2);
        }
        return new Header(
                title,
                run.machineName,
                run.ranks,
                tapes.size() > run.ranks,
                timingSeed,
                run.timedMethods,
                run.jdkCosts,
                run.placement,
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
