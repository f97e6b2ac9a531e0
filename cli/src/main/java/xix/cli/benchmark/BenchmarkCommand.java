package xix.cli.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import xix.etl.benchmark.BareCopy;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.warehouse.DurableFiles;
import xix.reports.output.Format;

@Command(
        name = "benchmark",
        description = "Measure speed, each figure beside its baseline from the same run.",
        showDefaultValues = true)
public final class BenchmarkCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(names = "--claims", paramLabel = "N", description = "About how many claims to generate.")
    private int claims = 1_000_000;

    @Option(names = "--scratch", paramLabel = "DIR", description = "Where to put the files meanwhile.")
    private Path parent = Path.of(System.getProperty("java.io.tmpdir"));

    @Override
    public void run() {
        PrintWriter err = command.commandLine().getErr();
        try {
            Path scratch = Files.createTempDirectory(parent, "xix-benchmark");
            try {
                List<Measurement> measurements = new LoadBenchmark(scratch, claims, err::println).run();
                Format.TABLE.write(
                        Measurement.table(measurements), command.commandLine().getOut());
            } finally {
                DurableFiles.deleteTree(scratch);
            }
        } catch (IOException e) {
            throw XixException.of(ErrorCode.WRITE_FAILED, "run the benchmark in " + parent, e);
        }
    }

    /** The baseline is a command of its own, so that it starts as cold as a load does. */
    @Command(name = "bare-copy", hidden = true)
    void bareCopy(@Parameters(index = "0") Path extracts, @Parameters(index = "1") Path target) {
        BareCopy.run(extracts, target, command.commandLine().getErr()::println);
    }
}
