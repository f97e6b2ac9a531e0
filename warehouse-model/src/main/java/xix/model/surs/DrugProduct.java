package xix.model.surs;

import java.io.Serializable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.ColumnType;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;
import xix.model.table.Stored;

/** What a state's drug file says of an NDC. */
public record DrugProduct(
        @Means("National Drug Code") @Coded(CodeSystem.NDC) String ndc,

        @Means("The same for all NDCs of one ingredient, strength and form") @Nullable
        String genericCode,

        @Means("OPIOID, BENZODIAZEPINE or the state's own word") @Coded(CodeSystem.UPPER_CASE) @Nullable
        String drugClass,

        @Means("2 to 5 for a controlled substance") @Nullable
        Integer deaSchedule,

        @Means("A brand-name drug") boolean isBrand,

        @Means("Morphine milligram equivalents in one unit dispensed: strength times conversion factor")
        @Stored(ColumnType.QUANTITY)
        @Nullable
        BigDecimal mmePerUnit)
        implements Serializable {
    public DrugProduct {
        if (deaSchedule != null && (deaSchedule < 1 || deaSchedule > 5)) {
            throw new InvalidRecord("dea_schedule", deaSchedule + " is no schedule. Use 1 to 5, or leave it blank.");
        }
    }
}
