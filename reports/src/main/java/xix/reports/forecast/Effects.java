package xix.reports.forecast;

import java.math.BigDecimal;
import java.math.RoundingMode;
import xix.model.Money;

/** A line's change, split in the order members, use, price. Price is the remainder, so the three sum to the cent. */
record Effects(BigDecimal members, BigDecimal use, BigDecimal price) {
    /**
     * One line in one quarter.
     *
     * @param currentPayments the part on line 6, which is all that members and use can explain
     */
    record Spending(BigDecimal totalComputable, BigDecimal currentPayments, long payments) {
        static final Spending NONE = new Spending(Money.ZERO, Money.ZERO, 0);

        BigDecimal adjustments() {
            return totalComputable.subtract(currentPayments);
        }
    }

    static Effects between(Spending before, long membersBefore, Spending now, long membersNow) {
        BigDecimal base = before.currentPayments();
        BigDecimal members = Money.ZERO;
        BigDecimal use = Money.ZERO;
        if (before.payments() > 0 && now.payments() > 0) {
            if (membersBefore > 0 && membersNow > 0) {
                members = growth(base, membersBefore, membersNow);
            }
            use = growth(base, before.payments(), now.payments()).subtract(members);
        } else if (before.payments() > 0 || now.payments() > 0) {
            // A line that starts or stops has no two prices to compare.
            use = now.currentPayments().subtract(base);
        }
        BigDecimal change = now.totalComputable().subtract(before.totalComputable());
        return new Effects(members, use, change.subtract(members).subtract(use));
    }

    private static BigDecimal growth(BigDecimal amount, long before, long now) {
        return amount.multiply(BigDecimal.valueOf(now - before))
                .divide(BigDecimal.valueOf(before), 2, RoundingMode.HALF_UP);
    }
}
