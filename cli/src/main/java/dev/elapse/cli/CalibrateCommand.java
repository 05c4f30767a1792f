package dev.elapse.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "calibrate", description = "Fits a machine file to measurements.")
final class CalibrateCommand {
    private CalibrateCommand() {}

    static CommandLine commandLine(Environment environment) {
        return new CommandLine(new CalibrateCommand())
                .addSubcommand(new CalibrateNetworkCommand(environment))
                .addSubcommand(new CommandLine(new CalibrateCpuCommand(environment)).setStopAtPositional(true));
    }
}
