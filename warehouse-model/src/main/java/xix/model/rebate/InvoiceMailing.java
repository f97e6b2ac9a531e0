package xix.model.rebate;

import java.time.LocalDate;
import xix.model.period.Quarter;
import xix.model.table.CodeSystem;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;
import xix.model.table.WhenBlank;

/** The postmark of a quarter's invoices, from which age and interest are counted. */
public record InvoiceMailing(
        @Means("The quarter invoiced") Quarter period,

        @Means("The labeler whose invoice it is, or all") @WhenBlank(InvoiceMailing.ALL)
        String labelerCode,

        @Means("The day the invoices were sent") LocalDate postmarkDate) {
    public static final String ALL = "all";

    public InvoiceMailing {
        labelerCode = labelerCode.equalsIgnoreCase(ALL) ? ALL : CodeSystem.LABELER.standard(labelerCode);
        if (!labelerCode.equals(ALL) && !CodeSystem.LABELER.isValid(labelerCode)) {
            throw new InvalidRecord(
                    "labeler_code", "it is not a labeler code. Give 5 digits, or leave it blank for all.");
        }
        if (postmarkDate.isBefore(period.firstDay())) {
            throw new InvalidRecord(
                    "postmark_date", "it is before " + period + " begins. Check the date and the period.");
        }
    }
}
