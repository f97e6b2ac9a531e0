package xix.cli.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.warehouse.DurableFiles;
import xix.model.warehouse.Setting;
import xix.model.warehouse.Settings;
import xix.model.warehouse.Warehouse;
import xix.sample.ExtractFiles;
import xix.sample.StateShape;
import xix.sample.StateSummary;

/** The warehouse that a benchmark of reports reads: the generator's 2025, at North Dakota's size unless told otherwise. */
final class StateYear {
    static final String YEAR = "2025";

    interface Measuring {
        /** @param scratch a folder that is removed afterwards */
        void on(Warehouse warehouse, StateSummary state, Path scratch) throws IOException;
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--eligibles", paramLabel = "N", description = "People eligible at a time. Default: 53000.")
    private int eligibles = StateShape.NORTH_DAKOTA_ELIGIBLES;

    @Option(
            names = "--keep",
            paramLabel = "DIR",
            description = "Keep the generated warehouse here; if one is there already, use it.")
    private @Nullable Path kept;

    @Option(names = "--seed", paramLabel = "N", description = "The generator's seed. Default: 1.")
    private long seed = 1;

    void measure(Measuring measuring) {
        try {
            Path scratch = Files.createTempDirectory("xix-benchmark");
            try {
                Warehouse warehouse = new Warehouse(kept == null ? scratch.resolve("warehouse") : kept);
                Path extracts = scratch.resolve("extracts");
                command.commandLine().getErr().println("Generating " + YEAR + " for " + eligibles + " eligibles");
                StateSummary state = ExtractFiles.write(
                        new StateShape(seed, eligibles, YearMonth.of(2025, 1), YearMonth.of(2025, 12)), extracts);
                if (warehouse.latest().isEmpty()) {
                    command.commandLine().getErr().println("Loading it");
                    ColdRun.of("-Xmx4g", "load", extracts, "--warehouse", warehouse.folder());
                    Settings.store(warehouse.settingsFile(), Setting.STATE_CODE, "XX");
                }
                measuring.on(warehouse, state, scratch);
            } finally {
                DurableFiles.deleteTree(scratch);
            }
        } catch (IOException e) {
            throw XixException.of(ErrorCode.WRITE_FAILED, "run the benchmark", e);
        }
    }
}
