package xix.model.rebate;

import java.math.BigDecimal;
import xix.model.period.Quarter;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.ColumnType;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;
import xix.model.table.Stored;

/** A row of the offset file, which CMS sends apart from the rates. It comes before the rate's own offset. */
public record RebateOffset(
        @Means("National Drug Code, in 11 characters") @Coded(CodeSystem.NDC)
        String ndc,

        @Means("The calendar quarter") Quarter period,

        @Means("The unit rebate offset amount: dollars a unit that are wholly federal") @Stored(ColumnType.QUANTITY)
        BigDecimal uroa) {
    public RebateOffset {
        InvalidRecord.requireNotNegative("uroa", uroa, "Give the amount itself, not a change to it.");
    }
}
