package xix.model.rebate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import xix.model.period.Quarter;
import xix.model.table.ColumnType;
import xix.model.table.Stored;

/** One thing that is known of a drug in a quarter. Exactly one component is filled. */
public record RebateFact(
        @Nullable Use use,
        @Nullable RebateRate rate,
        @Nullable RebateOffset offset,
        @Nullable SupplementalRate supplemental,
        @Nullable RebateEntry issued,
        @Nullable RebateShare issuedShare,
        @Nullable Statement statement) {
    /** What the invoice needs of a rebate line that is on it. */
    public record Use(
            String claimId,
            String recordType,
            String ndc,
            Quarter period,
            @Stored(ColumnType.REBATE_UNITS) BigDecimal units,
            BigDecimal medicaidPaid,
            BigDecimal nonMedicaidPaid,
            ClaimedAs claimedAs) {
        public static Optional<Use> of(RebateLine line) {
            return line.exclusion() != null
                    ? Optional.empty()
                    : Optional.of(new Use(
                            line.claimId(),
                            line.recordType(),
                            requireNonNull(line.ndc()),
                            line.period(),
                            requireNonNull(line.units()),
                            line.medicaidPaid(),
                            line.nonMedicaidPaid(),
                            line.claimedAs()));
        }
    }

    public static RebateFact of(Use use) {
        return new RebateFact(use, null, null, null, null, null, null);
    }

    public static RebateFact of(RebateRate rate) {
        return new RebateFact(null, rate, null, null, null, null, null);
    }

    public static RebateFact of(RebateOffset offset) {
        return new RebateFact(null, null, offset, null, null, null, null);
    }

    public static RebateFact of(SupplementalRate supplemental) {
        return new RebateFact(null, null, null, supplemental, null, null, null);
    }

    public static RebateFact of(RebateEntry issued) {
        return new RebateFact(null, null, null, null, issued, null, null);
    }

    public static RebateFact of(RebateShare issuedShare) {
        return new RebateFact(null, null, null, null, null, issuedShare, null);
    }

    public static RebateFact of(Statement statement) {
        return new RebateFact(null, null, null, null, null, null, statement);
    }

    /** Names the drug and the quarter. */
    public String key() {
        if (use != null) {
            return use.ndc() + use.period();
        }
        if (rate != null) {
            return rate.ndc() + rate.period();
        }
        if (offset != null) {
            return offset.ndc() + offset.period();
        }
        if (supplemental != null) {
            return supplemental.ndc() + supplemental.period();
        }
        InvoiceItem item = issued != null
                ? issued.item()
                : issuedShare != null
                        ? issuedShare.item()
                        : requireNonNull(statement).item();
        return item.ndc() + item.period();
    }
}
