package xix.reports.quality;

import java.math.BigDecimal;
import java.util.List;
import xix.model.ShippedData;

/**
 * One test of the data, for one of T-MSIS's files and one payer.
 *
 * @param checkId CMS's identifier, or one of ours
 * @param file IP, LT, OT or RX; blank for all
 * @param paidBy state or plan; blank for both
 */
record Check(
        String checkId,
        String priority,
        String test,
        String file,
        String paidBy,
        BigDecimal lowerLimit,
        BigDecimal upperLimit) {
    static List<Check> all() {
        return ShippedData.rows(Check.class, "checks.csv").stream()
                .map(row -> new Check(
                        row.getField("check_id"),
                        row.getField("priority"),
                        row.getField("test"),
                        row.getField("file"),
                        row.getField("paid_by"),
                        new BigDecimal(row.getField("lower_percent")),
                        new BigDecimal(row.getField("upper_percent"))))
                .toList();
    }

    boolean covers(Count count) {
        return count.test().equals(test)
                && (file.isEmpty() || file.equals(count.file()))
                && (paidBy.isEmpty() || paidBy.equals(count.paidBy()));
    }

    /** Judged on the exact share, and not on the rounded one. */
    boolean passes(BigDecimal found, BigDecimal of) {
        BigDecimal hundredfold = found.movePointRight(2);
        return hundredfold.compareTo(lowerLimit.multiply(of)) >= 0
                && hundredfold.compareTo(upperLimit.multiply(of)) <= 0;
    }
}
