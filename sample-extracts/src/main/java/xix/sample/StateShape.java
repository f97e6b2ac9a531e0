package xix.sample;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.period.Quarter;

/**
 * What to generate. Equal shapes give equal states.
 *
 * @param eligibles about how many members are covered in any one month; with churn, more are covered at some time
 */
public record StateShape(long seed, int eligibles, YearMonth firstMonth, YearMonth lastMonth) {
    public static final int NORTH_DAKOTA_ELIGIBLES = 53_000;

    /** A claim's control number carries two digits of the year, so it is unique only within a century. */
    private static final YearMonth EARLIEST = YearMonth.of(2000, 1);

    private static final YearMonth LATEST = YearMonth.of(2099, 12);

    public StateShape {
        if (eligibles < 1) {
            throw new XixException(
                    ErrorCode.WRONG_USAGE,
                    "A state cannot have " + eligibles + " eligibles. Give 1 or more, such as 1500.");
        }
        if (lastMonth.isBefore(firstMonth)) {
            throw new XixException(
                    ErrorCode.WRONG_USAGE,
                    "The last month, " + lastMonth + ", is before the first, " + firstMonth + ". Swap them.");
        }
        if (firstMonth.isBefore(EARLIEST) || lastMonth.isAfter(LATEST)) {
            throw new XixException(
                    ErrorCode.WRONG_USAGE,
                    "Cannot generate " + firstMonth + " to " + lastMonth + ". Give months from " + EARLIEST + " to "
                            + LATEST + ".");
        }
    }

    public LocalDate firstDay() {
        return firstMonth.atDay(1);
    }

    public LocalDate lastDay() {
        return lastMonth.atEndOfMonth();
    }

    public List<Quarter> quarters() {
        return Quarter.range(Quarter.of(firstDay()), Quarter.of(lastDay()));
    }

    /** How many this state has of something of which North Dakota has a known number. */
    public int scaled(int inNorthDakota, int floor) {
        return Math.max(floor, (int) Math.round((double) inNorthDakota * eligibles / NORTH_DAKOTA_ELIGIBLES));
    }
}
