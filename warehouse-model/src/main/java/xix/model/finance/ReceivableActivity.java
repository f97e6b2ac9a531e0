package xix.model.finance;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.table.Means;

/** A change to a receivable. */
public record ReceivableActivity(
        @Means("The activity's identifier") String activityId,
        @Means("The receivable") String arNumber,
        @Means("What happened") Kind kind,
        @Means("The day it happened") LocalDate date,

        @Means("Dollars; negative to take back an earlier activity of the same kind")
        BigDecimal amount,

        @Means("The state's disposition code, or an 835's adjustment reason") @Nullable
        String dispositionCode,

        @Means("A write-off because the provider is bankrupt or out of business")
        boolean isUncollectible) {

    public enum Kind {
        PRINCIPAL_COLLECTED,
        INTEREST_APPLIED,
        INTEREST_COLLECTED,
        WRITTEN_OFF
    }
}
