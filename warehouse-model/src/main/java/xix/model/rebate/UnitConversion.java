package xix.model.rebate;

import java.math.BigDecimal;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.ColumnType;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;
import xix.model.table.Stored;

/** Turns the billing units of a drug that a practitioner gave into the NDC's rebate units. */
public record UnitConversion(
        @Means("The HCPCS code billed") @Coded(CodeSystem.PROCEDURE)
        String procedureCode,

        @Means("National Drug Code, in 11 characters") @Coded(CodeSystem.NDC)
        String ndc,

        @Means("Rebate units in one billing unit") @Stored(ColumnType.FACTOR)
        BigDecimal factor) {

    public UnitConversion {
        if (factor.signum() <= 0) {
            throw new InvalidRecord("factor", "it is not above zero. Give the rebate units in one billing unit.");
        }
    }
}
