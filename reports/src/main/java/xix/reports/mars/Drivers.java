package xix.reports.mars;

import java.math.BigDecimal;
import java.math.RoundingMode;
import xix.model.Money;

/** A change in spending, in four parts that sum to it exactly. */
record Drivers(BigDecimal enrollment, BigDecimal mix, BigDecimal use, BigDecimal price) {
    static final Drivers NONE = new Drivers(Money.ZERO, Money.ZERO, Money.ZERO, Money.ZERO);

    /**
     * One service and aid category in one period.
     *
     * @param allMonths the member months of all aid categories
     * @param months those of this one
     */
    record Cell(BigDecimal allMonths, BigDecimal months, BigDecimal services, BigDecimal paid) {}

    /**
     * Steps from the earlier dollars to the later: scaled by all enrollment, then by the category's, then by services. Each
     * step is rounded before the differences are taken. What had no members before is mix; what had no services, use.
     */
    static Drivers between(Cell before, Cell now) {
        boolean isNewCategory = before.months().signum() == 0 && now.months().signum() > 0;
        BigDecimal enrolled = before.months().signum() > 0
                ? scaled(before.paid(), now.allMonths(), before.allMonths())
                : before.paid();
        BigDecimal mixed = before.months().signum() > 0
                ? scaled(before.paid(), now.months(), before.months())
                : isNewCategory ? now.paid() : enrolled;
        BigDecimal used = before.services().signum() > 0 && !isNewCategory
                ? scaled(before.paid(), now.services(), before.services())
                : now.paid();
        return new Drivers(
                enrolled.subtract(before.paid()),
                mixed.subtract(enrolled),
                used.subtract(mixed),
                now.paid().subtract(used));
    }

    Drivers plus(Drivers other) {
        return new Drivers(
                enrollment.add(other.enrollment), mix.add(other.mix), use.add(other.use), price.add(other.price));
    }

    private static BigDecimal scaled(BigDecimal paid, BigDecimal now, BigDecimal before) {
        return paid.multiply(now).divide(before, 2, RoundingMode.HALF_UP);
    }
}
