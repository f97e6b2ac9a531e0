package xix.model.x12;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import xix.model.table.Means;

/** The payment that one 835 explains. */
public record Remittance(
        Advice advice,

        @Means("Dollars paid, BPR02: the claims' payments less the provider adjustments")
        BigDecimal amount,

        @Means("ACH, CHK, or NON where no money moved") @Nullable
        String paymentMethod) {}
