package xix.sample.payment;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;

/** The state pays once a week. */
final class PaymentCycle {
    private PaymentCycle() {}

    static LocalDate onOrAfter(LocalDate day) {
        return day.with(TemporalAdjusters.nextOrSame(DayOfWeek.TUESDAY));
    }
}
