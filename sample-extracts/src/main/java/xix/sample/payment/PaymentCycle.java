package xix.sample.payment;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.stream.Stream;

/** The state pays once a week. */
public final class PaymentCycle {
    private PaymentCycle() {}

    /** Both ends are included. */
    public static List<LocalDate> between(LocalDate first, LocalDate last) {
        return Stream.iterate(onOrAfter(first), day -> !day.isAfter(last), day -> day.plusWeeks(1))
                .toList();
    }

    static LocalDate onOrAfter(LocalDate day) {
        return day.with(TemporalAdjusters.nextOrSame(DayOfWeek.TUESDAY));
    }
}
