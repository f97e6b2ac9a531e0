package xix.reports.rebate;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import xix.model.period.Quarter;
import xix.model.rebate.InvoiceMailing;
import xix.model.table.Shape;
import xix.model.warehouse.Publication;
import xix.reports.catalogue.Request;

/** When each invoice was sent: by the labeler's own mailing, else the quarter's, else the date given when it was issued. */
final class Postmarks {
    private final Publication publication;
    private final Map<String, LocalDate> mailed = new HashMap<>();

    Postmarks(Request request) {
        this.publication = request.publication();
        request.run("select * from rebate_mailing")
                .as(Shape.of(InvoiceMailing.class))
                .forEach(mailing -> mailed.put(mailing.period() + mailing.labelerCode(), mailing.postmarkDate()));
    }

    Optional<LocalDate> of(Quarter quarter, String labelerCode) {
        return Optional.ofNullable(mailed.getOrDefault(quarter + labelerCode, mailed.get(quarter + InvoiceMailing.ALL)))
                .or(() -> publication.invoicingOf(quarter).map(closing -> LocalDate.parse(closing.invoiceDate())));
    }
}
