package xix.reports.catalogue;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.period.Period;
import xix.model.period.Quarter;
import xix.model.warehouse.Publication;
import xix.reports.document.Document;
import xix.reports.engine.Engine;
import xix.reports.engine.Query;
import xix.reports.result.Result;

/**
 * What one run of a report is asked for.
 *
 * @param constants the parameters that the report's description sets
 * @param snapshots opens another publication by its number
 */
public record Request(
        Engine engine,
        Publication publication,
        Period period,
        Map<String, String> constants,
        IntFunction<Snapshot> snapshots) {
    /** Runs SQL with the period and the constants bound. */
    public Result run(String sql) {
        Map<String, Object> parameters = new HashMap<>(constants);
        parameters.putAll(parametersOf(period, publication.lastClosed().orElse(null)));
        return engine.run(Query.named(sql, parameters));
    }

    /** The value of a parameter that a calculation needs. */
    public String parameter(String name) {
        String value = constants.get(name);
        if (value == null) {
            throw new XixException(
                    ErrorCode.BAD_REPORT, "The calculation needs the parameter " + name + ". Add it to parameters.");
        }
        return value;
    }

    public Request over(Period other) {
        return new Request(engine, publication, other, constants, snapshots);
    }

    /** One quarter, in the publication that closed it. While it is open, in this publication. */
    public Request asFiled(Quarter quarter) {
        Snapshot filed = publication
                .closingOf(quarter)
                .map(closing -> snapshots.apply(closing.publication()))
                .orElse(new Snapshot(engine, publication));
        return new Request(filed.engine(), filed.publication(), Period.of(quarter), constants, snapshots);
    }

    /** Runs a shipped report for the same period and publication. */
    public Document report(String id) {
        return new ReportRun(Catalogue.shipped().report(id), period).on(engine, publication, "", snapshots);
    }

    static Map<String, ?> parametersOf(Period period, @Nullable Quarter lastClosed) {
        return Map.of(
                "last_closed_day",
                lastClosed == null ? Period.BEFORE_ANY_DATA : lastClosed.lastDay(),
                "first_day",
                period.firstDay(),
                "last_day",
                period.lastDay(),
                "first_month",
                YearMonth.from(period.firstDay()).toString(),
                "last_month",
                YearMonth.from(period.lastDay()).toString(),
                "first_quarter",
                Quarter.of(period.firstDay()).toString(),
                "last_quarter",
                Quarter.of(period.lastDay()).toString());
    }
}
