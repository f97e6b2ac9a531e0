package xix.cli;

import java.nio.file.Path;
import java.time.YearMonth;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import xix.sample.ExtractFiles;
import xix.sample.StateFormat;
import xix.sample.StateShape;
import xix.sample.StateSummary;

@Command(name = "generate", description = "Write the files of a synthetic state.", showDefaultValues = true)
final class GenerateCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "The folder to write to.")
    private Path folder;

    @Option(names = "--eligibles", paramLabel = "N", description = "People eligible at a time. North Dakota has 53000.")
    private int eligibles = DemoState.SHAPE.eligibles();

    @Option(names = "--from", paramLabel = "MONTH", description = "The first month.")
    private YearMonth firstMonth = DemoState.SHAPE.firstMonth();

    @Option(names = "--to", paramLabel = "MONTH", description = "The last month.")
    private YearMonth lastMonth = DemoState.SHAPE.lastMonth();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same files.")
    private long seed = DemoState.SHAPE.seed();

    @Option(names = "--format", paramLabel = "FORMAT", description = "extracts, or x12 with pharmacy claims as NCPDP.")
    private StateFormat format = StateFormat.EXTRACTS;

    @Override
    public void run() {
        StateSummary state = ExtractFiles.write(new StateShape(seed, eligibles, firstMonth, lastMonth), format, folder);
        command.commandLine().getErr().println("Wrote " + describe(state) + " to " + folder + ".");
    }

    static String describe(StateSummary state) {
        return Messages.count(state.claims(), "claim") + " for " + Messages.count(state.members(), "member") + " and "
                + Messages.count(state.providers(), "provider");
    }
}
