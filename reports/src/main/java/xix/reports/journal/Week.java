package xix.reports.journal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Collections;
import java.util.List;
import xix.model.period.Period;
import xix.model.period.Quarter;

/** An accounting week, cut so that it lies within the period and within one quarter. */
record Week(LocalDate weekStart, LocalDate weekEnd) {
    static Week of(LocalDate day, DayOfWeek lastDay, Period period) {
        LocalDate end = day.with(TemporalAdjusters.nextOrSame(lastDay));
        Quarter quarter = Quarter.of(day);
        return new Week(
                Collections.max(List.of(end.minusDays(6), quarter.firstDay(), period.firstDay())),
                Collections.min(List.of(end, quarter.lastDay(), period.lastDay())));
    }
}
