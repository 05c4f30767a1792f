package dev.elapse.core.observe;

import dev.elapse.core.Result;
import dev.elapse.core.machine.Machine;
import java.util.List;

/**
 * Hears of a run while it goes on, from one thread at a time. A slow observer slows the run and changes nothing in it.
 *
 * <p>Causes come before their effects, so one pass can follow the critical path:
 *
 * <ul>
 *   <li>A rank's spans come in order, and cover its time from 0 with no gap or overlap.
 *   <li>A flight is {@link #sent} before any other mention of it. If it has no {@link Flight#cause}, its source's
 *       spans so far end exactly at its hand-over.
 *   <li>{@link #sent}, {@link #arrived}, {@link #received} and the phases come in order of time. A span comes no
 *       earlier than its end, but may come later.
 * </ul>
 */
public interface Observer {
    /**
     * Comes first.
     *
     * @param hasDaemon whether there is one more rank, numbered {@code ranks}, that is no part of the result: PVM's
     */
    default void started(Machine machine, int ranks, boolean hasDaemon) {}

    default void span(Span span) {}

    /** A flight is handed to the network. */
    default void sent(Flight flight) {}

    /** A flight is complete at its destination. Those still on their way when a run stops never are. */
    default void arrived(Flight flight) {}

    /** A receive has stopped waiting, and takes a message's data. Its {@link Activity#RECEIVE} span follows. */
    default void received(Flight data, long timePs, Site site) {}

    default void enteredPhase(int rank, long timePs, Phase phase) {}

    default void leftPhase(int rank, long timePs, Phase phase) {}

    /** Comes last, whatever the outcome. {@code stuck} is in rank order, and empty if every rank finished. */
    default void ended(Result result, List<Stuck> stuck) {}
}
