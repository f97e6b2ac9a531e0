package xix.reports.mars;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.ErrorCode;
import xix.model.Money;
import xix.model.XixException;
import xix.model.mars.Budget;
import xix.model.period.Period;
import xix.model.table.Shape;
import xix.reports.catalogue.Calculated;
import xix.reports.catalogue.Request;
import xix.reports.codes.CodedSql;
import xix.reports.result.Result;

/** The budget that holds the period's last day, against what has been paid and what will be at the recent rate. */
public final class BudgetReport {
    private static final int RECENT_MONTHS = 6;

    record Spent(@Nullable String serviceCategory, LocalDate entryDate, BigDecimal paidAmount) {}

    record Members(@Nullable String serviceCategory, long members) {}

    record Loaded(@Nullable LocalDate earliest, @Nullable LocalDate latest) {}

    record Line(
            @Nullable String serviceCategory,
            @Nullable BigDecimal budgetAmount,
            @Nullable BigDecimal budgetToDate,
            BigDecimal paidToDate,
            @Nullable BigDecimal overToDate,
            BigDecimal projected,
            @Nullable BigDecimal projectedOver,
            long membersBehind) {}

    private BudgetReport() {}

    /** @param rows the lines of the budgets that hold the period's last day */
    public static Calculated report(Result rows, Request request) {
        CodedSql sql = new CodedSql(request);
        List<Budget> budgets = rows.as(Shape.of(Budget.class));
        Loaded loaded = request.rows(Loaded.class, "paid-days.sql").get(0);
        if (loaded.earliest() == null
                || loaded.latest() == null
                || loaded.latest().isBefore(request.period().firstDay())
                || loaded.earliest().isAfter(request.period().lastDay())) {
            return ServiceNames.report(Line.class, List.of(), request);
        }
        Period year = year(budgets, request);
        LocalDate through = Collections.min(List.of(
                request.period().lastDay(), YearMonth.from(loaded.latest()).atEndOfMonth()));
        Period toDate = Period.of(year.firstDay(), Collections.max(List.of(through, year.firstDay())));
        Period recent = Period.of(
                Collections.max(List.of(
                        through.plusDays(1).minusMonths(RECENT_MONTHS),
                        loaded.earliest().withDayOfMonth(1))),
                through);
        Map<String, List<Spent>> spent = sql
                .over(Period.of(Collections.min(List.of(toDate.firstDay(), recent.firstDay())), through))
                .rows(Spent.class, "spent.sql")
                .stream()
                .collect(Collectors.groupingBy(row -> Objects.toString(row.serviceCategory(), "")));
        Map<String, Long> members = new HashMap<>();
        if (request.isPublic()) {
            sql.over(toDate)
                    .rows(Members.class, "members.sql")
                    .forEach(row -> members.put(Objects.toString(row.serviceCategory(), ""), row.members()));
        }
        Map<String, BigDecimal> amounts =
                budgets.stream().collect(Collectors.toMap(Budget::serviceCategory, Budget::budgetAmount));
        List<Line> lines = new ArrayList<>();
        for (String service : Stream.concat(amounts.keySet().stream(), spent.keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(String::isEmpty).thenComparing(code -> code))
                .toList()) {
            BigDecimal paid = within(toDate, spent.getOrDefault(service, List.of()));
            BigDecimal projected = paid.add(prorated(
                    within(recent, spent.getOrDefault(service, List.of())),
                    length(year) - length(toDate),
                    length(recent)));
            BigDecimal budget = budgets.isEmpty() ? null : amounts.getOrDefault(service, Money.ZERO);
            BigDecimal due = budget == null ? null : prorated(budget, length(toDate), length(year));
            lines.add(new Line(
                    service.isEmpty() ? null : service,
                    budget,
                    due,
                    paid,
                    due == null ? null : paid.subtract(due),
                    projected,
                    budget == null ? null : projected.subtract(budget),
                    members.getOrDefault(service, 0L)));
        }
        List<String> cautions = new ArrayList<>(
                budgets.isEmpty()
                        ? List.of("No budget holds " + request.period().lastDay()
                                + ", so only the fiscal year's payments are shown. Load a budgets file.")
                        : List.of());
        if (YearMonth.from(loaded.earliest()).isAfter(YearMonth.from(year.firstDay()))) {
            cautions.add(
                    "Payments are loaded only from " + loaded.earliest() + ", so the year's first months are missing.");
        }
        return ServiceNames.report(Line.class, lines, request)
                .withCautions(cautions)
                .withFacts(List.of("Budget period: " + year.days() + ", paid through " + through
                        + ", projected at the rate of " + recent.days()));
    }

    private static Period year(List<Budget> budgets, Request request) {
        List<Period> periods = budgets.stream()
                .map(budget -> Period.of(budget.budgetFrom(), budget.budgetTo()))
                .distinct()
                .toList();
        if (periods.size() > 1) {
            throw new XixException(
                    ErrorCode.BAD_PERIOD,
                    "The budgets for " + periods.get(0).days() + " and "
                            + periods.get(1).days() + " both hold "
                            + request.period().lastDay()
                            + ". Load the budgets file again with periods that do not overlap.");
        }
        LocalDate start = request.period().yearToDate(request.yearStarts()).firstDay();
        return periods.isEmpty() ? Period.of(start, start.plusYears(1).minusDays(1)) : periods.get(0);
    }

    private static BigDecimal within(Period period, List<Spent> spent) {
        return Money.sum(
                spent,
                day -> Period.covers(period.firstDay(), period.lastDay(), day.entryDate()) ? day.paidAmount() : null);
    }

    private static BigDecimal prorated(BigDecimal amount, long days, long of) {
        return amount.multiply(BigDecimal.valueOf(days)).divide(BigDecimal.valueOf(of), 2, RoundingMode.HALF_UP);
    }

    private static long length(Period period) {
        return ChronoUnit.DAYS.between(period.firstDay(), period.lastDay()) + 1;
    }
}
