package xix.reports.surs.study;

import java.math.BigDecimal;
import java.util.function.BinaryOperator;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import xix.model.Money;
import java.util.NavigableMap;
import java.util.Optional;
import xix.model.period.Period;
import java.util.stream.Stream;
import java.util.TreeMap;
import java.time.YearMonth;

/** What each subject was paid, month by month, in the period and the twelve months before it. */
final class History {
private static final int YEAR = 12;
private static final int RECENT = 3;
private static final int FEWEST_EARLIER = 3;

private final Map<String, NavigableMap<YearMonth, Paid>> bySubject = new HashMap<>();
private final YearMonth firstMonth;
private final YearMonth lastMonth;

/** @param events the members served or, for a member, the days of care */
record Paid(String subjectId, YearMonth month, BigDecimal paidAmount, BigDecimal largestLine, long events) {}

History(StudySql sql) {
Period period = sql.period();
this.firstMonth = YearMonth.from(period.firstDay());
List<Paid> rows = sql.over(new Period(period.name(), firstMonth.minusMonths(YEAR).atDay(1), period.lastDay())).rows(Paid.class, "months.sql");
rows.forEach(row -> bySubject.computeIfAbsent(row.subjectId(), unused -> new TreeMap<>()).put(row.month(), row));
this.lastMonth = rows.stream().map(Paid::month).reduce(firstMonth, BinaryOperator.maxBy(Comparator.naturalOrder()));
}

/** From the first month in which anyone was paid to the last. */
List<YearMonth> months() {
YearMonth start = bySubject.values().stream().map(NavigableMap::firstKey).reduce(firstMonth, BinaryOperator.minBy(Comparator.naturalOrder()));
return Stream.iterate(start, month -> !month.isAfter(lastMonth), month -> month.plusMonths(1)).toList();
}

double paid(String subjectId, YearMonth month) {
Paid paid = monthsOf(subjectId).get(month);
return paid == null ? 0 : paid.paidAmount().doubleValue();
}

/** Peers share a subject's seasons, fee changes and late claims, so its growth is judged against theirs. */
Tallies talliesOf(Measure.Basis basis) {
YearMonth recent = lastMonth.minusMonths(RECENT - 1);
return (subjectId, code) -> {
NavigableMap<YearMonth, Paid> months = monthsOf(subjectId);
return switch (basis) {
case PAST_YEAR -> compare(months.tailMap(firstMonth).values(), months.headMap(firstMonth).values());
case PAST_MONTHS -> compare(months.tailMap(recent).values(), months.subMap(lastMonth.minusMonths(YEAR - 1), recent).values());
default -> months.tailMap(firstMonth).values().stream().max(Comparator.comparing(Paid::paidAmount))
.flatMap(peak -> compare(List.of(peak), months.values().stream().filter(other -> !other.equals(peak)).toList()));
};
};
}

private NavigableMap<YearMonth, Paid> monthsOf(String subjectId) {
return bySubject.getOrDefault(subjectId, Collections.emptyNavigableMap());
}

/** Only months with payments count, so that a subject who joined late has not grown by joining. */
private static Optional<Tally> compare(Collection<Paid> later, Collection<Paid> earlier) {
if (later.isEmpty() || earlier.size() < FEWEST_EARLIER || monthly(earlier) <= 0) {
return Optional.empty();
}
double now = monthly(later);
// One hospital stay can be most of a quarter, and is no change of habit.
double largest = later.stream().mapToDouble(month -> month.largestLine().doubleValue()).reduce(0, Math::max) / later.size();
double variance = largest * largest + now * now * (1.0 / mostEvents(later) + 1.0 / mostEvents(earlier));
return Optional.of(new Tally(now, monthly(earlier), monthly(earlier), variance, mostEvents(later)));
}

private static double monthly(Collection<Paid> months) {
return Money.sum(months, Paid::paidAmount).doubleValue() / months.size();
}

/** The same members come back each month, so the months do not add up to more evidence. */
private static int mostEvents(Collection<Paid> months) {
return (int) months.stream().mapToLong(Paid::events).reduce(1, Math::max);
}
}
