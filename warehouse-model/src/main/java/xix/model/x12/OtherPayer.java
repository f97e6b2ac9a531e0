package xix.model.x12;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Another payer of a submitted claim: loops 2320 and 2330.
 *
 * @param paid for the whole claim, its lines included
 * @param adjustments those of the claim as a whole, without its lines'
 */
public record OtherPayer(
        @Nullable String responsibility,
        @Nullable String filingIndicator,
        @Nullable String payerId,
        @Nullable String payerName,
        @Nullable BigDecimal paid,
        @Nullable LocalDate paidDate,
        List<Adjustment> adjustments) {
    boolean isMedicare() {
        return "MA".equals(filingIndicator) || "MB".equals(filingIndicator) || "16".equals(filingIndicator);
    }
}
