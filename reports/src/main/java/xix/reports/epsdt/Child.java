package xix.reports.epsdt;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import xix.model.period.Period;

/** A child on the CMS-416, from their spans within the year. */
record Child(
        String memberId,
        AgeGroup age,
        boolean isMedicallyNeedy,
        boolean isContinuous,
        boolean isInChipExpansion,
        boolean isInManagedCare,
        long months,
        long days) {
    private static final int CONTINUOUS_DAYS = 90;

    /** A span that gives EPSDT and touches the year. */
    record Covered(
            String memberId,
            LocalDate birthDate,
            LocalDate startDate,
            @Nullable LocalDate endDate,
            boolean isMedicallyNeedy,
            boolean isChip,
            boolean isManaged) {}

    /** @param yearEnd 30 September, on which age is taken even while the year is not over */
    static Optional<Child> of(List<Covered> spans, Period year, LocalDate yearEnd) {
        BitSet days = new BitSet();
        Covered latest = spans.get(0);
        for (Covered span : spans) {
            days.set(
                    dayOf(Collections.max(List.of(span.startDate(), year.firstDay())), year),
                    dayOf(lastDay(span, year), year) + 1);
            latest = Comparator.comparing((Covered one) -> lastDay(one, year))
                                    .thenComparing(Covered::startDate)
                                    .thenComparing(Covered::isMedicallyNeedy)
                                    .compare(span, latest)
                            > 0
                    ? span
                    : latest;
        }
        int longest = 0;
        for (int start = days.nextSetBit(0); start >= 0; start = days.nextSetBit(days.nextClearBit(start))) {
            longest = Math.max(longest, days.nextClearBit(start) - start);
        }
        long months = IntStream.range(0, 12)
                .filter(month -> !days.get(
                                dayOf(year.firstDay().plusMonths(month), year),
                                dayOf(year.firstDay().plusMonths(month + 1L), year))
                        .isEmpty())
                .count();
        Covered last = latest;
        boolean isContinuous = longest >= CONTINUOUS_DAYS;
        return AgeGroup.of(last.birthDate().until(yearEnd).getYears())
                .map(age -> new Child(
                        last.memberId(),
                        age,
                        last.isMedicallyNeedy(),
                        isContinuous,
                        spans.stream().anyMatch(Covered::isChip),
                        spans.stream().anyMatch(Covered::isManaged),
                        months,
                        days.cardinality()));
    }

    private static LocalDate lastDay(Covered span, Period year) {
        return span.endDate() == null || span.endDate().isAfter(year.lastDay()) ? year.lastDay() : span.endDate();
    }

    private static int dayOf(LocalDate day, Period year) {
        return (int) ChronoUnit.DAYS.between(year.firstDay(), day);
    }
}
