package xix.cli.benchmark;

import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import xix.etl.benchmark.SparkSql;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.reports.Reporting;
import xix.reports.catalogue.Catalogue;
import xix.reports.catalogue.ReportRun;
import xix.reports.engine.Engine;
import xix.reports.engine.Query;
import xix.reports.output.Format;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.Row;
import xix.reports.result.Rows;

@Command(
        name = "mars",
        description = "Time each management report warm, beside the same SQL on Spark, and check that they agree.")
final class MarsBenchmark implements Runnable {
    private static final int ROUNDS = 3;

    @Spec
    private CommandSpec command;

    @Option(
            names = "--period",
            paramLabel = "PERIOD",
            description = "The reports' period, within 2025. Default: 2025Q4.")
    private String period = StateYear.YEAR + "Q4";

    @Mixin
    private StateYear year;

    private record Timed(Duration time, String csv) {}

    private record OnSpark(SparkSql spark) implements Engine {
        @Override
        public <T> T read(Query query, Function<Rows, T> reader) {
            SparkSql.Answer answer = spark.run(query.sql(), query.values());
            return reader.apply(new Result(
                    answer.names().stream().map(Field::text).toList(),
                    answer.rows().stream().map(Row::new).toList()));
        }

        @Override
        public void close() {}
    }

    @Override
    public void run() {
        year.measure((warehouse, state, scratch) -> {
            Catalogue catalogue = Catalogue.shipped();
            List<ReportRun> runs = catalogue.ids().stream()
                    .filter(id -> id.matches("mars-.*|cms-416|.*quality.*"))
                    .map(id -> new ReportRun(
                            catalogue.report(id), warehouse.settings().period(period)))
                    .toList();
            List<Timed> own;
            try (Reporting reporting = Reporting.open(warehouse)) {
                own = runs.stream().map(run -> warm(reporting, run, ROUNDS)).toList();
            }
            List<Measurement> times = new ArrayList<>();
            try (Reporting reporting = Reporting.on(new OnSpark(new SparkSql(warehouse)), warehouse)) {
                for (int i = 0; i < runs.size(); i++) {
                    Timed baseline = warm(reporting, runs.get(i), 1);
                    if (!baseline.csv().equals(own.get(i).csv())) {
                        throw new XixException(
                                ErrorCode.BENCHMARK_FAILED,
                                runs.get(i).report().id() + " gives other rows on Spark. Please report it.");
                    }
                    times.add(new Measurement(
                            runs.get(i).report().id(), own.get(i).time(), "Spark", baseline.time()));
                }
            }
            times.add(new Measurement(
                    "all",
                    times.stream().map(Measurement::time).reduce(Duration.ZERO, Duration::plus),
                    "Spark",
                    times.stream().map(Measurement::baselineTime).reduce(Duration.ZERO, Duration::plus)));
            Format.TABLE.write(Measurement.table(times), command.commandLine().getOut());
        });
    }

    /** The median of the rounds that follow a first run. */
    private static Timed warm(Reporting reporting, ReportRun run, int rounds) {
        StringWriter csv = new StringWriter();
        Format.CSV.write(reporting.runAlone(run), csv);
        List<Duration> times = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            long start = System.nanoTime();
            reporting.runAlone(run);
            times.add(Duration.ofNanos(System.nanoTime() - start));
        }
        Collections.sort(times);
        return new Timed(times.get(rounds / 2), csv.toString());
    }
}
