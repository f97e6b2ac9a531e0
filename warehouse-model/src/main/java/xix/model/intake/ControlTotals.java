package xix.model.intake;

import java.math.BigDecimal;
import xix.model.Money;
import xix.model.table.Means;

/** What became of a file's records and their dollars. Each record read is loaded, skipped or rejected. */
public record ControlTotals(
        @Means("Records read: loaded, skipped and rejected together")
        long recordsRead,

        @Means("Records stored") long recordsLoaded,

        @Means("Records that repeat what the warehouse holds")
        long recordsSkipped,

        @Means("Records kept in rejected_record") long recordsRejected,

        @Means("Dollars on the records read, as the file gives them")
        BigDecimal amountRead,

        @Means("Dollars on the records stored") BigDecimal amountLoaded,
        @Means("Dollars on the records skipped") BigDecimal amountSkipped,

        @Means("Dollars on the records rejected, where they could be read")
        BigDecimal amountRejected) {

    public static final ControlTotals NONE = loaded(0, Money.ZERO);

    public ControlTotals {
        if (recordsRead != recordsLoaded + recordsSkipped + recordsRejected
                || amountRead.compareTo(amountLoaded.add(amountSkipped).add(amountRejected)) != 0) {
            throw new IllegalArgumentException("Control totals do not balance");
        }
    }

    public static ControlTotals loaded(long records, BigDecimal amount) {
        return new ControlTotals(records, records, 0, 0, amount, amount, Money.ZERO, Money.ZERO);
    }

    public static ControlTotals skipped(long records, BigDecimal amount) {
        return new ControlTotals(records, 0, records, 0, amount, Money.ZERO, amount, Money.ZERO);
    }

    public static ControlTotals rejected(long records, BigDecimal amount) {
        return new ControlTotals(records, 0, 0, records, amount, Money.ZERO, Money.ZERO, amount);
    }

    public ControlTotals plus(ControlTotals other) {
        return new ControlTotals(
                recordsRead + other.recordsRead,
                recordsLoaded + other.recordsLoaded,
                recordsSkipped + other.recordsSkipped,
                recordsRejected + other.recordsRejected,
                amountRead.add(other.amountRead),
                amountLoaded.add(other.amountLoaded),
                amountSkipped.add(other.amountSkipped),
                amountRejected.add(other.amountRejected));
    }

    /** Moves records from loaded to rejected, or back if the figures are negative. */
    public ControlTotals rejecting(long records, BigDecimal amount) {
        return plus(loaded(-records, amount.negate())).plus(rejected(records, amount));
    }
}
