package xix.model.rebate;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import xix.model.period.Quarter;
import xix.model.table.ColumnType;
import xix.model.table.Means;
import xix.model.table.Stored;

/** A row of an invoice, or a later change to one. An item's entries sum to what is now known of it. */
public record RebateEntry(
        @Means("The quarter whose invoice carries it. The entries of a closed quarter never change")
        Quarter quarter,

        @Means("A change to an earlier quarter's invoice: its figures are differences")
        boolean isAdjustment,

        InvoiceItem item,
        @Means("The first five digits of the NDC") String labelerCode,
        @Means("The labeler's name") @Nullable String labelerName,
        @Means("The product's name") @Nullable String productName,

        @Means("The rate in force from this entry on") @Stored(ColumnType.QUANTITY)
        BigDecimal unitRebateAmount,

        Utilization utilization) {}
