package dev.elapse.cli;

import dev.elapse.core.InputException;
import picocli.CommandLine.Command;

@Command(name = "network", description = "Fits a machine to the output of MPI benchmarks.")
final class CalibrateNetworkCommand implements Runnable {
    CalibrateNetworkCommand(Environment unused) {}

    @Override
    public void run() {
        throw new InputException("This command is not available.");
    }
}
