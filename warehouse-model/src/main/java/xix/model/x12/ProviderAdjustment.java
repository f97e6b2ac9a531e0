package xix.model.x12;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import xix.model.table.Means;

/** One adjustment of a PLB segment: money that belongs to no claim of its 835. */
public record ProviderAdjustment(
        Advice advice,

        @Means("Its place among the provider adjustments of its 835, from 1")
        int sequence,

        @Means("Why, such as WO recovery, FB forwarding balance, L6 interest, 72 return or CS adjustment")
        String reasonCode,

        @Means("The claim, receivable or earlier payment that it refers to") @Nullable
        String reference,

        @Means("Dollars, signed as in the 835: a positive amount lowers the payment")
        BigDecimal amount,

        @Means("The provider as PLB01 names it") @Nullable String adjustedProvider) {}
