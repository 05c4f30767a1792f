package dev.elapse.whoa.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.Outcome;
import dev.elapse.core.RankResult;
import dev.elapse.core.Result;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.observe.Activity;
import dev.elapse.core.observe.Cause;
import dev.elapse.core.observe.Flight;
import dev.elapse.core.observe.Observer;
import dev.elapse.core.observe.Phase;
import dev.elapse.core.observe.Site;
import dev.elapse.core.observe.Span;
import dev.elapse.core.observe.Stuck;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes down all that it is told, and holds the stream to the promises of {@link Observer}. */
final class Transcript implements Observer {
    final List<String> lines = new ArrayList<>();
    List<Stuck> stuck = List.of();

    private final List<Map<Activity.Account, Long>> accounts = new ArrayList<>();
    private long[] endsPs = {};
    private long clockPs;
    private long messages;

    @Override
    public void started(Machine machine, int ranks, boolean hasDaemon) {
        endsPs = new long[ranks];
        Stream.generate(() -> new EnumMap<Activity.Account, Long>(Activity.Account.class))
                .limit(ranks)
                .forEach(accounts::add);
    }

    @Override
    public void span(Span span) {
        require(span.startPs() == endsPs[span.rank()] && span.durationPs() > 0, "spans follow each other");
        endsPs[span.rank()] = span.endPs();
        accounts.get(span.rank()).merge(span.activity().account(), span.durationPs(), Long::sum);
        Cause cause = span.cause();
        if (cause != null) {
            require(cause.timePs() > span.startPs() && cause.timePs() <= span.endPs(), "a cause is within its span");
            require(cause.timePs() == span.endPs() || span.activity() == Activity.POLL, "a cause ends a wait");
        }
        lines.add(span.rank() + " " + span.activity() + " " + span.startPs() + ".." + span.endPs()
                + (span.phase().equals(Phase.NONE) ? "" : " in " + span.phase()) + describe(cause));
    }

    @Override
    public void sent(Flight flight) {
        moveTo(flight.handOverPs());
        long readyPs = flight.cause() == null
                ? endsPs[flight.source()]
                : flight.cause().timePs();
        require(readyPs == flight.handOverPs(), "a flight follows its cause or its source's spans at once");
        messages += flight.role().isFirst() ? 1 : 0;
        lines.add("sent " + name(flight) + " " + flight.source() + ">" + flight.destination() + " "
                + flight.message().sizeBytes() + " B at " + flight.handOverPs() + describe(flight.cause()));
    }

    @Override
    public void arrived(Flight flight) {
        moveTo(flight.completePs());
        List<Long> times =
                List.of(flight.handOverPs(), flight.entryPs(), flight.headPs(), flight.tailPs(), flight.completePs());
        require(times.equals(times.stream().sorted().toList()), "a flight's times rise");
        lines.add("arrived " + times + describe(flight.completion()));
    }

    @Override
    public void received(Flight data, long timePs, Site site) {
        moveTo(timePs);
        require(data.role().carriesData() && data.completePs() <= timePs, "data is received after it has arrived");
        lines.add("received " + name(data) + " at " + timePs);
    }

    @Override
    public void enteredPhase(int rank, long timePs, Phase phase) {
        moveTo(timePs);
        lines.add(rank + " enters " + phase + " at " + timePs);
    }

    @Override
    public void leftPhase(int rank, long timePs, Phase phase) {
        moveTo(timePs);
        lines.add(rank + " leaves " + phase + " at " + timePs);
    }

    @Override
    public void ended(Result result, List<Stuck> unfinished) {
        stuck = unfinished;
        unfinished.forEach(one -> lines.add(one.toString()));
        assertThat(unfinished.isEmpty()).isEqualTo(result.outcome() == Outcome.COMPLETED);
        if (result.outcome() == Outcome.COMPLETED || result.outcome() == Outcome.DEADLOCK) {
            assertThat(messages).isEqualTo(result.messages());
            for (int rank = 0; rank < endsPs.length; rank++) {
                RankResult times = result.rank(rank);
                Map<Activity.Account, Long> own = accounts.get(rank);
                assertThat(Stream.of(Activity.Account.values()).map(account -> own.getOrDefault(account, 0L)))
                        .containsExactly(times.computePs(), times.overheadPs(), times.waitPs());
            }
        }
    }

    private String describe(Cause cause) {
        if (cause == null) {
            return "";
        }
        List<Long> parts = List.of(cause.latencyPs(), cause.transferPs(), cause.queuedPs(), cause.receptionPs());
        long sumPs = parts.stream().mapToLong(part -> part).sum();
        require(parts.stream().allMatch(part -> part >= 0), "no part is negative");
        require(cause.flight().handOverPs() + sumPs == cause.timePs(), "the parts add up");
        return " by " + name(cause.flight()) + " " + parts;
    }

    private static String name(Flight flight) {
        return flight.role() + " " + flight.message().number();
    }

    private void moveTo(long timePs) {
        require(timePs >= clockPs, "time does not run backwards");
        clockPs = timePs;
    }

    private void require(boolean holds, String promise) {
        if (!holds) {
            throw new AssertionError("Broken: " + promise + ", after\n" + String.join("\n", lines));
        }
    }
}
