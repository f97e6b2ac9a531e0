package xix.sample.finance;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A receivable before it has a number.
 *
 * @param replacementCents what the adjustment claim paid, if there is one
 */
record Debt(
        Terms terms,
        LocalDate setupDate,
        long cents,
        @Nullable String previousClaimId,
        @Nullable String adjustmentClaimId,
        long replacementCents) {}
