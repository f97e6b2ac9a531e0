package xix.model.x12;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import xix.model.claim.Capitation;
import xix.model.table.Means;

/** One payment of an 820. */
public record PremiumPayment(
        @Means("Identifies the 820: a digest of its payer, plan, trace number, date and amount")
        String remittanceId,

        @Means("The check or transfer number, TRN02") String traceNumber,

        @Means("Counts the payments of its 820 with this identifier, member and month, from 1")
        int occurrence,

        Capitation payment,

        @Means("What was due before adjustments, RMR05") @Nullable
        BigDecimal billedAmount,

        @Means("The reasons of its ADX segments, separated by spaces") @Nullable
        String adjustmentReasons) {}
