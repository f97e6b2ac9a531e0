package xix.model.rebate;

import java.math.BigDecimal;
import xix.model.period.Quarter;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.ColumnType;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;
import xix.model.table.Stored;
import xix.model.table.WhenBlank;

/** What a labeler owes under a state's own agreement, on top of the national rebate. Confidential. */
public record SupplementalRate(
        @Means("National Drug Code, in 11 characters") @Coded(CodeSystem.NDC)
        String ndc,

        @Means("The calendar quarter") Quarter period,

        @Means("Dollars owed for each unit") @Stored(ColumnType.QUANTITY)
        BigDecimal supplementalUnitAmount,

        @Means("all, fee_for_service or managed_care") @WhenBlank("all")
        Scope appliesTo) {
    public SupplementalRate {
        InvalidRecord.requireNotNegative(
                "supplemental_unit_amount", supplementalUnitAmount, "Give the rate itself, not a change to it.");
    }
}
