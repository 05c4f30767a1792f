package dev.elapse.cli;

import dev.elapse.core.InputException;
import picocli.CommandLine.Command;

@Command(name = "cpu", description = "Fits instruction times to a run of a program on this host.")
final class CalibrateCpuCommand implements Runnable {
    CalibrateCpuCommand(Environment unused) {}

    @Override
    public void run() {
        throw new InputException("This command is not available.");
    }
}
