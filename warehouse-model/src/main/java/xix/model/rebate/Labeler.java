package xix.model.rebate;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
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
        LocalDate endDate) {

    public Labeler {
        InvalidRecord.requireOrder(startDate, endDate);
    }

    boolean hasAgreementOn(LocalDate day) {
        return !day.isBefore(startDate) && (endDate == null || !day.isAfter(endDate));
    }
}
