package xix.reports.federal;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import xix.model.ErrorCode;
import xix.model.Money;
import xix.model.ShippedData;
import xix.model.XixException;
import xix.model.period.Closable;
import xix.model.period.Period;
import xix.model.period.Quarter;
import xix.model.table.Shape;
import xix.model.warehouse.Closing;
import xix.model.warehouse.Publication;
import xix.model.warehouse.Warehouse;
import xix.reports.Reporting;
import xix.reports.catalogue.Catalogue;
import xix.reports.catalogue.ReportRun;
import xix.reports.document.Document;
import xix.reports.document.Heading;
import xix.reports.document.Words;
import xix.reports.engine.Query;

/**
 * Closes a quarter's federal reports, and every earlier quarter's. The figures are in the tables already, so closing
 * only publishes a manifest that says they are final; each later load then leaves them as they are.
 */
public final class QuarterClose {
    private final Warehouse warehouse;
    private final Publication latest;
    private final Quarter quarter;

    private record Unrated(Quarter quarter) {}

    private record Held(BigDecimal amount) {}

    /** The caller holds the warehouse's lock until it is done with this. */
    public QuarterClose(Warehouse warehouse, Period period) {
        this.quarter = Closable.quarterOf(period);
        this.warehouse = warehouse;
        this.latest = warehouse.publication(null);
    }

    public Quarter quarter() {
        return quarter;
    }

    /** The closing that has frozen this quarter already, if one has. */
    public Optional<Closing> earlier() {
        return latest.closingOf(quarter);
    }

    /**
     * Checks that the quarter can be closed, and gives everything that stands held at its end.
     *
     * @param isEarly the user means to close a quarter that has not ended
     * @throws XixException if the quarter is not over, or a rate that it needs is missing
     */
    public Document review(LocalDate today, boolean isEarly) {
        if (!isEarly) {
            Closable.requireOver(quarter, today);
        }
        try (Reporting reporting = Reporting.open(warehouse, warehouse.settings(), latest.number())) {
            Query unrated = Query.named(
                    ShippedData.text(QuarterClose.class, "unrated.sql"), Map.of("last_day", quarter.lastDay()));
            FederalForm.requireRates(reporting.engine().run(unrated).as(Shape.of(Unrated.class)).stream()
                    .map(Unrated::quarter));
            Period toDate = new Period("all quarters to " + quarter, Period.BEFORE_ANY_DATA, quarter.lastDay());
            Document held = reporting.run(new ReportRun(Catalogue.of(warehouse).report("held-payments"), toDate));
            return new Document(
                    new Heading("Held at the end of " + quarter, "", List.of()),
                    held.data(),
                    held.printout(),
                    List.of());
        }
    }

    /** @param held what {@link #review} gave */
    public Publication close(Document held, boolean acceptsHeld, Instant now) {
        List<Held> rows = held.data().as(Shape.of(Held.class));
        BigDecimal amount = Money.sum(rows, Held::amount);
        if (!rows.isEmpty() && !acceptsHeld) {
            throw new XixException(
                    ErrorCode.PAYMENTS_HELD,
                    quarter + " was not closed: " + Words.dollars(amount) + " net, in "
                            + Words.counted(rows.size(), "payment")
                            + ", is held and on no federal form. Mend the causes and load again, or add --accept-held to close without it."
                            + " What is released later goes into the first open quarter.");
        }
        Publication closed = latest.closing(quarter, amount, now);
        warehouse.publish(closed);
        return closed;
    }
}
