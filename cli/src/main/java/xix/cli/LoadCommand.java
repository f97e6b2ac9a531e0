package xix.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import xix.etl.load.Load;
import xix.etl.load.LoadRequest;
import xix.etl.load.LoadResult;
import xix.model.warehouse.Warehouse;
import xix.model.warehouse.WriterLock;

@Command(name = "load", description = "Load files and folders, in any order, as one publication.")
final class LoadCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, folders or archives.")
    private List<Path> paths;

    @Mixin
    private MappingOption mapping;

    @Option(
            names = "--again",
            description = "Read a file even if it was loaded before, to bring back what has been replaced since.")
    private boolean readsAgain;

    @Option(
            names = "--skip-unknown",
            description = "Reject files of unknown kind and load the rest, instead of stopping.")
    private boolean skipsUnknown;

    @Option(names = "--skip-quality", description = "Do not run data-quality afterwards.")
    private boolean skipsQuality;

    @Option(names = "--wait", description = "If another load is running, wait for it to end.")
    private boolean waits;

    @Option(
            names = "--rejections",
            paramLabel = "FILE",
            description = "Write every record that this load rejects, and why, as plain text.")
    private @Nullable Path rejections;

    @Mixin
    private X12Flags x12;

    @Mixin
    private WarehouseOption location;

    @Mixin
    private OutputOptions output;

    @Override
    public Integer call() {
        PrintWriter err = command.commandLine().getErr();
        Warehouse warehouse = location.warehouse();
        LoadRequest request =
                new LoadRequest(paths, mapping.mapping(), readsAgain, skipsUnknown, x12.options(warehouse.settings()));
        output.requireWritable();
        RejectionReport report = rejections == null ? null : new RejectionReport(rejections);
        LoadResult result;
        try (Progress progress = new Progress(err);
                WriterLock lock = waits ? warehouse.awaitLock() : warehouse.lock()) {
            result = new Load(warehouse, Clock.system(java.time.ZoneId.systemDefault()), progress).run(request, lock);
        }
        if (report != null) {
            report.write(result, warehouse);
        }
        LoadSummary summary = new LoadSummary(result);
        summary.explain(err);
        output.write(summary.controlTotals(), "load-" + result.publication());
        command.commandLine().getOut().flush();
        if (result.isNew() && !skipsQuality) {
            QualityAfterLoad.check(warehouse, result.publication()).ifPresent(message -> Messages.print(err, message));
        }
        err.println(summary.conclusion());
        return result.rejections() == 0 ? ExitStatus.DONE : ExitStatus.DONE_WITH_REJECTIONS;
    }
}
