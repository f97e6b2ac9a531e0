package xix.cli.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.warehouse.Warehouse;
import xix.reports.catalogue.Catalogue;
import xix.sample.ExtractFiles;
import xix.sample.StateShape;
import xix.sample.StateSummary;

/** A year's load against a bare copy of the same files, then each report from a cold process. */
record LoadBenchmark(Path scratch, int claims, Consumer<String> progress) {
    private static final String HEAP = "-Xmx4g";
    private static final double CLAIMS_A_YEAR_FOR_EACH_ELIGIBLE = 46;
    private static final int REPORT_RUNS = 3;

    List<Measurement> run() throws IOException {
        Path extracts = scratch.resolve("extracts");
        Path warehouse = scratch.resolve("warehouse");
        int eligibles = (int) Math.ceil(claims / CLAIMS_A_YEAR_FOR_EACH_ELIGIBLE);
        StateSummary state = ExtractFiles.write(
                new StateShape(1, eligibles, YearMonth.of(2025, 1), YearMonth.of(2025, 12)), extracts);
        progress.accept(String.format(
                Locale.ROOT,
                "Generated %,d claims in %,d lines, on a machine of %d cores",
                state.claims(),
                state.lines(),
                Runtime.getRuntime().availableProcessors()));
        progress.accept("Copying");
        ColdRun copy = ColdRun.of(HEAP, "benchmark", "bare-copy", extracts, scratch.resolve("copy"));
        progress.accept("Loading");
        ColdRun load = ColdRun.of(HEAP, "load", extracts, "--warehouse", warehouse);
        requireAllLoaded(state, warehouse);

        List<Measurement> measurements = new ArrayList<>();
        measurements.add(new Measurement("load, whole process", load.total(), "bare copy", copy.total()));
        measurements.add(new Measurement(
                "load, once Spark is up", load.afterSparkStarted(), "bare copy", copy.afterSparkStarted()));
        progress.accept("Running the reports");
        Duration trivial = median("query", "select 1", "--warehouse", warehouse);
        for (String id : Catalogue.of(new Warehouse(warehouse)).ids()) {
            Duration report = median("report", id, "--period", "2025Q4", "--format", "csv", "--warehouse", warehouse);
            measurements.add(new Measurement(id + ", cold", report, "select 1, cold", trivial));
        }
        for (String format : List.of("pdf", "xlsx")) {
            Path file = scratch.resolve("package." + format);
            Duration forms = median(
                    "report", "cms-64-package", "--period", "2025Q4", "--output", file, "--warehouse", warehouse);
            measurements.add(
                    new Measurement("cms-64-package as " + format + ", cold", forms, "select 1, cold", trivial));
        }
        return measurements;
    }

    private static void requireAllLoaded(StateSummary state, Path warehouse) throws IOException {
        List<String> counts = ColdRun.of(
                        "",
                        "query",
                        "select count(*), sum(line_count) from claim",
                        "--format",
                        "csv",
                        "--warehouse",
                        warehouse)
                .output();
        if (!counts.contains(state.claims() + "," + state.lines())) {
            throw new XixException(
                    ErrorCode.BENCHMARK_FAILED,
                    "The warehouse does not hold the claims that were generated: " + counts);
        }
    }

    private static Duration median(Object... arguments) throws IOException {
        List<Duration> times = new ArrayList<>();
        for (int i = 0; i < REPORT_RUNS; i++) {
            times.add(ColdRun.of("", arguments).total());
        }
        Collections.sort(times);
        return times.get(REPORT_RUNS / 2);
    }
}
