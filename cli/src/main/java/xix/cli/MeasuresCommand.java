package xix.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import xix.reports.measures.Measures;

@Command(
        name = "measures",
        description = "List the measures and dimensions of mars-explore and the management reports.")
final class MeasuresCommand implements Runnable {
    @Mixin
    private OutputOptions output;

    @Override
    public void run() {
        output.write(Measures.listing(), "measures");
    }
}
