package dev.elapse.core;

import dev.elapse.core.time.Picos;
import java.time.Duration;
import java.util.List;

/**
 * What a run predicted. For a completed or deadlocked run, everything but {@link #host()} depends only on the program,
 * the machine and the seed.
 */
public interface Result {
    /** Returns how the run ended. */
    Outcome outcome();

    /** Returns the name of the simulated machine. */
    String machineName();

    /** Returns the latest finish of any rank, in picoseconds. */
    long predictedPs();

    /** Returns {@link #predictedPs()}, rounded down to nanoseconds. */
    default Duration predictedTime() {
        return Picos.toDuration(predictedPs());
    }

    /** Returns the number of messages sent, those inside collectives included. */
    long messages();

    /** Returns the bytes in those messages. */
    long bytes();

    /** Returns the bytecode instructions that all ranks ran. */
    long instructions();

    /** Returns each rank's times, in rank order. */
    List<RankResult> ranks();

    /** Returns one rank's times. */
    default RankResult rank(int rank) {
        return ranks().get(rank);
    }

    /** Returns the sizes of the messages, in bytes. */
    Distribution messageSizes();

    /** Returns the picoseconds from each message's hand-over to the network until it was complete. */
    Distribution messageLatencies();

    /** Returns the links and ports that carried anything, busiest first. Empty unless the model's links contend. */
    default List<LinkResult> links() {
        return List.of();
    }

    /** Returns how much longer all messages together took than they would have on an idle network of {@link #links()}. */
    default long queuedPs() {
        return links().stream().mapToLong(LinkResult::queuedPs).reduce(0, Picos::add);
    }

    /** Returns what the ranks wrote to standard output, in virtual-time order; empty if it was sent to a stream. */
    String output();

    /** Returns what the ranks wrote to standard error, in virtual-time order; empty if it was sent to a stream. */
    String errorOutput();

    /** Returns the account of a failure, deadlock or limit, for a person to read; empty for a completed run. */
    String report();

    /** Returns what looked wrong without ending the run. */
    List<String> warnings();

    /** Returns what the simulation itself cost. */
    HostStatistics host();
}
