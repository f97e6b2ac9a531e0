package xix.model.rebate;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.period.Quarter;
import xix.model.table.ColumnType;
import xix.model.table.Means;
import xix.model.table.Stored;

/** A drug line of a final claim: either invoiced, or left off for a reason. It names no member. */
public record RebateLine(
        @Means("The claim version") String claimId,
        @Means("Its line") int lineNumber,
        @Means("Its family") String familyId,

        @Means("FFSU for fee-for-service, MCOU for an encounter")
        String recordType,

        @Means("The quarter invoiced: when the family was first paid or, for an encounter, dispensed")
        Quarter period,

        @Means("The first five digits of the NDC; blank where the NDC is missing or unresolved") @Nullable
        String labelerCode,

        @Means("National Drug Code, with ten bare digits resolved where they can be") @Nullable
        String ndc,

        @Means("Rebate units, after any correction; blank where they cannot be worked out")
        @Stored(ColumnType.REBATE_UNITS)
        @Nullable
        BigDecimal units,

        @Means("What the state or the plan paid") BigDecimal medicaidPaid,
        @Means("What other insurers paid") BigDecimal nonMedicaidPaid,

        @Means("Why the line is left off the invoice; blank if it is on") @Nullable
        Exclusion exclusion,

        @Means("More about the exclusion, in words") @Nullable
        String exclusionDetail,

        ClaimedAs claimedAs,
        Billing billing) {

    /** A line of which only the invoice's own figures are known. */
    public RebateLine(
            String claimId,
            int lineNumber,
            String familyId,
            String recordType,
            Quarter period,
            String labelerCode,
            String ndc,
            @Nullable BigDecimal units,
            BigDecimal medicaidPaid,
            BigDecimal nonMedicaidPaid,
            @Nullable Exclusion exclusion) {
        this(
                claimId,
                lineNumber,
                familyId,
                recordType,
                period,
                labelerCode,
                ndc,
                units,
                medicaidPaid,
                nonMedicaidPaid,
                exclusion,
                null,
                new ClaimedAs(null, null, null),
                new Billing(null, null, null, null, null, null, null, null, null, null, null, null, units, false));
    }
    /** What a labeler asks to see of the claim. */
    public record Billing(
            @Means("The claim's type") @Nullable String claimType,

            @Means("The day the drug was dispensed or given") @Nullable
            LocalDate serviceDate,

            @Means("The day on which the family was first paid") @Nullable
            LocalDate firstPaidDate,

            @Means("The provider who billed") @Nullable String billingProviderId,
            @Means("That provider's NPI") @Nullable String billingNpi,

            @Means("The provider who prescribed the drug") @Nullable
            String prescriberId,

            @Means("The plan, on an encounter") @Nullable String mcoId,
            @Means("The HCPCS code billed") @Nullable String procedureCode,

            @Means("The HCPCS units billed") @Stored(ColumnType.QUANTITY) @Nullable
            BigDecimal billingUnits,

            @Means("Rebate units in one billing unit") @Stored(ColumnType.FACTOR) @Nullable
            BigDecimal factor,

            @Means("The NDC quantity on the claim") @Stored(ColumnType.QUANTITY) @Nullable
            BigDecimal ndcQuantity,

            @Means("Days that the fill is meant to last") @Nullable
            Integer daysSupply,

            @Means("The rebate units that the claim gives, before any correction")
            @Stored(ColumnType.REBATE_UNITS)
            @Nullable
            BigDecimal claimedUnits,

            @Means("Staff have corrected the units") boolean isCorrected) {}
}
