package xix.reports;

import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.model.warehouse.Publication;
import xix.model.warehouse.Setting;
import xix.model.warehouse.Settings;
import xix.model.warehouse.Warehouse;
import xix.reports.document.Heading;
import xix.reports.engine.Engine;
import xix.reports.engine.embedded.EmbeddedEngine;

/** One publication of a warehouse, open for reports and queries. They all share one engine. */
public final class Reporting implements AutoCloseable {
    private final Settings settings;
    private final Publication publication;
    private final Engine engine;

    private Reporting(Settings settings, Publication publication, Engine engine) {
        this.settings = settings;
        this.publication = publication;
        this.engine = engine;
    }

    /** Opens the latest publication, with the warehouse's own settings. */
    public static Reporting open(Warehouse warehouse) {
        return open(warehouse, warehouse.settings(), null);
    }

    /** @param asOf the publication's number, or null for the latest */
    public static Reporting open(Warehouse warehouse, Settings settings, @Nullable Integer asOf) {
        Publication publication = warehouse.publication(asOf);
        return new Reporting(settings, publication, EmbeddedEngine.open(warehouse, publication));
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
        engine.close();
    }
}
