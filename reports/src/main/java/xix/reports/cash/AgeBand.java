package xix.reports.cash;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The bands of an ageing schedule, and the standings that have no place in one, most urgent first. */
enum AgeBand {
    OVER_A_YEAR("over 365"),
    YEAR("181-365"),
    HALF_YEAR("91-180"),
    THIRD_MONTH("61-90"),
    SECOND_MONTH("31-60"),
    FIRST_MONTH("0-30"),
    CREDIT("credit"),
    HELD("held"),
    SETTLED("settled");

    private final String text;

    AgeBand(String text) {
        this.text = text;
    }

    static AgeBand of(@Nullable BigDecimal balance, long days) {
        if (balance == null) {
            return HELD;
        }
        if (balance.signum() <= 0) {
            return balance.signum() == 0 ? SETTLED : CREDIT;
        }
        if (days <= 90) {
            return days <= 30 ? FIRST_MONTH : days <= 60 ? SECOND_MONTH : THIRD_MONTH;
        }
        return days <= 180 ? HALF_YEAR : days <= 365 ? YEAR : OVER_A_YEAR;
    }

    @Override
    public String toString() {
        return text;
    }
}
