package xix.model.finance;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.table.ColumnType;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;
import xix.model.table.Stored;

/** Money that a provider owes the state. */
public record Receivable(
        @Means("The receivable's number") String arNumber,

        @Means("Why it is owed; only an overpayment touches the ledger")
        Kind kind,

        @Means("The provider who owes it") String providerId,

        @Means("The day it was set up; for an overpayment, the day of discovery")
        LocalDate setupDate,

        @Means("The principal at set-up") BigDecimal originalAmount,

        @Means("The yearly interest rate, in percent") @Stored(ColumnType.PERCENT) @Nullable
        BigDecimal interestRate,

        @Means("The state's reason code") @Nullable String reasonCode,

        @Means("The claim that was replaced or overpaid") @Nullable
        String previousClaimId,

        @Means("The claim that replaced it") @Nullable String adjustmentClaimId) {

    public enum Kind {
        ADJUSTMENT,
        OVERPAYMENT,
        ADVANCE
    }

    public Receivable {
        InvalidRecord.requireNotNegative(
                "original_amount", originalAmount, "Give what the provider owes as a positive amount.");
    }

    /** The last day on which an overpayment can be collected before its federal share is due: 42 CFR 433.316(a). */
    public static LocalDate yearEnd(LocalDate setupDate) {
        return setupDate.plusYears(1);
    }
}
