package xix.model.period;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import xix.model.ErrorCode;
import xix.model.XixException;

/** The days that a report covers, both ends included, under the name that the user gave them. */
public record Period(String name, LocalDate firstDay, LocalDate lastDay) {
    public static final String FORMS = "2025-03, 2025Q1, 2025, FFY2025Q2, FFY2025, SFY2025 or 2025-01-01..2025-02-15";

    /** Earlier than any date that a load accepts. */
    public static final LocalDate BEFORE_ANY_DATA = LocalDate.of(1849, 12, 31);

    private static final Pattern YEAR = Pattern.compile("(FFY|SFY)?([12]\\d{3})(?:-?Q([1-4]))?");
    private static final Pattern MONTH = Pattern.compile("[12]\\d{3}-\\d{2}");
    private static final Pattern DAY = Pattern.compile("[12]\\d{3}-\\d{2}-\\d{2}");
    private static final Pattern RANGE = Pattern.compile("([12]\\d{3}-\\d{2}-\\d{2})\\.\\.(\\d{4}-\\d{2}-\\d{2})");

    public Period {
        if (lastDay.isBefore(firstDay)) {
            throw new XixException(
                    ErrorCode.BAD_PERIOD, "The period " + name + " ends before it starts. Put the earlier day first.");
        }
    }

    public static Period of(Quarter quarter) {
        return new Period(quarter.toString(), quarter.firstDay(), quarter.lastDay());
    }

    /** A fiscal year is named for the calendar year in which it ends. */
    public static Period parse(String text, Month stateFiscalYearStart) {
        String name = text.strip().toUpperCase(Locale.ROOT);
        Matcher year = YEAR.matcher(name);
        Matcher range = RANGE.matcher(name);
        try {
            if (year.matches()) {
                return ofYear(name, year, stateFiscalYearStart);
            }
            if (MONTH.matcher(name).matches()) {
                YearMonth month = YearMonth.parse(name);
                return new Period(name, month.atDay(1), month.atEndOfMonth());
            }
            if (DAY.matcher(name).matches()) {
                return new Period(name, LocalDate.parse(name), LocalDate.parse(name));
            }
            if (range.matches()) {
                return new Period(name, LocalDate.parse(range.group(1)), LocalDate.parse(range.group(2)));
            }
        } catch (DateTimeException e) {
            throw new XixException(
                    ErrorCode.BAD_PERIOD, "\"" + text + "\" is not on the calendar. Use " + FORMS + ".", e);
        }
        throw new XixException(ErrorCode.BAD_PERIOD, "\"" + text + "\" is not a period. Use " + FORMS + ".");
    }

    private static Period ofYear(String name, Matcher year, Month stateFiscalYearStart) {
        Month start = year.group(1) == null
                ? Month.JANUARY
                : year.group(1).equals("FFY") ? Month.OCTOBER : stateFiscalYearStart;
        int lastYear = Integer.parseInt(year.group(2));
        LocalDate first = LocalDate.of(start == Month.JANUARY ? lastYear : lastYear - 1, start, 1);
        if (year.group(3) == null) {
            return new Period(name, first, first.plusYears(1).minusDays(1));
        }
        LocalDate quarterStart = first.plusMonths(3L * (Integer.parseInt(year.group(3)) - 1));
        return new Period(name, quarterStart, quarterStart.plusMonths(3).minusDays(1));
    }

    /** Whether a day is within effective dates, whose end is open if it is blank. */
    public static boolean covers(LocalDate start, @Nullable LocalDate end, LocalDate day) {
        return !day.isBefore(start) && (end == null || !day.isAfter(end));
    }

    public static Period of(LocalDate firstDay, LocalDate lastDay) {
        return new Period(firstDay + ".." + lastDay, firstDay, lastDay);
    }

    /** The same days that many months earlier. The end of a month stays the end of a month. */
    public Period monthsEarlier(long months) {
        return of(
                firstDay.minusMonths(months),
                lastDay.plusDays(1).minusMonths(months).minusDays(1));
    }

    /** From the start of the year that holds the last day, up to that day. */
    public Period yearToDate(Month yearStarts) {
        LocalDate start = LocalDate.of(lastDay.getYear(), yearStarts, 1);
        return of(start.isAfter(lastDay) ? start.minusYears(1) : start, lastDay);
    }

    public boolean isWholeMonths() {
        return firstDay.getDayOfMonth() == 1 && lastDay.plusDays(1).getDayOfMonth() == 1;
    }

    /** How many calendar months it touches. */
    public long months() {
        return ChronoUnit.MONTHS.between(YearMonth.from(firstDay), YearMonth.from(lastDay)) + 1;
    }

    public String days() {
        return firstDay + " to " + lastDay;
    }

    /** The calendar quarters that the period touches. */
    public List<Quarter> quarters() {
        return Quarter.range(Quarter.of(firstDay), Quarter.of(lastDay));
    }

    public boolean isWholeQuarters() {
        return firstDay.equals(Quarter.of(firstDay).firstDay())
                && lastDay.equals(Quarter.of(lastDay).lastDay());
    }
}
