package dev.elapse.network.fabric;

import dev.elapse.core.event.EventQueue;
import dev.elapse.core.machine.Interconnect;

/** What every fabric is built from. The seed is for routing. */
record Setting(Interconnect network, Routes routes, boolean severalPorts, long seed, EventQueue events, Exits exits) {}
