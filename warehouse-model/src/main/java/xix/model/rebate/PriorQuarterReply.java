package xix.model.rebate;

import java.math.BigDecimal;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import xix.model.intake.Doubtful;
import xix.model.intake.Source;
import xix.model.table.ColumnType;
import xix.model.table.Means;
import xix.model.table.Stored;
import xix.model.table.WhenBlank;

/** A row of a Prior Quarter Adjustment Statement (CMS-304a). */
public record PriorQuarterReply(
        StatementHeading heading,
        InvoiceItem item,
        @Means("Column B") @Nullable String productName,

        @Means("Column D") @Stored(ColumnType.QUANTITY) @Nullable
        BigDecimal originalUnitRebateAmount,

        @Means("Column E") @Stored(ColumnType.QUANTITY) @Nullable
        BigDecimal currentUnitRebateAmount,

        @Means("Column F") @Stored(ColumnType.QUANTITY) @Nullable
        BigDecimal originalUnitsInvoiced,

        @Means("Column G") @Stored(ColumnType.QUANTITY) @Nullable
        BigDecimal currentUnitsToDate,

        @Means("Column H") @Stored(ColumnType.QUANTITY) @Nullable
        BigDecimal priorUnitsPaid,

        @Means("Column I") @Stored(ColumnType.QUANTITY) @Nullable
        BigDecimal unitsPaidToDate,

        @Means("Column J") @Stored(ColumnType.QUANTITY) @Nullable
        BigDecimal priorUnitsDisputed,

        @Means("Column K") @Stored(ColumnType.QUANTITY) @Nullable
        BigDecimal unitsDisputedToDate,

        @Means("Column L") @Nullable BigDecimal originalAmountInvoiced,
        @Means("Column M") @Nullable BigDecimal revisedInvoiceAmount,
        @Means("Column N") @Nullable BigDecimal priorAmountPaid,
        @Means("Column O") @Nullable BigDecimal amountPaidToDate,

        @Means("Column P: the rebate in this payment; negative for a credit taken")
        BigDecimal amountPaidThisTransaction,

        StatementCodes codes,

        @Means("Interest in this payment, beside the rebate") @WhenBlank("0")
        BigDecimal interestPaid)
        implements Doubtful {
    @Override
    public void doubts(Consumer<String> warnings) {
        codes.doubts(unitsDisputedToDate, warnings);
        if (InvoiceReply.differs(unitsPaidToDate, currentUnitsToDate, null, unitsDisputedToDate)) {
            warnings.accept("units_paid_to_date: it is not current_units_to_date less units_disputed_to_date");
        }
        if (InvoiceReply.differs(amountPaidThisTransaction, amountPaidToDate, null, priorAmountPaid)) {
            warnings.accept(
                    "amount_paid_this_transaction: it is not amount_paid_to_date less prior_amount_paid. It counts as given");
        }
    }

    public Statement statement(Source source) {
        return new Statement(
                heading,
                item,
                Statement.Form.CMS_304A,
                amountPaidThisTransaction,
                interestPaid,
                currentUnitRebateAmount,
                unitsPaidToDate,
                codes.inDispute(unitsDisputedToDate),
                codes,
                source);
    }
}
