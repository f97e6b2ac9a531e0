package xix.model.rebate;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import xix.model.period.Quarter;
import xix.model.table.ColumnType;
import xix.model.table.Means;
import xix.model.table.Stored;

/** A drug line of a final claim: either invoiced, or left off for a reason. */
public record RebateLine(
        @Means("The claim version") String claimId,
        @Means("Its line") int lineNumber,
        @Means("Its family") String familyId,

        @Means("FFSU for fee-for-service, MCOU for an encounter")
        String recordType,

        @Means("The quarter invoiced: when the family was first paid or, for an encounter, dispensed")
        Quarter period,

        @Means("The first five digits of the NDC") String labelerCode,
        @Means("National Drug Code") String ndc,

        @Means("Rebate units; blank where they cannot be worked out") @Stored(ColumnType.REBATE_UNITS) @Nullable
        BigDecimal units,

        @Means("What the state or the plan paid") BigDecimal medicaidPaid,
        @Means("What other insurers paid") BigDecimal nonMedicaidPaid,

        @Means("Why the line is left off the invoice; blank if it is on") @Nullable
        Exclusion exclusion) {}
