package xix.model.period;

import java.time.LocalDate;
import xix.model.ErrorCode;
import xix.model.XixException;

/** What any closing asks of its period. */
public final class Closable {
    private Closable() {}

    public static Quarter quarterOf(Period period) {
        if (!period.isWholeQuarters()) {
            throw new XixException(
                    ErrorCode.BAD_PERIOD,
                    "Only whole quarters can be closed, and " + period.name() + " is not one. Use "
                            + Quarter.of(period.lastDay()) + ".");
        }
        return Quarter.of(period.lastDay());
    }

    public static void requireOver(Quarter quarter, LocalDate today) {
        if (!today.isAfter(quarter.lastDay())) {
            throw new XixException(
                    ErrorCode.QUARTER_NOT_OVER,
                    quarter + " ends on " + quarter.lastDay()
                            + ", and a closing cannot be undone. Check the period, since " + quarter + " is "
                            + quarter.federalName() + ". To close it before then, add --early.");
        }
    }
}
