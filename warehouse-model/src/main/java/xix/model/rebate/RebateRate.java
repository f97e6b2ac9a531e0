package xix.model.rebate;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import xix.model.period.Quarter;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.ColumnType;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;
import xix.model.table.Stored;

/** What a labeler owes for each unit of a drug in a quarter. Confidential under section 1927(b)(3)(D) of the Act. */
public record RebateRate(
        @Means("National Drug Code, in 11 characters") @Coded(CodeSystem.NDC)
        String ndc,

        @Means("The calendar quarter") Quarter period,

        @Means("Dollars owed for each unit") @Stored(ColumnType.QUANTITY)
        BigDecimal unitRebateAmount,

        @Means("The part of that which is wholly federal") @Stored(ColumnType.QUANTITY) @Nullable
        BigDecimal unitOffsetAmount,

        @Means("The product's name") @Nullable String productName) {

    public RebateRate {
        InvalidRecord.requireNotNegative(
                "unit_rebate_amount", unitRebateAmount, "Give the rate itself, not a change to it.");
    }
}
