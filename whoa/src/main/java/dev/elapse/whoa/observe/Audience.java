package dev.elapse.whoa.observe;

import dev.elapse.core.Result;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.observe.Flight;
import dev.elapse.core.observe.Observer;
import dev.elapse.core.observe.Phase;
import dev.elapse.core.observe.Site;
import dev.elapse.core.observe.Span;
import dev.elapse.core.observe.Stuck;
import java.util.List;

/** Several observers, told in turn. */
final class Audience implements Observer {
    private final Observer[] observers;

    Audience(List<Observer> observers) {
        this.observers = observers.toArray(Observer[]::new);
    }

    @Override
    public void started(Machine machine, int ranks, boolean hasDaemon) {
        for (Observer observer : observers) {
            observer.started(machine, ranks, hasDaemon);
        }
    }

    @Override
    public void span(Span span) {
        for (Observer observer : observers) {
            observer.span(span);
        }
    }

    @Override
    public void sent(Flight flight) {
        for (Observer observer : observers) {
            observer.sent(flight);
        }
    }

    @Override
    public void arrived(Flight flight) {
        for (Observer observer : observers) {
            observer.arrived(flight);
        }
    }

    @Override
    public void received(Flight data, long timePs, Site site) {
        for (Observer observer : observers) {
            observer.received(data, timePs, site);
        }
    }

    @Override
    public void enteredPhase(int rank, long timePs, Phase phase) {
        for (Observer observer : observers) {
            observer.enteredPhase(rank, timePs, phase);
        }
    }

    @Override
    public void leftPhase(int rank, long timePs, Phase phase) {
        for (Observer observer : observers) {
            observer.leftPhase(rank, timePs, phase);
        }
    }

    @Override
    public void ended(Result result, List<Stuck> stuck) {
        for (Observer observer : observers) {
            observer.ended(result, stuck);
        }
    }
}
