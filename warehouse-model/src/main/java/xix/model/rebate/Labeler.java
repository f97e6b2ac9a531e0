package xix.model.rebate;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.period.Period;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;

/** A drug manufacturer's rebate agreement. */
public record Labeler(
        @Means("The first five digits of its NDCs") @Coded(CodeSystem.LABELER)
        String labelerCode,

        @Means("The labeler's name") @Nullable String name,
        @Means("The first day of its rebate agreement") LocalDate startDate,

        @Means("The last day; blank while it is in force") @Nullable
        LocalDate endDate,

        @Means("Whom invoices go to") @Nullable String invoiceContact,
        @Means("Where invoices go, on one line") @Nullable String invoiceAddress)
        implements Serializable {
    public Labeler {
        InvalidRecord.requireOrder(startDate, endDate);
    }

    public Labeler(String labelerCode, @Nullable String name, LocalDate startDate, @Nullable LocalDate endDate) {
        this(labelerCode, name, startDate, endDate, null, null);
    }

    boolean hasAgreementOn(LocalDate day) {
        return Period.covers(startDate, endDate, day);
    }
}
