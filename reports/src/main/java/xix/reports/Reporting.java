package xix.reports;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import xix.model.period.Period;
import xix.model.warehouse.Publication;
import xix.model.warehouse.Setting;
import xix.model.warehouse.Settings;
import xix.model.warehouse.Warehouse;
import xix.reports.catalogue.Catalogue;
import xix.reports.catalogue.Report;
import xix.reports.catalogue.ReportRun;
import xix.reports.catalogue.Request;
import xix.reports.catalogue.Snapshot;
import xix.reports.document.Document;
import xix.reports.document.Heading;
import xix.reports.engine.Engine;
import xix.reports.engine.embedded.EmbeddedEngine;
import xix.reports.engine.trino.TrinoEngine;
import xix.reports.federal.trace.Selection;
import xix.reports.federal.trace.Trace;
import xix.reports.output.Format;

/** One publication of a warehouse, open for reports and queries. They all share one engine. */
public final class Reporting implements AutoCloseable {
    private static final String STATE_CODE = "state_code";

    private final Warehouse warehouse;
    private final Settings settings;
    private final Publication publication;
    private final Engine engine;
    private final Map<Integer, Reporting> earlier = new HashMap<>();

    private Reporting(Warehouse warehouse, Settings settings, Publication publication) {
        this.warehouse = warehouse;
        this.settings = settings;
        this.publication = publication;
        this.engine = settings.get(Setting.ENGINE).equals("trino")
                ? TrinoEngine.open(settings, publication)
                : EmbeddedEngine.open(warehouse, publication);
    }

    /** Opens the latest publication, with the warehouse's own settings. */
    public static Reporting open(Warehouse warehouse) {
        return open(warehouse, warehouse.settings(), null);
    }

    /** @param asOf the publication's number, or null for the latest */
    public static Reporting open(Warehouse warehouse, Settings settings, @Nullable Integer asOf) {
        return new Reporting(warehouse, settings, warehouse.publication(asOf));
    }

    /** Runs a report, such as {@code cms-64} for {@code 2025Q1}. Any {@link Format} can write what it returns. */
    public Document run(String id, String period) {
        return run(new ReportRun(Catalogue.of(warehouse).report(id), settings.period(period)));
    }

    public Document run(ReportRun run) {
        return withStateCode(run).on(request(run.period()), settings.get(Setting.STATE_NAME));
    }

    /** For calculations that are no report. */
    public Request request(Period period) {
        return new Request(engine, publication, period, Map.of(), this::snapshot, warehouse.folder());
    }

    public Settings settings() {
        return settings;
    }

    /** Finds the entries behind a cell of a federal form. */
    public Trace trace(Selection selection, Period period) {
        return new Trace(request(period), selection);
    }

    /** Runs a report and writes it to a file, which appears whole or not at all. */
    public void write(String id, String period, Format format, Path file) {
        format.write(run(id, period), file);
    }

    public Engine engine() {
        return engine;
    }

    /** The heading of an ad hoc query's result, which says how to get it again. */
    public Heading headingOf(String sql) {
        return new Heading(
                "Query", settings.get(Setting.STATE_NAME), List.of("SQL: " + sql.strip(), Heading.fact(publication)));
    }

    @Override
    public void close() {
        earlier.values().forEach(Reporting::close);
        engine.close();
    }

    /** A parameter of that name which is left blank takes the setting. */
    private ReportRun withStateCode(ReportRun run) {
        Report report = run.report();
        boolean isWanted = report.parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals(STATE_CODE))
                && "".equals(report.constants().get(STATE_CODE));
        return isWanted
                ? new ReportRun(report.with(Map.of(STATE_CODE, settings.get(Setting.STATE_CODE))), run.period())
                : run;
    }

    private Snapshot snapshot(int number) {
        Reporting other = number == publication.number()
                ? this
                : earlier.computeIfAbsent(number, unused -> open(warehouse, settings, number));
        return new Snapshot(other.engine, other.publication);
    }
}
