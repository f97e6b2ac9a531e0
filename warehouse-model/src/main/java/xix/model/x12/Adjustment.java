package xix.model.x12;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.table.ColumnType;
import xix.model.table.Means;
import xix.model.table.Stored;

/** One reason of a CAS segment. A positive amount lowers the payment. */
public record Adjustment(
        @Means("CO contractual, PR patient's share, PI payer's reduction or OA other")
        String groupCode,

        @Means("The claim adjustment reason code") String reasonCode,

        @Means("Dollars; a positive amount lowers the payment")
        BigDecimal amount,

        @Means("Units adjusted") @Stored(ColumnType.QUANTITY) @Nullable
        BigDecimal quantity) {
    public static BigDecimal total(List<Adjustment> adjustments) {
        return Money.sum(adjustments, Adjustment::amount);
    }
}
