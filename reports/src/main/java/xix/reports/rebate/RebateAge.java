package xix.reports.rebate;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import xix.model.rebate.RebateInterest;

/** The bands of the rebate ageing schedule, and the standings that have no place in one. */
enum RebateAge {
    NOT_SENT("not sent"),
    NOT_DUE("0-37"),
    TO_90("38-90"),
    TO_180("91-180"),
    TO_365("181-365"),
    OLDER("over 365"),
    CREDIT("credit"),
    SETTLED("settled");

    private final String text;

    RebateAge(String text) {
        this.text = text;
    }

    /** @param days null until the invoice is sent */
    static RebateAge of(BigDecimal balance, @Nullable Integer days) {
        if (balance.signum() <= 0) {
            return balance.signum() == 0 ? SETTLED : CREDIT;
        }
        if (days == null) {
            return NOT_SENT;
        }
        if (days <= 90) {
            return days <= RebateInterest.DAYS_TO_PAY ? NOT_DUE : TO_90;
        }
        return days <= 180 ? TO_180 : days <= 365 ? TO_365 : OLDER;
    }

    @Override
    public String toString() {
        return text;
    }
}
