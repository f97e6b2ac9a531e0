package xix.model.rebate;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import xix.model.table.Means;

/** A row of a labeler's statement, as it was applied. */
public record RebatePayment(
        Statement statement,
        @Means("The first five digits of the NDC") String labelerCode,

        @Means("The part of the amount that is wholly federal; blank if the drug has no offset on file") @Nullable
        BigDecimal offsetAmount,

        @Means("It names no row of any invoice, so it is on no federal form and reduces no balance")
        boolean isHeld) {}
