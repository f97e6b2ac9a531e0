package xix.model.rebate;

import java.math.BigDecimal;
import xix.model.period.Quarter;
import xix.model.table.ColumnType;
import xix.model.table.Means;
import xix.model.table.Stored;

/** How an invoice row's units were claimed, when an entry was made for it. */
public record RebateShare(
        @Means("The quarter of that entry") Quarter quarter,
        InvoiceItem item,
        ClaimedAs claimedAs,

        @Means("The rebate units claimed in that way") @Stored(ColumnType.REBATE_UNITS)
        BigDecimal units) {}
